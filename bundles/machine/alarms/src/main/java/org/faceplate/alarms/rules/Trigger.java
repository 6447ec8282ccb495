package org.faceplate.alarms.rules;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faceplate.spi.panelfile.Condition;

/** The cause of an alarm. Its {@code toString} says it as {@code check} prints it. */
public sealed interface Trigger {
  /** Returns the tags that it reads. */
  Set<String> tags();

  /**
   * Returns whether the cause is present; empty if that is unknown.
   *
   * @param values gives a tag's value while it is good
   * @param active whether the alarm is active now, which is when a deadband counts
   */
  Optional<Boolean> evaluate(Function<String, Optional<Object>> values, boolean active);

  /** A condition holds. */
  record When(Condition condition) implements Trigger {
    @Override
    public Set<String> tags() {
      return condition.names();
    }

    @Override
    public Optional<Boolean> evaluate(Function<String, Optional<Object>> values, boolean active) {
      return condition.evaluate(values);
    }

    @Override
    public String toString() {
      return "when " + condition;
    }
  }

  /** No tag of a source, or of a set of one, is good. That is never unknown. */
  record Lost(String name, Set<String> tags) implements Trigger {
    @Override
    public Optional<Boolean> evaluate(Function<String, Optional<Object>> values, boolean active) {
      return Optional.of(tags.stream().allMatch(tag -> values.apply(tag).isEmpty()));
    }

    @Override
    public String toString() {
      return "when " + name + " is lost";
    }
  }

  /** A number is above one limit, or below another. */
  record Outside(String tag, Optional<Limit> above, Optional<Limit> below, BigDecimal deadband)
      implements Trigger {
    @Override
    public Set<String> tags() {
      Set<String> tags = new LinkedHashSet<>(Set.of(tag));
      Stream.concat(above.stream(), below.stream())
          .filter(limit -> limit.fixed().isEmpty())
          .forEach(limit -> tags.add(limit.text()));
      return tags;
    }

    @Override
    public Optional<Boolean> evaluate(Function<String, Optional<Object>> values, boolean active) {
      Optional<BigDecimal> value = number(values, tag);
      BigDecimal margin = active ? deadband : BigDecimal.ZERO;
      Optional<Boolean> high = passes(value.map(v -> v.add(margin)), above, 1, values);
      Optional<Boolean> low = passes(value.map(v -> v.subtract(margin)), below, -1, values);
      if (high.orElse(false) || low.orElse(false)) {
        return Optional.of(true);
      }
      return high.isPresent() ? low : high;
    }

    private static Optional<Boolean> passes(
        Optional<BigDecimal> value,
        Optional<Limit> limit,
        int side,
        Function<String, Optional<Object>> values) {
      if (limit.isEmpty()) {
        return Optional.of(false);
      }
      Optional<BigDecimal> bound = limit.get().fixed().or(() -> number(values, limit.get().text()));
      return value.flatMap(v -> bound.map(b -> Integer.signum(v.compareTo(b)) == side));
    }

    private static Optional<BigDecimal> number(
        Function<String, Optional<Object>> values, String tag) {
      return values.apply(tag).filter(BigDecimal.class::isInstance).map(BigDecimal.class::cast);
    }

    @Override
    public String toString() {
      return "when "
          + tag
          + " is "
          + above.map(limit -> "above " + limit.text()).orElse("")
          + (above.isPresent() && below.isPresent() ? " or " : "")
          + below.map(limit -> "below " + limit.text()).orElse("")
          + (deadband.signum() == 0 ? "" : ", deadband " + deadband.toPlainString());
    }
  }

  /**
   * A number, or a tag that holds one.
   *
   * @param text as it was typed, which for a tag is its name
   */
  record Limit(String text, Optional<BigDecimal> fixed) {}
}
