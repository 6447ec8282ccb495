package org.faceplate.mqtt.source;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A JSON Pointer of RFC 6901.
 *
 * @param steps the members' names and the items' numbers, from the top down
 */
public record JsonPointer(List<String> steps) {
  static final JsonPointer WHOLE = new JsonPointer(List.of());
  static final int DEEPEST = 32;

  private static final Pattern BAD_ESCAPE = Pattern.compile("~(?![01])");

  static Optional<JsonPointer> parse(String text) {
    if (text.isEmpty()) {
      return Optional.of(WHOLE);
    }
    if (!text.startsWith("/") || BAD_ESCAPE.matcher(text).find()) {
      return Optional.empty();
    }
    List<String> steps =
        Stream.of(text.substring(1).split("/", -1))
            .map(step -> step.replace("~1", "/").replace("~0", "~"))
            .toList();
    return steps.size() > DEEPEST ? Optional.empty() : Optional.of(new JsonPointer(steps));
  }

  boolean isWhole() {
    return steps.isEmpty();
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> "/" + step.replace("~", "~0").replace("/", "~1"))
        .collect(joining());
  }
}
