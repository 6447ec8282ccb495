package org.faceplate.mqtt.command;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.TextFile;

/** One JSON object, read member by member. */
final class Members {
  private static final TypeAdapter<JsonElement> ELEMENT = new Gson().getAdapter(JsonElement.class);
  private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");
  private static final String EXAMPLE = "; send one JSON object, like {\"text\":\"HELLO\"}";

  private final Map<String, JsonElement> members = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();

  Members(byte[] payload) throws Refusal {
    JsonReader reader = new JsonReader(new StringReader(decode(payload)));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(8);
    try {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        throw new Refusal("the message is not a JSON object" + EXAMPLE);
      }
      reader.beginObject();
      while (reader.hasNext()) {
        String name = reader.nextName();
        if (members.put(name, ELEMENT.read(reader)) != null) {
          throw new Refusal(Refusal.quote(name) + " is given twice; give it once");
        }
      }
      reader.endObject();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new Refusal("the message goes on after its object" + EXAMPLE);
      }
    } catch (IOException e) {
      Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
      throw new Refusal(
          "the message is not valid JSON"
              + (position.find() ? " at " + position.group() : "")
              + EXAMPLE);
    }
  }

  Optional<String> text(String name, int longest) throws Refusal {
    return get(
            name,
            value -> is(value, JsonPrimitive::isString) && value.getAsString().length() <= longest,
            "a string of at most " + longest + " characters")
        .map(JsonElement::getAsString);
  }

  /** Returns a text to show, for which a number or a flag will do as it is written. */
  Optional<String> caption(String name, int longest) throws Refusal {
    return get(
            name,
            value -> value.isJsonPrimitive() && value.getAsString().length() <= longest,
            "a string of at most " + longest + " characters")
        .map(JsonElement::getAsString);
  }

  /** Returns a reading, with or without quotes. Any other string means that there is none: NaN. */
  Optional<Number> reading(String name) throws Refusal {
    return get(
            name,
            value -> is(value, JsonPrimitive::isString) || decimal(value).isPresent(),
            "a number, or null for dashes")
        .map(
            value ->
                decimal(value)
                    .or(() -> PlainValues.number(value.getAsString()))
                    .<Number>map(exact -> exact)
                    .orElse(Double.NaN));
  }

  /** Returns the level of an output. */
  Optional<Boolean> level(String name) throws Refusal {
    return get(
            name,
            value -> value.isJsonPrimitive() && PlainValues.level(value.getAsString()).isPresent(),
            "true or false, or ON or OFF in quotes")
        .flatMap(value -> PlainValues.level(value.getAsString()));
  }

  boolean isNull(String name) {
    return members.get(name) instanceof JsonNull;
  }

  Optional<Boolean> flag(String name) throws Refusal {
    return get(name, value -> is(value, JsonPrimitive::isBoolean), "true or false")
        .map(JsonElement::getAsBoolean);
  }

  Optional<BigDecimal> number(String name, Predicate<BigDecimal> good, String allowed)
      throws Refusal {
    return get(name, value -> decimal(value).filter(good).isPresent(), allowed)
        .flatMap(Members::decimal);
  }

  /** Returns a list of strings, which may be given as one string. */
  List<String> names(String name) throws Refusal {
    List<String> names = new ArrayList<>();
    get(
            name,
            value -> items(value).stream().allMatch(item -> is(item, JsonPrimitive::isString)),
            "a list of names in quotes")
        .ifPresent(value -> items(value).forEach(item -> names.add(item.getAsString())));
    return List.copyOf(names);
  }

  Map<String, Double> percentages(String name) throws Refusal {
    Map<String, Double> percentages = new LinkedHashMap<>();
    get(
            name,
            value ->
                value.isJsonObject()
                    && value.getAsJsonObject().asMap().values().stream()
                        .allMatch(item -> decimal(item).isPresent()),
            "names with percentages, like {\"level\":40}")
        .map(value -> value.getAsJsonObject().asMap())
        .ifPresent(all -> all.forEach((key, item) -> percentages.put(key, item.getAsDouble())));
    return Map.copyOf(percentages);
  }

  /** Refuses any member that nobody asked for, so that a misspelt one cannot go unnoticed. */
  void finish() throws Refusal {
    for (String name : members.keySet()) {
      if (!known.contains(name)) {
        throw new Refusal(
            Refusal.quote(name) + " is not a member here; use " + Settings.alternatives(known));
      }
    }
  }

  private Optional<JsonElement> get(String name, Predicate<JsonElement> good, String allowed)
      throws Refusal {
    known.add(name);
    Optional<JsonElement> value =
        Optional.ofNullable(members.get(name)).filter(given -> !given.isJsonNull());
    if (value.isPresent() && !good.test(value.get())) {
      String json = value.get().toString();
      throw new Refusal(
          "%s cannot be %s; use %s"
              .formatted(name, json.length() > 60 ? json.substring(0, 57) + "..." : json, allowed));
    }
    return value;
  }

  private static Optional<BigDecimal> decimal(JsonElement value) {
    try {
      return is(value, JsonPrimitive::isNumber)
          ? Optional.of(value.getAsBigDecimal())
          : Optional.empty();
    } catch (NumberFormatException hugeExponent) {
      return Optional.empty();
    }
  }

  private static List<JsonElement> items(JsonElement value) {
    return value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }

  private static boolean is(JsonElement value, Predicate<JsonPrimitive> type) {
    return value.isJsonPrimitive() && type.test(value.getAsJsonPrimitive());
  }

  private static String decode(byte[] payload) throws Refusal {
    return TextFile.strictUtf8(payload)
        .orElseThrow(() -> new Refusal("the message is not UTF-8; encode it as UTF-8"));
  }
}
