package org.faceplate.mqtt.source;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faceplate.api.tag.TagInfo.Kind;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;

/**
 * Where a tag's value is published, and where it is written.
 *
 * @param pointer empty for the whole payload
 * @param trustsRetained whether a retained message counts as one that has just come
 * @param on the word for true, as {@code off} is that for false
 * @param writeTopic empty if the tag is not written
 */
public record TopicAddress(
    String topic,
    JsonPointer pointer,
    Kind kind,
    boolean trustsRetained,
    String on,
    String off,
    String writeTopic,
    JsonPointer writePointer)
    implements Address {
  private static final Setting<String> TOPIC =
      Setting.text("topic", "The topic on which its value is published.")
          .required("name the topic of its value, as in topic: site/weather");
  private static final Setting<String> POINTER =
      Setting.text("pointer", "A JSON Pointer to its member, such as /values/temp.");
  private static final Setting<String> RETAINED =
      Setting.choice(
              "retained",
              List.of("stale", "good"),
              "The quality of a retained value, whose age is unknown.")
          .orElse("stale");
  private static final Setting<String> ON =
      Setting.text("payload.true", "The word for true, such as ON.").orElse("true");
  private static final Setting<String> OFF =
      Setting.text("payload.false", "The word for false, such as OFF.").orElse("false");
  private static final Setting<String> WRITE_TOPIC =
      Setting.text("write.topic", "The topic to which a write is sent.");
  private static final Setting<String> WRITE_POINTER =
      Setting.text("write.pointer", "Sends a write as this member of a JSON object.");

  static final List<Setting<?>> SETTINGS =
      List.of(TOPIC, POINTER, RETAINED, ON, OFF, WRITE_TOPIC, WRITE_POINTER);

  /** The tag's own key, which is only looked at: a payload such as 1 does not say what it is. */
  private static final Setting<String> TYPE = Setting.text("type", "The tag's type.");

  /** A broker may end the whole connection for a control character or a non-character. */
  private static final Pattern PLAIN_TOPIC =
      Pattern.compile("[^+#\\p{Cc}\\p{Cs}\\p{IsNoncharacter_Code_Point}]{1,1024}");

  /** Reads a tag's keys, and notes their faults in the settings. */
  public static Optional<TopicAddress> read(Settings tag, boolean written) {
    Kind kind =
        switch (tag.text(TYPE).orElse("").toLowerCase(Locale.ROOT)) {
          case "bool" -> Kind.FLAG;
          case "text" -> Kind.TEXT;
          default -> Kind.NUMBER;
        };
    Optional<String> topic = topic(tag, TOPIC);
    Optional<String> writeTopic = topic(tag, WRITE_TOPIC);
    if (written && tag.text(WRITE_TOPIC).isEmpty()) {
      tag.refuse(WRITE_TOPIC, "is missing; name the topic on which the machine takes this value");
    }
    for (Setting<String> key : List.of(WRITE_TOPIC, WRITE_POINTER)) {
      if (!written && tag.text(key).isPresent()) {
        tag.refuse(key, "is set, but the tag has no write; add write, or take this away");
      }
    }
    for (Setting<String> key : List.of(ON, OFF)) {
      if (kind != Kind.FLAG && tag.text(key).isPresent()) {
        tag.refuse(key, "is only for a flag; add type: bool, or take this away");
      }
    }
    String on = tag.get(ON);
    String off = tag.get(OFF);
    if (on.equalsIgnoreCase(off)) {
      tag.refuse(OFF, "is the same as payload.true; give each its own word");
    }
    JsonPointer pointer = pointer(tag, POINTER);
    JsonPointer writePointer = pointer(tag, WRITE_POINTER);
    boolean trusts = tag.get(RETAINED).equals("good");
    return topic.map(
        name ->
            new TopicAddress(
                name, pointer, kind, trusts, on, off, writeTopic.orElse(""), writePointer));
  }

  @Override
  public Shape shape() {
    return Shape.VALUE;
  }

  @Override
  public String describe() {
    return ("topic " + topic + " " + pointer).strip()
        + (writeTopic.isEmpty()
            ? ""
            : (", written to " + writeTopic + " " + writePointer).stripTrailing());
  }

  private static Optional<String> topic(Settings tag, Setting<String> key) {
    Optional<String> topic = tag.find(key);
    if (topic.isPresent()
        && (!PLAIN_TOPIC.matcher(topic.get()).matches() || topic.get().startsWith("$share/"))) {
      tag.refuseValue(
          key, "one whole topic of up to 1,024 printable characters, without +, # or $share/");
      return Optional.empty();
    }
    return topic;
  }

  private static JsonPointer pointer(Settings tag, Setting<String> key) {
    Optional<JsonPointer> pointer = JsonPointer.parse(tag.get(key));
    if (pointer.isEmpty()) {
      tag.refuseValue(
          key, "a JSON Pointer such as /values/temp or /list/0; in a name, ~1 is / and ~0 is ~");
    }
    return pointer.orElse(JsonPointer.WHOLE);
  }
}
