package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.MINUTES;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.WriteResult;
import org.osgi.util.promise.Promise;

/** The commands that read and write tags. */
record TagCommands(Registry registry) {
  /** A write has a deadline of its own, which a source with long time-outs puts far away. */
  private static final long WRITE_MINUTES = 10;

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:tags [TAG]",
            "Lists tags with quality and value; one with its raw words, address and age",
            this::list),
        new Command(
            "hmi:write TAG VALUE",
            "Writes a tag and reads it back; fails unless the value was saved",
            this::write));
  }

  /** Returns a tag's line of the list. Only a good value is in it. */
  static String line(TagInfo info, Reading reading) {
    String rest = reading.value().map(value -> withUnit(info, value)).orElse(reading.reason());
    return Call.oneLine(info.name() + " " + reading.quality() + " " + rest).strip();
  }

  /** Returns the words that a tag takes as values; none if it takes only numbers or any text. */
  static List<String> words(TagInfo info) {
    return info.kind() == TagInfo.Kind.FLAG && info.states().isEmpty()
        ? List.of("true", "false")
        : List.copyOf(info.states().values());
  }

  private static String withUnit(TagInfo info, Object value) {
    return value instanceof String text
        ? '"' + text + '"'
        : info.format(value) + " " + (info.stateOf(value).isPresent() ? "" : info.unit());
  }

  private void list(Call call) {
    if (call.optional(0).isPresent()) {
      Tag tag = registry.tag(call.text(0));
      call.print(line(tag.info(), tag.read()));
      tag.details().forEach((key, value) -> call.print(key + ": " + Call.oneLine(value)));
      return;
    }
    List<Tag> tags = List.copyOf(registry.tags.get().values());
    tags.forEach(tag -> call.print(line(tag.info(), tag.read())));
    if (tags.isEmpty()) {
      call.print(
          registry.hasPanelFile()
              ? "there are no tags; look at hmi:list"
              : "there are no tags; declare them in a NAME.hmi.yaml");
    }
  }

  private void write(Call call) throws InterruptedException {
    String name = call.text(0);
    WriteResult result = outcome(registry.tag(name).write(call.text(1)));
    switch (result.outcome()) {
      case SAVED -> call.print(name + " saved");
      case REFUSED ->
          throw new IllegalStateException(
              "the write to " + name + " was refused: " + result.reason());
      default ->
          throw new IllegalStateException(
              "it is unknown whether "
                  + name
                  + " was saved: "
                  + result.reason()
                  + "; look at hmi:tags "
                  + name
                  + " before you write again");
    }
  }

  private static WriteResult outcome(Promise<WriteResult> write) throws InterruptedException {
    try {
      return write.toCompletionStage().toCompletableFuture().get(WRITE_MINUTES, MINUTES);
    } catch (ExecutionException e) {
      return WriteResult.unknown(String.valueOf(e.getCause()));
    } catch (TimeoutException e) {
      return WriteResult.unknown("no answer came in " + WRITE_MINUTES + " min");
    }
  }
}
