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

  /** How much of that turn it had used, so that frequent interruptions cannot starve its equals. */
  private final Map<Priority, Long> used = new EnumMap<>(Priority.class);

  private @Nullable RegisteredScreen current;
  private long turnBegan;
  private boolean contested;

  /**
   * Takes the screens that want the glass, in the order of their registration, and whether the one
   * in front has shown its texts to their ends. Its turn lasts until it has.
   */
  @Nullable RegisteredScreen choose(
      List<RegisteredScreen> wanted, long turnNanos, boolean read, long now) {
    Optional<Priority> top =
        wanted.stream().map(entry -> entry.options.priority()).max(Comparator.naturalOrder());
    List<RegisteredScreen> equals =
        wanted.stream().filter(entry -> top.orElseThrow() == entry.options.priority()).toList();
    contested = equals.size() > 1 && turnNanos > 0;
    RegisteredScreen next =
        top.map(priority -> among(equals, priority, read && remaining(turnNanos, now) <= 0, now))
            .orElse(null);
    if (!Objects.equals(next, current)) {
      if (current != null) {
        used.put(current.options.priority(), current.isWanted() ? now - turnBegan : 0);
      }
      boolean resumes =
          next != null
              && next.equals(last.get(next.options.priority()))
              && next.activatedAt - chosenAt.getOrDefault(next.options.priority(), now) <= 0;
      turnBegan =
          next != null && resumes ? now - used.getOrDefault(next.options.priority(), 0L) : now;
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

  /** Returns the time until the turn is over. One that waits for a text is ended by the glass. */
  long untilNextTurn(long turnNanos, long now) {
    long left = remaining(turnNanos, now);
    return left > 0 ? left : Long.MAX_VALUE;
  }

  /** A turn begins once its screen takes keys, or an alarm might never be acknowledged. */
  private long remaining(long turnNanos, long now) {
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
      List<RegisteredScreen> equals, Priority priority, boolean over, long now) {
    RegisteredScreen newest =
        Collections.max(equals, Comparator.comparingLong(entry -> entry.activatedAt));
    RegisteredScreen before = last.get(priority);
    if (before == null
        || !equals.contains(before)
        || (newest.activatedAt - chosenAt.getOrDefault(priority, now) >= 0
            && newest.activatedAt - before.activatedAt > 0)) {
      return newest;
    }
    return over && before.equals(current)
        ? equals.get((equals.indexOf(before) + 1) % equals.size())
        : before;
  }
}
