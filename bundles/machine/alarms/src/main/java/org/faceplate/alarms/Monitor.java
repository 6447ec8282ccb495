package org.faceplate.alarms;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.faceplate.alarms.rules.Rule;
import org.faceplate.alarms.rules.Trigger;

/** Judges one declared alarm: its cause, its delay, and its built-in alarm for an unknown cause. */
final class Monitor {
  /** What the name of a built-in alarm ends with. */
  static final String UNKNOWN = ".unknown";

  /** How long a cause may be unknown before the operator is told. */
  private static final Duration UNKNOWN_PATIENCE = Duration.ofSeconds(10);

  /** How long a source may take to answer for the first time before it counts as lost. */
  private static final Duration FIRST_ANSWER = Duration.ofSeconds(5);

  /** Tags that change together arrive one by one, and what lies between never was the machine's. */
  private static final Duration SETTLING = Duration.ofMillis(50);

  private final AlarmTable table;
  private final TagValues values;
  private final Rule rule;
  private final AlarmRow row;
  private final Set<String> tags;
  private OptionalLong changeSince = OptionalLong.empty();
  private OptionalLong unknownSince = OptionalLong.empty();
  private boolean present;

  Monitor(AlarmTable table, TagValues values, Rule rule, AlarmRow row) {
    this.table = table;
    this.values = values;
    this.rule = rule;
    this.row = row;
    tags = rule.trigger().tags();
  }

  /** Goes on with the times of the monitor before an edit, so that edits put no alarm off. */
  void continueFrom(Monitor old) {
    unknownSince = old.unknownSince;
    changeSince = old.changeSince;
  }

  Rule rule() {
    return rule;
  }

  Set<String> tags() {
    return tags;
  }

  boolean watchesLoss() {
    return rule.trigger() instanceof Trigger.Lost;
  }

  /** Returns whether its cause was present when it was last judged, be the delay over or not. */
  boolean isPresent() {
    return present;
  }

  /**
   * Returns in how many nanoseconds it must be judged again even if no tag changes.
   *
   * @param covered says whether a {@code lost} alarm tells the operator of a tag
   */
  OptionalLong judge(long now, Predicate<String> covered) {
    boolean active = row.state.isActive();
    Optional<Boolean> cause = rule.trigger().evaluate(values::value, active);
    table.setUnknown(row, cause.isEmpty());
    present = cause.orElse(false);
    if (cause.isEmpty()) {
      // The delay runs on, or a link that drops now and then would put the alarm off for ever.
      return judgeUnknown(now, covered);
    }
    unknownSince = OptionalLong.empty();
    builtIn()
        .ifPresent(
            builtIn -> {
              table.setUnknown(builtIn, false);
              table.apply(builtIn, AlarmEvent.RETURN);
            });
    if (present != active) {
      changeSince = OptionalLong.of(changeSince.orElse(now));
      long left = waitBeforeChange().toNanos() - (now - changeSince.getAsLong());
      if (left > 0) {
        return OptionalLong.of(left);
      }
      table.apply(row, present ? AlarmEvent.RAISE : AlarmEvent.RETURN);
    }
    changeSince = OptionalLong.empty();
    return OptionalLong.empty();
  }

  private OptionalLong judgeUnknown(long now, Predicate<String> covered) {
    builtIn().ifPresent(builtIn -> table.setUnknown(builtIn, false));
    boolean told =
        tags.stream().anyMatch(tag -> values.value(tag).isEmpty())
            && tags.stream().allMatch(tag -> values.value(tag).isPresent() || covered.test(tag));
    if (told) {
      unknownSince = OptionalLong.empty();
      return OptionalLong.empty();
    }
    unknownSince = OptionalLong.of(unknownSince.orElse(now));
    long left = UNKNOWN_PATIENCE.toNanos() - (now - unknownSince.getAsLong());
    if (left > 0) {
      return OptionalLong.of(left);
    }
    String text = "NO DATA FOR " + rule.text();
    table.apply(
        table.open(row.owner, row.key + UNKNOWN, text, rule.priority(), false), AlarmEvent.RAISE);
    return OptionalLong.empty();
  }

  private Optional<AlarmRow> builtIn() {
    return table.find(row.owner, row.key + UNKNOWN);
  }

  private Duration waitBeforeChange() {
    Duration least = Duration.ZERO;
    if (rule.trigger() instanceof Trigger.When && tags.size() > 1) {
      least = SETTLING;
    } else if (present && watchesLoss() && tags.stream().allMatch(values::isStarting)) {
      least = FIRST_ANSWER;
    }
    return present && rule.delay().compareTo(least) > 0 ? rule.delay() : least;
  }
}
