package org.faceplate.transport;

import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** Records edges while a trace is wanted, and costs next to nothing otherwise. */
final class TraceRecorder {
  private final Wiring wiring;
  private final Time time;
  private volatile @Nullable Recording wanted;
  private @Nullable Recording joined;
  private boolean paused;

  TraceRecorder(Wiring wiring, Time time) {
    this.wiring = wiring;
    this.time = time;
  }

  synchronized CcbBus.Trace start() {
    if (wanted != null) {
      throw new IllegalStateException(
          "bus " + wiring.bus() + " is already being traced; wait until that trace ends");
    }
    Recording recording = new Recording(wiring, time.nanos());
    wanted = recording;
    return vcd -> {
      stop(recording);
      return recording.writeTo(vcd, time.nanos());
    };
  }

  private synchronized void stop(Recording recording) {
    if (recording.equals(wanted)) {
      wanted = null;
    }
  }

  /** Lets a recording join or leave, which it must not do in the middle of a transfer. */
  void betweenTransfers() {
    joined = paused ? null : wanted;
  }

  void pause(boolean pause) {
    paused = pause;
  }

  boolean isPaused() {
    return paused;
  }

  boolean isRecording() {
    return joined != null;
  }

  void clockAndData(boolean clock, boolean data, long nanos) {
    level(Signal.CL, clock, nanos);
    level(Signal.DI, data, nanos);
  }

  void level(Signal signal, boolean high, long nanos) {
    if (joined != null) {
      joined.add(signal, high, nanos);
    }
  }
}
