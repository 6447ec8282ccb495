package org.faceplate.spi.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One key of a configuration. Its reader, its default, its refusals, its Metatype entry and what
 * {@code check} accepts all come from this declaration. Immutable.
 *
 * <pre>{@code
 * static final Setting<Integer> SPEED =
 *     Setting.integer("speed.khz", 1, 400, "The expander's clock, in kHz.").orElse(100);
 * }</pre>
 *
 * @param <T> what its text is read as
 */
public final class Setting<T> {
  /** What a form should offer for a setting. A later release may add kinds. */
  public enum Kind {
    TEXT,
    SECRET,
    INTEGER,
    FLAG,
    LIST,
    FILE
  }

  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9._-]*");

  private final String key;
  private final String description;
  private final ValueFormat<T> format;
  private final @Nullable T fallback;
  private final @Nullable String cure;

  private Setting(
      String key,
      String description,
      ValueFormat<T> format,
      @Nullable T fallback,
      @Nullable String cure) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException(
          Refusal.quote(key) + " is no key; use small letters, digits and '.', as in clock.khz");
    }
    this.key = key;
    this.description = description;
    this.format = format;
    this.fallback = fallback;
    this.cure = cure;
  }

  private static <T> Setting<T> of(String key, String description, ValueFormat<T> format) {
    return new Setting<>(key, description, format, null, null);
  }

  /** Declares free text. */
  public static Setting<String> text(String key, String description) {
    return of(key, description, ValueFormat.text(Kind.TEXT));
  }

  /** Declares text that no message quotes, and that forms hide. */
  public static Setting<String> secret(String key, String description) {
    return of(key, description, ValueFormat.text(Kind.SECRET));
  }

  /** Declares a whole number from {@code min} to {@code max}. */
  public static Setting<Integer> integer(String key, int min, int max, String description) {
    return of(key, description, ValueFormat.integer(min, max));
  }

  /** Declares one of some whole numbers. */
  public static Setting<Integer> oneOf(String key, List<Integer> allowed, String description) {
    return of(
        key, description, ValueFormat.integer(Integer.MIN_VALUE, Integer.MAX_VALUE).among(allowed));
  }

  /** Declares one of some words, which are in lower case. Users may write them in any case. */
  public static Setting<String> choice(String key, List<String> allowed, String description) {
    return of(key, description, ValueFormat.word().among(allowed));
  }

  /** Declares a switch: true or false, yes or no, on or off. */
  public static Setting<Boolean> flag(String key, String description) {
    return of(key, description, ValueFormat.flag());
  }

  /** Declares a decimal number, written with a point. */
  public static Setting<BigDecimal> decimal(String key, String description) {
    return of(key, description, Quantities.decimal());
  }

  /** Declares a time with its unit, such as 250ms, 1.5s, 10min or 2h. */
  public static Setting<Duration> duration(
      String key, Duration min, Duration max, String description) {
    return of(key, description, Quantities.duration(min, max));
  }

  /** Declares a list, whose items commas or spaces separate. */
  public static Setting<List<String>> list(String key, String description) {
    return of(key, description, ValueFormat.list());
  }

  /** Declares a few bytes, written in hexadecimal or as bits in the order sent. */
  public static Setting<byte[]> bytes(String key, String description) {
    return of(key, description, ValueFormat.bytes());
  }

  /** Declares a file that must exist. Its path starts at the configuration's folder. */
  public static Setting<Path> file(String key, String description) {
    return of(key, description, ValueFormat.file());
  }

  /** Returns this setting with a default. */
  public Setting<T> orElse(T value) {
    return new Setting<>(key, description, format, value, null);
  }

  /** Returns this setting as one that must be there, with what to tell a user who leaves it out. */
  public Setting<T> required(String cureIfMissing) {
    return new Setting<>(key, description, format, null, cureIfMissing);
  }

  /** Returns this setting with only these values, as when they depend on another setting. */
  public Setting<T> among(List<T> allowed) {
    return new Setting<>(key, description, format.among(allowed), fallback, cure);
  }

  /** Returns the key. */
  public String key() {
    return key;
  }

  /** Returns a sentence for forms. */
  public String description() {
    return description;
  }

  /** Returns what kind of value it has. */
  public Kind kind() {
    return format.kind();
  }

  /** Returns the only values that it may have, as text; none if it is free. */
  public List<String> options() {
    return format.options();
  }

  /** Returns its default as a user would write it, if it has one. */
  public Optional<String> defaultText() {
    return fallback().map(ValueFormat::write);
  }

  /** Returns whether it must be there. */
  public boolean isRequired() {
    return cure != null;
  }

  /** Returns why a text is no value of it, such as {@code use 1/3 or 1/2}; empty if it is one. */
  public Optional<String> faultOf(String text) {
    return format.parser().apply(text).isPresent()
        ? Optional.empty()
        : Optional.of("use " + format.allowed());
  }

  ValueFormat<T> format() {
    return format;
  }

  Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  Optional<String> cureIfMissing() {
    return Optional.ofNullable(cure);
  }

  @Override
  public String toString() {
    return key;
  }
}
