package org.faceplate.spi.settings;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.layout.Bits;

/**
 * How a setting's text becomes a value.
 *
 * @param allowed what a refusal tells the user to write
 * @param standIn what a reader gets in place of a bad value, so that it can go on to other faults
 */
record ValueFormat<T>(
    Setting.Kind kind,
    Function<String, Optional<T>> parser,
    String allowed,
    List<String> options,
    T standIn) {

  private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?[0-9]{1,18}");

  static ValueFormat<String> text(Setting.Kind kind) {
    return new ValueFormat<>(kind, Optional::of, "text", List.of(), "");
  }

  static ValueFormat<String> word() {
    return new ValueFormat<>(
        Setting.Kind.TEXT,
        text -> Optional.of(text.toLowerCase(Locale.ROOT).replace(" ", "")),
        "a word",
        List.of(),
        "");
  }

  static ValueFormat<Integer> integer(int min, int max) {
    return new ValueFormat<>(
        Setting.Kind.INTEGER,
        text ->
            Optional.of(text)
                .filter(WHOLE_NUMBER.asMatchPredicate())
                .map(Long::valueOf)
                .filter(value -> value >= min && value <= max)
                .map(Long::intValue),
        "a whole number from " + min + " to " + max,
        List.of(),
        min);
  }

  static ValueFormat<Boolean> flag() {
    return new ValueFormat<>(
        Setting.Kind.FLAG,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> Optional.of(true);
              case "false", "no", "off" -> Optional.of(false);
              default -> Optional.empty();
            },
        "true or false",
        List.of(),
        false);
  }

  static ValueFormat<List<String>> list() {
    return new ValueFormat<>(
        Setting.Kind.LIST,
        text ->
            Optional.of(Stream.of(text.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList()),
        "a list",
        List.of(),
        List.of());
  }

  static ValueFormat<byte[]> bytes() {
    return new ValueFormat<>(
        Setting.Kind.TEXT,
        ValueFormat::parseBytes,
        "whole bytes of bits in the order sent, like 0000 0001, or up to three bytes like 80",
        List.of(),
        new byte[0]);
  }

  static ValueFormat<Path> file() {
    return new ValueFormat<>(
        Setting.Kind.FILE,
        ValueFormat::parsePath,
        "a file name that this system's locale can encode",
        List.of(),
        Path.of(""));
  }

  static String write(Object value) {
    if (value instanceof Object[] array) {
      return write(Arrays.asList(array));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(String::valueOf).collect(joining(","));
    }
    if (value instanceof Duration time) {
      return Quantities.write(time);
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }

  ValueFormat<T> among(List<T> values) {
    List<T> kept = List.copyOf(values);
    return new ValueFormat<>(
        kind,
        parser.andThen(value -> value.filter(kept::contains)),
        Settings.alternatives(kept),
        kept.stream().map(ValueFormat::write).toList(),
        kept.get(0));
  }

  private static Optional<byte[]> parseBytes(String text) {
    String digits = text.replaceAll("(?i)0x|[\\sh,]", "");
    if (digits.matches("([01]{8}){1,16}")) {
      byte[] bytes = new byte[digits.length() / 8];
      IntStream.range(0, digits.length())
          .filter(i -> digits.charAt(i) == '1')
          .forEach(i -> Bits.set(bytes, i));
      return Optional.of(bytes);
    }
    return Optional.of(digits)
        .filter(hex -> hex.matches("(\\p{XDigit}{2}){1,3}"))
        .map(HexFormat.of()::parseHex);
  }

  private static Optional<Path> parsePath(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
