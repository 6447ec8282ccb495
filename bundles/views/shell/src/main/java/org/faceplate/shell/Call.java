package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.osgi.util.promise.Promise;

/**
 * One run of a command: its arguments and its streams.
 *
 * @param terminal the console's JLine terminal, which a script has not; untyped, since JLine may be
 *     absent
 */
record Call(
    List<String> arguments, InputStream in, Consumer<String> out, Optional<Object> terminal) {
  /** Long enough for a whole frame on very slow lines. */
  private static final long PATIENCE_SECONDS = 20;

  String text(int index) {
    return arguments.get(index);
  }

  Optional<String> optional(int index) {
    return index < arguments.size() ? Optional.of(text(index)) : Optional.empty();
  }

  int integer(int index, String name, int min, int max) {
    String text = text(index);
    if (!text.matches("[+-]?[0-9]{1,9}")
        || Integer.parseInt(text) < min
        || Integer.parseInt(text) > max) {
      throw bad(name, text, "a whole number from " + min + " to " + max);
    }
    return Integer.parseInt(text);
  }

  int integer(int index, String name, int min, int max, int otherwise) {
    return index < arguments.size() ? integer(index, name, min, max) : otherwise;
  }

  double decimal(int index, String name, double min, double max) {
    double value = number(index, name).doubleValue();
    if (!(value >= min && value <= max)) {
      throw bad(
          name,
          text(index),
          "a number from "
              + BigDecimal.valueOf(min).stripTrailingZeros().toPlainString()
              + " to "
              + (long) max);
    }
    return value;
  }

  Number number(int index, String name) {
    String text = text(index).strip();
    if (text.matches("(?i)nan|[+-]?inf(inity)?")) {
      return Double.NaN;
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw bad(name, text, "a number like 21.5");
    }
  }

  boolean onOff(int index) {
    if (!text(index).matches("(?i)on|off")) {
      throw bad("the state", text(index), "on or off");
    }
    return text(index).equalsIgnoreCase("on");
  }

  /** Returns an enum's constant, typed in any case and with or without hyphens. */
  <E extends Enum<E>> E choice(int index, String name, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(
            known ->
                known.name().replace("_", "").equalsIgnoreCase(text(index).replaceAll("[-_]", "")))
        .findFirst()
        .orElseThrow(
            () ->
                bad(
                    name,
                    text(index),
                    Settings.alternatives(
                        all.stream()
                            .map(known -> known.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                            .toList())));
  }

  void print(String line) {
    out.accept(line);
  }

  /** Text from a machine may hold line breaks and a terminal's control codes. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Waits for a promise, and turns its failure into the command's. */
  static <T> T await(Promise<T> promise) throws InterruptedException {
    try {
      return promise.toCompletionStage().toCompletableFuture().get(PATIENCE_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (TimeoutException e) {
      throw new IllegalStateException(
          "nothing happened for " + PATIENCE_SECONDS + " s; look at hmi:list", e);
    }
  }

  static IllegalArgumentException bad(String name, String text, String allowed) {
    return new IllegalArgumentException(
        name + " cannot be " + Refusal.quote(text) + "; use " + allowed);
  }
}
