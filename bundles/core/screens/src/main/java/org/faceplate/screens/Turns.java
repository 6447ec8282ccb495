package org.faceplate.screens;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.faceplate.api.screen.Priority;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among screens: the highest priority, and among equals the newest and then each in turn.
 */
final class Turns {
  /** Whose turn it was at each priority, so that it comes back after an interruption. */
  private final Map<Priority, RegisteredScreen> last = new EnumMap<>(Priority.class);

  private final Map<Priority, Long> chosenAt = new EnumMap<>(Priority.class);
  private @Nullable RegisteredScreen current;
  private long turnBegan;
  private boolean contested;

  /** Takes the screens that want the glass, in the order of their registration. */
  @Nullable RegisteredScreen choose(List<RegisteredScreen> wanted, long turnNanos, long now) {
    Optional<Priority> top =
        wanted.stream().map(entry -> entry.options.priority()).max(Comparator.naturalOrder());
    List<RegisteredScreen> equals =
        wanted.stream().filter(entry -> top.orElseThrow() == entry.options.priority()).toList();
    contested = equals.size() > 1 && turnNanos > 0;
    RegisteredScreen next =
        top.map(priority -> among(equals, priority, turnNanos, now)).orElse(null);
    if (!Objects.equals(next, current)) {
      turnBegan = now;
    }
    current = next;
    if (next != null) {
      last.put(next.options.priority(), next);
      chosenAt.put(next.options.priority(), now);
    }
    return next;
  }

  /** Starts the turn afresh, so that a screen does not change under the operator's finger. */
  void extend(long now) {
    turnBegan = now;
  }

  /** A turn begins once its screen takes keys, or an alarm might never be acknowledged. */
  long untilNextTurn(long turnNanos, long now) {
    return contested && current != null
        ? turnBegan + current.options.guard() + turnNanos - now
        : Long.MAX_VALUE;
  }

  /** Gives a screen the turn that its predecessor had. */
  void resume(RegisteredScreen successor) {
    last.put(successor.options.priority(), successor);
  }

  void forget(RegisteredScreen entry) {
    last.values().remove(entry);
  }

  private RegisteredScreen among(
      List<RegisteredScreen> equals, Priority priority, long turnNanos, long now) {
    RegisteredScreen newest =
        Collections.max(equals, Comparator.comparingLong(entry -> entry.activatedAt));
    RegisteredScreen before = last.get(priority);
    if (before == null
        || !equals.contains(before)
        || (newest.activatedAt - chosenAt.getOrDefault(priority, now) >= 0
            && newest.activatedAt - before.activatedAt > 0)) {
      return newest;
    }
    boolean turnOver = before.equals(current) && untilNextTurn(turnNanos, now) <= 0;
    return turnOver ? equals.get((equals.indexOf(before) + 1) % equals.size()) : before;
  }
}
