package org.faceplate.mqtt.source;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faceplate.api.tag.TagInfo.Kind;
import org.faceplate.mqtt.command.PlainValues;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.jspecify.annotations.Nullable;

/** One message's payload, from which each tag on its topic takes its own value. */
public final class TagPayload {
  static final int MOST_BYTES = 64 << 10;
  private static final int LONGEST_TEXT = 1000;
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

  /** What stands in the tree where there is no value. */
  private enum Hole {
    NULL,
    MISSING,
    DOUBLED,
    NOT_JSON
  }

  private final int size;
  private final Optional<String> text;

  /** Maps, lists, holes and each scalar's text, once a tag has needed them. */
  private @Nullable Object tree;

  /** Takes a payload of any size and content. */
  public TagPayload(byte[] bytes) {
    size = bytes.length;
    text =
        size > MOST_BYTES
            ? Optional.empty()
            : TextFile.strictUtf8(bytes)
                .map(all -> all.startsWith("\uFEFF") ? all.substring(1) : all);
  }

  /** Returns a BigDecimal, a Boolean or a String, as the address's kind says. */
  public Object valueAt(TopicAddress address) throws Refusal {
    if (size > MOST_BYTES) {
      throw new Refusal("the message has " + size + " bytes; send at most " + MOST_BYTES);
    }
    String whole =
        text.orElseThrow(() -> new Refusal("the message is not UTF-8; encode it as UTF-8"));
    if (!address.pointer().isWhole()) {
      return convert(member(whole, address.pointer()), address);
    }
    if (address.kind() == Kind.TEXT) {
      return convert(whole, address);
    }
    String word = whole.strip();
    if (word.startsWith("{") || word.startsWith("[")) {
      throw new Refusal("the message is JSON; name its member, as in pointer: /temp");
    }
    boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return convert(quoted ? word.substring(1, word.length() - 1) : word, address);
  }

  /** Returns the payload that writes a value. */
  static String of(TopicAddress address, Object raw) {
    JsonPrimitive value;
    if (raw instanceof Boolean flag) {
      String word = flag ? address.on() : address.off();
      value =
          word.equals("true") || word.equals("false")
              ? new JsonPrimitive(Boolean.valueOf(word))
              : PlainValues.number(word).map(JsonPrimitive::new).orElse(new JsonPrimitive(word));
      if (address.writePointer().isWhole()) {
        return word;
      }
    } else if (raw instanceof BigDecimal number) {
      if (address.writePointer().isWhole()) {
        return number.toPlainString();
      }
      value = new JsonPrimitive(new BigDecimal(number.toPlainString()));
    } else {
      value = new JsonPrimitive(raw.toString());
    }
    JsonElement json = value;
    List<String> steps = address.writePointer().steps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      JsonObject outer = new JsonObject();
      outer.add(steps.get(i), json);
      json = outer;
    }
    return steps.isEmpty() ? value.getAsString() : json.toString();
  }

  private static Object convert(String word, TopicAddress address) throws Refusal {
    Optional<?> value =
        switch (address.kind()) {
          case TEXT -> Optional.of(word).filter(any -> any.length() <= LONGEST_TEXT);
          case NUMBER -> PlainValues.number(word);
          case FLAG ->
              word.equalsIgnoreCase(address.on()) || word.equalsIgnoreCase(address.off())
                  ? Optional.of(word.equalsIgnoreCase(address.on()))
                  : PlainValues.level(word);
        };
    if (value.isPresent()) {
      return value.get();
    }
    throw new Refusal(
        Refusal.quote(word)
            + switch (address.kind()) {
              case TEXT -> " is too long; send at most " + LONGEST_TEXT + " characters";
              case NUMBER ->
                  " is no number; look at the sender, or give the tag type: text or bool";
              case FLAG -> " is neither true nor false; set payload.true and payload.false";
            });
  }

  private String member(String whole, JsonPointer pointer) throws Refusal {
    if (tree == null) {
      tree = parse(whole);
    }
    Object found = tree;
    for (String step : pointer.steps()) {
      if (found instanceof Map<?, ?> members) {
        found = Objects.requireNonNullElse(members.get(step), Hole.MISSING);
      } else if (found instanceof List<?> items) {
        boolean there = INDEX.matcher(step).matches() && Integer.parseInt(step) < items.size();
        found = there ? items.get(Integer.parseInt(step)) : Hole.MISSING;
      } else if (!(found instanceof Hole)) {
        found = Hole.MISSING;
      }
    }
    if (found instanceof String scalar) {
      return scalar;
    }
    String name = Refusal.quote(pointer.toString());
    if (!(found instanceof Hole hole)) {
      throw new Refusal(name + " holds several values; let pointer name one of them");
    }
    throw new Refusal(
        switch (hole) {
          case NULL -> name + " is null; look at the sender";
          case MISSING -> "the message has no " + name + "; check pointer, and the sender";
          case DOUBLED -> "the message has " + name + " twice; send it once";
          case NOT_JSON ->
              "the message is not strict JSON of at most "
                  + JsonPointer.DEEPEST
                  + " levels; look at the sender, or take pointer away";
        });
  }

  private static Object parse(String whole) {
    JsonReader reader = new JsonReader(new StringReader(whole));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(JsonPointer.DEEPEST);
    try {
      Object all = next(reader);
      return reader.peek() == JsonToken.END_DOCUMENT ? all : Hole.NOT_JSON;
    } catch (IOException e) {
      return Hole.NOT_JSON;
    }
  }

  /** Gson's own tree would keep the last of two members with one name, and say nothing. */
  private static Object next(JsonReader reader) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> members = new HashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
          members.merge(reader.nextName(), next(reader), (first, second) -> Hole.DOUBLED);
        }
        reader.endObject();
        return members;
      }
      case BEGIN_ARRAY -> {
        List<Object> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(next(reader));
        }
        reader.endArray();
        return items;
      }
      case NULL -> {
        reader.nextNull();
        return Hole.NULL;
      }
      case BOOLEAN -> {
        return String.valueOf(reader.nextBoolean());
      }
      default -> {
        return reader.nextString();
      }
    }
  }
}
