package org.faceplate.modbus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.faceplate.api.runtime.ReasonCode;
import org.jspecify.annotations.Nullable;

/**
 * Gives the units of one line their turns, one request each. Writes go first, but alternate with
 * reads. After a time-out the working units get a round before a failing one is tried again.
 */
final class Turns {
  private final Framing framing;
  private final LongSupplier clock;

  /** The unit that has waited longest comes first. */
  private final List<Unit> units = new ArrayList<>();

  /** The same for writes, so that a unit which writes without end still gets to read. */
  private final List<Unit> writers = new ArrayList<>();

  /** How many reads each unit may make before a failing one is tried. */
  private final Map<Unit, Integer> owedReads = new HashMap<>();

  private long owedUntil;
  private boolean wroteLast;

  private record Turn(Unit unit, boolean write) {}

  Turns(Framing framing, LongSupplier clock) {
    this.framing = framing;
    this.clock = clock;
  }

  synchronized void add(Unit unit) {
    units.add(unit);
    writers.add(unit);
  }

  /** Returns whether any unit is left. */
  synchronized boolean remove(Unit unit) {
    units.remove(unit);
    writers.remove(unit);
    owedReads.remove(unit);
    return !units.isEmpty();
  }

  /** Returns when the next turn is due. */
  synchronized long due() {
    long due = Long.MAX_VALUE;
    for (Unit unit : units) {
      due = Math.min(due, unit.writes.isEmpty() ? unit.due() : Long.MIN_VALUE);
    }
    return due;
  }

  /** Takes the next turn, if one is due. Only one thread calls this. */
  void take() {
    Turn turn = choose();
    if (turn == null) {
      return;
    }
    Unit unit = turn.unit();
    long began = clock.getAsLong();
    boolean answered = false;
    try {
      if (unit.prepare(framing)) {
        // The line may have had to keep quiet for long, and a write or a close may have come.
        if (!turn.equals(choose())) {
          return;
        }
        began = clock.getAsLong();
        answered = turn.write() ? unit.write(framing) : unit.read(framing);
      }
    } catch (Throwable e) {
      framing.close();
      unit.missed(
          ReasonCode.PLUGIN_FAILED, "the Modbus source failed with " + e + "; please report that");
    }
    served(turn, answered, began);
  }

  private synchronized @Nullable Turn choose() {
    long now = clock.getAsLong();
    Unit writer = null;
    Unit reader = null;
    Unit working = null;
    boolean owed = false;
    for (Unit unit : writers) {
      if (writer == null && !unit.writes.isEmpty()) {
        writer = unit;
      }
    }
    for (Unit unit : units) {
      if (unit.due() <= now) {
        reader = reader == null ? unit : reader;
        if (!unit.isFailing()) {
          working = working == null ? unit : working;
          owed |= now < owedUntil && owedReads.getOrDefault(unit, 0) > 0;
        }
      }
    }
    if (writer != null && (reader == null || !wroteLast)) {
      return new Turn(writer, true);
    }
    Unit next = owed ? working : reader;
    return next == null ? null : new Turn(next, false);
  }

  private synchronized void served(Turn turn, boolean answered, long began) {
    Unit unit = turn.unit();
    wroteLast = turn.write();
    List<Unit> order = turn.write() ? writers : units;
    if (order.remove(unit)) {
      order.add(unit);
    }
    if (!answered) {
      long now = clock.getAsLong();
      units.forEach(other -> owedReads.put(other, other.readsInARound()));
      // Long rounds get as much of the line as the time-out and its silence took, and no more.
      owedUntil = now + 3 * (now - began);
    } else if (!turn.write()) {
      owedReads.computeIfPresent(unit, (same, reads) -> reads > 1 ? reads - 1 : null);
    }
  }
}
