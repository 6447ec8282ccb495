package org.faceplate.transport;

import java.io.IOException;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.layout.Bits;

/** Shifts edge by edge, in two calls a bit: CL falls as DI changes, then CL rises. */
final class PinShifter implements Shifter {
  private final CcbLines.Pins lines;
  private final Pacer pacer;
  private final TraceRecorder recorder;
  private final boolean restsHigh;
  private final boolean sharedData;
  private boolean clock;
  private boolean data;
  private boolean known = true;

  PinShifter(CcbLines.Pins lines, Pacer pacer, TraceRecorder recorder) {
    this.lines = lines;
    this.pacer = pacer;
    this.recorder = recorder;
    restsHigh = lines.wiring().clockRestsHigh();
    sharedData = lines.wiring().dataOut() == Wiring.DataOut.SHARED_WITH_DI;
  }

  @Override
  public void send(byte[] bytes) throws IOException {
    for (int i = 0; i < bytes.length * 8; i++) {
      boolean bit = Bits.get(bytes, i);
      move(false, bit);
      move(true, bit);
    }
    move(restsHigh, data);
  }

  @Override
  public byte[] receive(int length) throws IOException {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length * 8; i++) {
      move(false, sharedData);
      long now = pacer.awaitAtLeast(Framer.DATA_OUT_SETTLES_NANOS);
      boolean high = lines.readDataOut();
      recorder.level(Signal.DO, high, now);
      if (high) {
        Bits.set(bytes, i);
      }
      move(true, sharedData);
    }
    move(restsHigh, data);
    return bytes;
  }

  @Override
  public void reset() throws IOException {
    drive(restsHigh, sharedData);
  }

  @Override
  public void release() throws IOException {
    if (sharedData) {
      move(clock, true);
    }
  }

  @Override
  public void distrust() {
    known = false;
  }

  private void move(boolean newClock, boolean newData) throws IOException {
    if (!known || newClock != clock || newData != data) {
      drive(newClock, newData);
    }
  }

  private void drive(boolean newClock, boolean newData) throws IOException {
    pacer.awaitHalfPeriod();
    lines.setClockAndData(newClock, newData);
    clock = newClock;
    data = newData;
    known = true;
    recorder.clockAndData(clock, data, pacer.edge());
  }
}
