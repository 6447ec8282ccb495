package org.faceplate.transport;

import java.io.IOException;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.spi.layout.Bits;

/** Shifts through an SPI controller, which times the bits itself. */
final class SpiShifter implements Shifter {
  /** The fastest clock whose low half lets DO settle. */
  private static final int READ_KHZ = (int) (500_000 / Framer.DATA_OUT_SETTLES_NANOS);

  private final CcbLines.Spi lines;
  private final Pacer pacer;
  private final TraceRecorder recorder;

  SpiShifter(CcbLines.Spi lines, Pacer pacer, TraceRecorder recorder) {
    this.lines = lines;
    this.pacer = pacer;
    this.recorder = recorder;
  }

  @Override
  public void send(byte[] bytes) throws IOException {
    shift(bytes, lines.wiring().clockKhz());
  }

  @Override
  public byte[] receive(int length) throws IOException {
    return shift(new byte[length], Math.min(READ_KHZ, lines.wiring().clockKhz()));
  }

  private byte[] shift(byte[] out, int khz) throws IOException {
    long start = pacer.awaitAtLeast(0);
    byte[] in = lines.shift(out, khz);
    trace(out, in, start, pacer.edge());
    return in;
  }

  /** The controller's edges cannot be seen, so the trace spreads them evenly over the call. */
  private void trace(byte[] out, byte[] in, long start, long end) {
    int bits = out.length * 8;
    if (!recorder.isRecording() || bits == 0) {
      return;
    }
    long half = (end - start) / (2L * bits);
    for (int i = 0; i < bits; i++) {
      long fall = start + 2L * i * half;
      recorder.clockAndData(false, Bits.get(out, i), fall);
      recorder.level(Signal.DO, Bits.get(in, i), fall);
      recorder.level(Signal.CL, true, fall + half);
    }
    recorder.level(Signal.CL, lines.wiring().clockRestsHigh(), end);
  }
}
