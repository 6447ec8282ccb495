package org.faceplate.api.tag;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * What a panel file says of a tag.
 *
 * @param name its name, which is the same in the whole gateway
 * @param source its source's name; empty if the gateway keeps the value
 * @param kind what its values are
 * @param unit such as {@code °C}, or empty
 * @param decimals how many to show: what the file says, or else what its type and scale give
 * @param states names for its values, in the file's order. Of a flag, 0 is false and 1 is true
 * @param access whether it can be written
 * @param range what can be written to a number: the file's limits, or else those of its type
 * @param step by how much an entry changes it, if the file says so
 * @param published whether the MQTT bridge publishes it
 */
public record TagInfo(
    String name,
    Optional<String> source,
    Kind kind,
    String unit,
    OptionalInt decimals,
    Map<Long, String> states,
    Access access,
    Optional<Range> range,
    Optional<BigDecimal> step,
    boolean published) {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]{1,40}(\\.[0-9]{0,60})?|\\.[0-9]{1,60})");

  /** What a tag's values are. */
  public enum Kind {
    /** A BigDecimal. */
    NUMBER,
    /** A Boolean. */
    FLAG,
    /** A String. */
    TEXT
  }

  /** Whether a tag can be written. */
  public enum Access {
    /** It cannot. */
    READ,
    /** It can, and a write is read back. */
    WRITE,
    /** It can, and the machine clears it, so the protocol's answer confirms a write. */
    COMMAND
  }

  /** The numbers from {@code min} to {@code max}, both included. */
  public record Range(BigDecimal min, BigDecimal max) {
    /** Returns whether a number lies in it. */
    public boolean contains(BigDecimal value) {
      return value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
    }

    @Override
    public String toString() {
      return min.toPlainString() + ".." + max.toPlainString();
    }
  }

  /** Takes an unmodifiable copy that keeps its order. */
  public TagInfo {
    states = states.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(states));
  }

  /** Returns whether it can be written. */
  public boolean isWritable() {
    return access != Access.READ;
  }

  /** Returns the name that {@link #states} gives a value, if it has one. */
  public Optional<String> stateOf(Object value) {
    return states.entrySet().stream()
        .filter(
            state ->
                valueOfState(state.getKey()).equals(value)
                    || (value instanceof BigDecimal number
                        && number.compareTo(BigDecimal.valueOf(state.getKey())) == 0))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the value that a key of {@link #states} stands for. */
  public Object valueOfState(long state) {
    return kind == Kind.FLAG ? Boolean.valueOf(state != 0) : BigDecimal.valueOf(state);
  }

  /** Returns a value as people write it, without the unit: 21.5, AUTO or true. */
  public String format(Object value) {
    return stateOf(value)
        .orElseGet(
            () -> value instanceof BigDecimal number ? number.toPlainString() : value.toString());
  }

  /**
   * Reads a value as people write it: a state's name in any case, a number with a point, or true,
   * false, on, off, 1 or 0. It is empty if the text is no value of this kind. The range is not
   * checked.
   */
  public Optional<Object> parse(String text) {
    String word = text.strip();
    for (Map.Entry<Long, String> state : states.entrySet()) {
      if (state.getValue().equalsIgnoreCase(word)) {
        return Optional.of(valueOfState(state.getKey()));
      }
    }
    return switch (kind) {
      case TEXT -> Optional.of(text);
      case NUMBER ->
          DECIMAL.matcher(word).matches() ? Optional.of(new BigDecimal(word)) : Optional.empty();
      case FLAG ->
          switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "on", "1" -> Optional.of(true);
            case "false", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
          };
    };
  }

  /** Returns a Number, a Boolean or a String as a value of this kind, if it is one. */
  public Optional<Object> valueOf(Object value) {
    if (value instanceof String text) {
      return parse(text);
    }
    if (value instanceof Boolean) {
      return kind == Kind.FLAG ? Optional.of(value) : Optional.empty();
    }
    if (!(value instanceof Number) || kind != Kind.NUMBER) {
      return Optional.empty();
    }
    try {
      BigDecimal number = new BigDecimal(value.toString());
      // Arithmetic on 1E999999999 would not end.
      return Math.abs((long) number.scale()) > 400 ? Optional.empty() : Optional.of(number);
    } catch (NumberFormatException notFinite) {
      return Optional.empty();
    }
  }

  /** Returns why its access, its kind, its range or its states forbid writing a value. */
  public Optional<String> whyNotWritable(Object value) {
    if (!isWritable()) {
      return Optional.of(name + " cannot be written; give it write in its file");
    }
    Optional<Object> allowed =
        valueOf(value)
            .filter(typed -> states.isEmpty() || kind == Kind.FLAG || stateOf(typed).isPresent())
            .filter(
                typed ->
                    !(typed instanceof BigDecimal number)
                        || range.map(limits -> limits.contains(number)).orElse(true));
    return allowed.isPresent()
        ? Optional.empty()
        : Optional.of(name + " takes only " + allowedValues());
  }

  private String allowedValues() {
    if (!states.isEmpty()) {
      return states.entrySet().stream()
          .filter(
              state ->
                  range
                      .map(limits -> limits.contains(BigDecimal.valueOf(state.getKey())))
                      .orElse(true))
          .map(Map.Entry::getValue)
          .collect(joining(", "));
    }
    return switch (kind) {
      case FLAG -> "true or false";
      case TEXT -> "text";
      case NUMBER ->
          range.map(limits -> "numbers in " + limits).orElse("numbers") + ", written with a point";
    };
  }
}
