package org.faceplate.mqtt.command;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.screen.Priority;

/** What a message asks for. */
public sealed interface Command {
  /** Returns what its answer repeats. */
  Tag tag();

  /**
   * How a sender knows the answers to its message.
   *
   * @param ref the sender's own mark, or the empty string
   * @param id the screen's id, or the empty string
   */
  record Tag(String ref, String id) {
    /** The tag of a message that could not be read at all. */
    public static final Tag NONE = new Tag("", "");
  }

  /** Posts a screen, in place of any with the same id. */
  record Show(
      Tag tag,
      Drawing drawing,
      Priority priority,
      List<String> acknowledge,
      Duration guard,
      Optional<Duration> ttl,
      Optional<Instant> expires)
      implements Command {}

  /** Takes a screen away. */
  record Remove(Tag tag) implements Command {}

  /** Drives an output. */
  record Switch(Tag tag, String output, boolean on, Optional<Instant> expires) implements Command {}

  /** A message that cannot be obeyed, with the cause and the cure. */
  record Refused(Tag tag, String reason) implements Command {}
}
