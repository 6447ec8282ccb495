package org.faceplate.mqtt;

import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.function.Consumer;
import org.faceplate.mqtt.command.Command.Tag;

/** The way back to the sender of one command. Used only on the loop. */
final class Reply {
  /** What became of a command. */
  enum Result {
    SHOWN,
    WAITING,
    REPLACED,
    REMOVED,
    SWITCHED,
    REFUSED,
    EXPIRED,
    ACKNOWLEDGED
  }

  private final Tag tag;

  private final Consumer<String> publisher;
  private boolean answered;

  Reply(Tag tag, Consumer<String> publisher) {
    this.tag = tag;

    this.publisher = publisher;
  }

  /** Answers the command, unless that has been done. */
  void answer(Result result, String reason) {
    if (!answered) {
      tell(result, "reason", reason);
    }
  }

  /** Says what has become of the command, whether it has been answered or not. */
  void tell(Result result, String member, String value) {
    JsonObject json = new JsonObject();
    json.addProperty("result", result.name().toLowerCase(Locale.ROOT));
    addUnlessEmpty(json, "id", tag.id());
    addUnlessEmpty(json, "ref", tag.ref());
    addUnlessEmpty(json, member, value);

    answered = true;
    publisher.accept(json.toString());
  }

  private static void addUnlessEmpty(JsonObject json, String member, String value) {
    if (!value.isEmpty()) {
      json.addProperty(member, value);
    }
  }
}
