package org.faceplate.modbus;

import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.modbus.UnitPhase.Event;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/** Follows a unit's answers and misses, and tells the sink. For the line's thread. */
final class UnitStatus {
  private final ModbusPlan plan;
  private final SourceSink sink;
  private final WriteQueue writes;

  private @Nullable Status reported;
  private UnitPhase phase = UnitPhase.STARTING;
  private long answers;
  private int misses;

  UnitStatus(ModbusPlan plan, SourceSink sink, WriteQueue writes) {
    this.plan = plan;
    this.sink = sink;
    this.writes = writes;
  }

  UnitPhase phase() {
    return phase;
  }

  long answers() {
    return answers;
  }

  /** Returns how many requests in a row have got no good answer. */
  int misses() {
    return misses;
  }

  void answered() {
    boolean wasUp = phase.isUp();
    phase = phase.after(Event.ANSWER);
    answers++;
    misses = 0;
    if (!wasUp) {
      writes.accept();
      report(Status.online(plan.describe()));
    }
  }

  void missed(ReasonCode code, String why) {
    phase = phase.after(code.equals(ReasonCode.PLUGIN_FAILED) ? Event.BUG : Event.MISS);
    misses++;
    String reason = name() + ": " + why;
    if (phase.isUp()) {
      writes.refuseWaiting(reason);
    } else {
      writes.refuseAll(reason);
      report(new Status(State.OFFLINE, code, reason));
    }
  }

  String name() {
    return "unit " + plan.unit().unitId() + " at " + plan.endpoint().place();
  }

  private void report(Status status) {
    if (!status.equals(reported)) {
      sink.status(status);
      reported = status;
    }
  }
}
