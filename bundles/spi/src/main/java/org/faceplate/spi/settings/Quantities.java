package org.faceplate.spi.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal numbers and times, as users write them. */
final class Quantities {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,2})?");
  private static final Pattern TIME =
      Pattern.compile("(?i)([0-9]{1,9}(?:\\.[0-9]{1,3})?) ?(ms|s|min|h|d)");

  private record Unit(String name, long millis) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("d", 86_400_000),
          new Unit("h", 3_600_000),
          new Unit("min", 60_000),
          new Unit("s", 1000),
          new Unit("ms", 1));

  private Quantities() {}

  static ValueFormat<BigDecimal> decimal() {
    return new ValueFormat<>(
        Setting.Kind.TEXT,
        text -> Optional.of(text).filter(DECIMAL.asMatchPredicate()).map(BigDecimal::new),
        "a number with a point, such as 0.1",
        List.of(),
        BigDecimal.ONE);
  }

  static ValueFormat<Duration> duration(Duration min, Duration max) {
    return new ValueFormat<>(
        Setting.Kind.TEXT,
        text ->
            parseTime(text).filter(time -> time.compareTo(min) >= 0 && time.compareTo(max) <= 0),
        "a time from " + write(min) + " to " + write(max) + ", with its unit: ms, s, min, h or d",
        List.of(),
        min);
  }

  static String write(Duration time) {
    long millis = time.toMillis();
    return UNITS.stream()
        .filter(unit -> millis != 0 && millis % unit.millis == 0)
        .findFirst()
        .map(unit -> millis / unit.millis + unit.name)
        .orElse("0s");
  }

  private static Optional<Duration> parseTime(String text) {
    Matcher time = TIME.matcher(text.equals("0") ? "0s" : text);
    return time.matches()
        ? UNITS.stream()
            .filter(unit -> unit.name.equalsIgnoreCase(time.group(2)))
            .findFirst()
            .map(unit -> new BigDecimal(time.group(1)).multiply(BigDecimal.valueOf(unit.millis)))
            .map(millis -> Duration.ofMillis(millis.longValue()))
        : Optional.empty();
  }
}
