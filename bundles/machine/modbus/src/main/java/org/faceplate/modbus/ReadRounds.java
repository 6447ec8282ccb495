package org.faceplate.modbus;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which of a unit's reads comes next, and when. For the line's thread. */
final class ReadRounds {
  /** Split reads are joined again after this time, in case the unit's program has changed. */
  private static final long REJOIN_NANOS = 60_000_000_000L;

  private final UnitOptions unit;
  private final Counters counters;
  private final Deque<Block> round = new ArrayDeque<>();
  private final Set<Block> blocks = new LinkedHashSet<>();
  private long due = Long.MIN_VALUE;
  private long began;
  private long rejoinAt = Long.MAX_VALUE;
  private boolean again;

  ReadRounds(List<ModbusAddress> addresses, UnitOptions unit, Counters counters) {
    this.unit = unit;
    this.counters = counters;
    blocks.addAll(Block.join(addresses, unit));
  }

  /** Returns the wait after some failures in a row. With a try's own time it stays within 10 s. */
  static long backOff(int failures) {
    return 250_000_000L << Math.min(failures - 1, 5);
  }

  /** Returns when the next read is due. */
  long due() {
    return blocks.isEmpty() ? Long.MAX_VALUE : due;
  }

  int size() {
    return blocks.size();
  }

  /** Takes the next read. There is none if every one has been refused a moment ago. */
  Optional<Block> next(long now) {
    if (round.isEmpty()) {
      if (now >= rejoinAt) {
        rejoin();
      }
      began = now;
      for (Block block : blocks) {
        if (again || block.notBefore <= now) {
          round.add(block);
        }
      }
      putWorkingFirst();
      again = false;
    }
    return Optional.ofNullable(round.poll());
  }

  /** Ends what {@link #next} began. */
  void done(long now) {
    if (round.isEmpty()) {
      long poll = unit.poll().toNanos();
      counters.round(now - began, now - began > poll);
      // Keep the beat, unless a whole period has been lost.
      due = again ? now : (due > began - poll ? due : began) + poll;
    }
  }

  /** Has every value read without waiting for the poll period, once this round is over. */
  void hurry(long now) {
    again = true;
    due = Math.min(due, now);
  }

  /** Puts a read's parts in its place, to be read next. Returns false if it has none. */
  boolean split(Block block, long now) {
    List<Block> parts = block.split(unit);
    if (parts.isEmpty()) {
      return false;
    }
    blocks.remove(block);
    blocks.addAll(parts);
    for (int i = parts.size() - 1; i >= 0; i--) {
      parts.get(i).missedAt = block.missedAt;
      round.addFirst(parts.get(i));
    }
    rejoinLater(now);
    return true;
  }

  /**
   * Makes the reads that work again before the next doubtful one. So a row of time-outs does not
   * let their values grow old, and a unit that has died meanwhile is found out.
   */
  void putWorkingFirst() {
    List<Block> doubtful = round.stream().filter(block -> !block.working).toList();
    if (!doubtful.isEmpty()) {
      round.clear();
      blocks.stream().filter(block -> block.working).forEach(round::add);
      round.addAll(doubtful);
    }
  }

  void rejoinLater(long now) {
    rejoinAt = Math.min(rejoinAt, now + REJOIN_NANOS);
  }

  private void rejoin() {
    List<Block> good = blocks.stream().filter(block -> !block.bad).toList();
    good.forEach(blocks::remove);
    List<Block> joined =
        Block.join(good.stream().flatMap(block -> block.addresses.stream()).toList(), unit);
    joined.forEach(block -> block.working = true);
    blocks.addAll(joined);
    rejoinAt = Long.MAX_VALUE;
  }
}
