package org.faceplate.transport;

import java.io.IOException;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes transfers: the address with CE low, then the payload with CE high. One thread at a time.
 */
final class Framer {
  /** DO takes up to 1.5 us to change, and 1.5 us more to rise through its pull-up. */
  static final long DATA_OUT_SETTLES_NANOS = 3_000;

  private static final Logger LOG = LoggerFactory.getLogger(Framer.class);

  private final CcbLines lines;
  private final Wiring wiring;
  private final Time time;
  private final History history;
  private final TraceRecorder recorder;
  private final Pacer pacer;
  private final Shifter shifter;
  private final ClockTurn clockTurn;
  private final byte[] addressByte = new byte[1];

  private long lastEnd;
  private long quietUntil;
  private boolean atRest;
  private volatile String failure = "";

  Framer(CcbLines lines, Time time, History history, TraceRecorder recorder) {
    this.lines = lines;
    this.wiring = lines.wiring();
    this.time = time;
    this.history = history;
    this.recorder = recorder;
    clockTurn = new ClockTurn(lines);
    pacer = new Pacer(time, wiring.clockKhz());
    shifter =
        lines instanceof CcbLines.Spi spi
            ? new SpiShifter(spi, pacer, recorder)
            : new PinShifter((CcbLines.Pins) lines, pacer, recorder);
    lastEnd = time.nanos();
    quietUntil = lastEnd;
  }

  void write(int address, byte[] payload) throws IOException {
    try {
      begin(address);
      shifter.send(payload);
      end();
    } catch (Throwable e) {
      throw failed(e);
    }
    history.add(address, false, payload, recorder.isPaused());
  }

  byte[] read(int address, int length) throws IOException {
    byte[] payload;
    try {
      begin(address);
      payload = shifter.receive(length);
      end();
    } catch (Throwable e) {
      throw failed(e);
    }
    history.add(address, true, payload, recorder.isPaused());
    return payload;
  }

  boolean isDataOutLow() throws IOException {
    if (wiring.dataOut() == Wiring.DataOut.NONE) {
      return false;
    }
    try {
      ensureAtRest();
      // From the last edge of any pin: on three lines the host lets go of the wire after CE's fall.
      time.waitUntil(pacer.lastEdge() + DATA_OUT_SETTLES_NANOS);
      recorder.betweenTransfers();
      boolean high = lines.readDataOut();
      recorder.level(Signal.DO, high, time.nanos());
      return !high;
    } catch (Throwable e) {
      throw failed(e);
    }
  }

  void setControl(Wiring.Control line, boolean high) throws IOException {
    if (wiring.controls().contains(line)) {
      try {
        time.waitUntil(quietUntil);
        lines.setControl(line, high);
      } catch (Throwable e) {
        throw failed(e);
      }
    }
  }

  /** Starts or ends keeping transfers out of the history and the trace. */
  void conceal(boolean secret) {
    recorder.pause(secret);
  }

  void rest(long nanos) {
    quietUntil = lastEnd + nanos;
  }

  /** Edges only add speed, so lines that cannot give them are polled. */
  boolean watchDataOut(@Nullable Runnable onFall) {
    try {
      return wiring.dataOut() != Wiring.DataOut.NONE && lines.watchDataOut(onFall);
    } catch (Throwable e) {
      LOG.info("Bus {} gives no edges of DO: {}", wiring.bus(), Guard.describe(e));
      return false;
    }
  }

  /** Returns why the last transfer failed, or the empty string. */
  String failure() {
    return failure;
  }

  private void begin(int address) throws IOException {
    if (clockTurn.take()) {
      shifter.distrust();
    }
    ensureAtRest();
    time.waitUntil(quietUntil);
    recorder.betweenTransfers();
    addressByte[0] = (byte) address;
    shifter.send(addressByte);
    chipEnable(true);
  }

  private void end() throws IOException {
    chipEnable(false);
    lastEnd = pacer.lastEdge();
    quietUntil = lastEnd;
    shifter.release();
    clockTurn.giveBack();
    failure = "";
  }

  /** After a failure nothing is known of the pins. */
  private void ensureAtRest() throws IOException {
    if (!atRest) {
      boolean borrowed = clockTurn.take();
      chipEnable(false);
      shifter.reset();
      atRest = true;
      if (borrowed) {
        clockTurn.giveBack();
      }
    }
  }

  private void chipEnable(boolean high) throws IOException {
    pacer.awaitHalfPeriod();
    lines.setChipEnable(high);
    recorder.level(Signal.CE, high, pacer.edge());
  }

  /** A chip whose CE stayed high would take another bus's transfers for its own. */
  private void leaveSharedClock() {
    if (clockTurn.isHeld()) {
      try {
        lines.setChipEnable(false);
      } catch (Throwable again) {
        // The first failure is the one to report.
      } finally {
        clockTurn.giveBack();
      }
    }
  }

  private IOException failed(Throwable cause) {
    atRest = false;
    leaveSharedClock();
    history.addFailure();
    failure =
        "the lines fail: "
            + (cause instanceof IOException && cause.getMessage() != null
                ? cause.getMessage()
                : Guard.describe(cause));
    return new IOException(failure);
  }
}
