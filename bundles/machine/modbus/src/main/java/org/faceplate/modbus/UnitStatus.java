package org.faceplate.modbus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.modbus.UnitPhase.Event;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/** Follows a unit's answers and misses, and tells the sink. For the line's thread. */
final class UnitStatus {
  static final ReasonCode READ_REFUSED = new ReasonCode("READ_REFUSED");
  private static final int FAULTS_SHOWN = 3;

  private final ModbusPlan plan;
  private final SourceSink sink;
  private final WriteQueue writes;
  private final Set<Block> refused = new LinkedHashSet<>();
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
      reportUp();
    }
  }

  void missed(ReasonCode code, String why) {
    phase = phase.after(Event.MISS);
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

  /** Makes a read's values bad, while the unit as a whole stays up. */
  void refused(Block block, String why) {
    block.fault = why;
    refused.add(block);
    reportUp();
    block.addresses.forEach(address -> sink.bad(address, address.describe() + ": " + why));
  }

  /** Forgets a read's refusal. Returns whether it had one. */
  boolean healed(Block block) {
    if (block.fault == null) {
      return false;
    }
    block.fault = null;
    refused.remove(block);
    reportUp();
    return true;
  }

  private void reportUp() {
    List<String> faults = new ArrayList<>();
    refused.stream()
        .limit(FAULTS_SHOWN)
        .forEach(block -> faults.add(block.addresses.get(0).describe() + ": " + block.fault));
    if (refused.size() > FAULTS_SHOWN) {
      faults.add("and " + (refused.size() - FAULTS_SHOWN) + " more");
    }
    report(Status.online(plan.describe()).with(Problem.ofAll(READ_REFUSED, faults)));
  }

  private void report(Status status) {
    if (!status.equals(reported)) {
      sink.status(status);
      reported = status;
    }
  }
}
