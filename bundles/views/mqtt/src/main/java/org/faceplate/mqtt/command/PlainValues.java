package org.faceplate.mqtt.command;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Values as home automation sends them: bare, and with numbers and levels as words. */
public final class PlainValues {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:[0-9]{1,40}(?:\\.[0-9]{0,40})?|\\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,3})?");
  private static final Set<String> NO_READING =
      Set.of("unavailable", "unknown", "none", "null", "nan");

  private PlainValues() {}

  /** Reads a decimal number of a bounded size. */
  public static Optional<BigDecimal> number(String text) {
    return Optional.of(text.strip()).filter(NUMBER.asMatchPredicate()).map(BigDecimal::new);
  }

  /** Reads a flag. */
  public static Optional<Boolean> level(String text) {
    return switch (word(text)) {
      case "on", "true", "1" -> Optional.of(true);
      case "off", "false", "0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** Returns the object for a message that is a bare reading. */
  static Optional<String> asScreen(String message) {
    return Optional.of(word(message))
        .filter(word -> NO_READING.contains(word) || number(word).isPresent())
        .map(word -> "{\"number\":\"" + word + "\"}");
  }

  /** Returns the object for a message that is no object, and so must be a level. */
  static Optional<String> asOutput(String message) {
    return Optional.of(message)
        .filter(text -> !text.strip().startsWith("{"))
        .map(text -> "{\"on\":" + new JsonPrimitive(word(text)) + "}");
  }

  private static String word(String text) {
    return text.strip().replaceFirst("^\"(.*)\"$", "$1").toLowerCase(Locale.ROOT);
  }
}
