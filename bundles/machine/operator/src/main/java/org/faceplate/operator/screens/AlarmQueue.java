package org.faceplate.operator.screens;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.faceplate.api.alarm.Alarm;

/**
 * Which of the alarms that wait for the operator one panel shows, if any. The operator can put them
 * aside to work, and neither a flood nor an alarm that chatters may then keep the keys from them.
 */
final class AlarmQueue {
  /** From this many alarms aside, another one is news only if it is more urgent. */
  private static final int FLOOD = 10;

  /** After this long without a key, any alarm that has come meanwhile is shown. */
  private static final long PAUSE_NANOS = Duration.ofSeconds(10).toNanos();

  /** An alarm keeps the glass for this long, unless a new one of a higher priority comes. */
  private static final long DWELL_NANOS = Duration.ofSeconds(5).toNanos();

  /** The alarm in front, and its place among all that wait. */
  record Front(Alarm alarm, int index, List<Alarm> waiting) {}

  private final LongSupplier clock;
  private final Map<String, Alarm> aside = new HashMap<>();
  private List<Alarm> waiting = List.of();
  private Duration remind = Duration.ZERO;
  private String front = "";
  private long frontSince;
  private long keyAt;

  /** The alarms that waited when the operator paged to the one in front; empty if nobody did. */
  private final Map<String, Alarm> pagedAmong = new HashMap<>();

  /** Whether the service went while an alarm was shown. */
  private boolean lost;

  AlarmQueue(LongSupplier clock) {
    this.clock = clock;
  }

  synchronized void setRemind(Duration time) {
    remind = time;
  }

  /**
   * Takes the standing alarms, the most urgent first, or nothing if they are unknown. Returns
   * whether another alarm has come to the front.
   */
  synchronized boolean take(Optional<List<Alarm>> standing) {
    if (standing.isEmpty()) {
      lost = isShown();
      waiting = List.of();
      front = "";
      return false;
    }
    lost = false;
    Set<String> known = names(waiting);
    waiting = standing.get().stream().filter(alarm -> alarm.state().needsAcknowledging()).toList();
    aside.keySet().retainAll(names(waiting));
    if (!aside.isEmpty()
        && waiting.stream().anyMatch(alarm -> !aside.containsKey(alarm.name()) && isNews(alarm))) {
      aside.clear();
    }
    boolean outranked =
        front()
            .filter(
                shown ->
                    waiting.stream()
                        .anyMatch(
                            alarm -> !known.contains(alarm.name()) && outranks(alarm, shown.alarm)))
            .isPresent();
    return settle(outranked);
  }

  /** Lets time act, and returns whether another alarm has come to the front. */
  synchronized boolean tick() {
    if (!aside.isEmpty() && untilReminder(aside) <= 0) {
      aside.clear();
    }
    // An operator who has paged and left must not leave a more urgent alarm hidden.
    if (!pagedAmong.isEmpty() && untilReminder(pagedAmong) <= 0) {
      pagedAmong.clear();
    }
    return settle(false);
  }

  /** Returns when {@link #tick} will next change anything. */
  synchronized Optional<Duration> untilTick() {
    if (!aside.isEmpty()) {
      return Optional.of(Duration.ofNanos(untilReminder(aside)));
    } else if (!pagedAmong.isEmpty()) {
      return Optional.of(Duration.ofNanos(untilReminder(pagedAmong)));
    }
    return front()
        .filter(shown -> shown.index > 0)
        .map(shown -> Duration.ofNanos(frontSince + DWELL_NANOS - clock.getAsLong()));
  }

  synchronized boolean isShown() {
    return lost || !front.isEmpty();
  }

  synchronized Optional<Front> front() {
    return IntStream.range(0, waiting.size())
        .filter(i -> waiting.get(i).name().equals(front))
        .mapToObj(i -> new Front(waiting.get(i), i, waiting))
        .findFirst();
  }

  synchronized void page(int steps) {
    front()
        .ifPresent(
            shown -> {
              front = waiting.get(Math.floorMod(shown.index + steps, waiting.size())).name();
              waiting.forEach(alarm -> pagedAmong.put(alarm.name(), alarm));
              noteKey();
            });
  }

  /**
   * Leaves the glass to the pages. An alarm that came after the operator looked is not put aside.
   */
  synchronized void putAside(List<Alarm> seen) {
    seen.forEach(alarm -> aside.put(alarm.name(), alarm));
    noteKey();
    if (lost) {
      lost = false;
    } else {
      take(Optional.of(waiting));
    }
  }

  synchronized void recall() {
    aside.clear();
  }

  synchronized void noteKey() {
    keyAt = clock.getAsLong();
  }

  private boolean settle(boolean outranked) {
    String before = front;
    long now = clock.getAsLong();
    if (waiting.isEmpty() || !aside.isEmpty()) {
      front = "";
    } else if (outranked
        || front().isEmpty()
        || (pagedAmong.isEmpty() && now - frontSince >= DWELL_NANOS)) {
      front = waiting.get(0).name();
      pagedAmong.clear();
    }
    if (front.equals(before)) {
      return false;
    }
    frontSince = now;
    return !front.isEmpty();
  }

  private boolean isNews(Alarm alarm) {
    return aside.size() < FLOOD
        || aside.values().stream()
            .allMatch(other -> alarm.priority().compareTo(other.priority()) > 0);
  }

  private long untilReminder(Map<String, Alarm> known) {
    boolean fresh =
        waiting.stream()
            .anyMatch(
                alarm -> {
                  Alarm seen = known.get(alarm.name());
                  return seen == null || seen.occurrence() != alarm.occurrence();
                });
    return keyAt
        + (fresh ? Math.min(PAUSE_NANOS, remind.toNanos()) : remind.toNanos())
        - clock.getAsLong();
  }

  private static boolean outranks(Alarm fresh, Alarm shown) {
    return fresh.priority().compareTo(shown.priority()) > 0;
  }

  private static Set<String> names(List<Alarm> alarms) {
    return alarms.stream().map(Alarm::name).collect(toSet());
  }
}
