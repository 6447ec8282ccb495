package org.faceplate.tags;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Problem;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.tags.file.TagSpec;

/** The tags that the gateway stores itself. A value changes only once it is on the disk. */
final class KeptValues {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int MOST_WAITING = 1000;

  private final Path folder;
  private final Scheduling scheduling;
  private final Mailbox mailbox;
  private final Queue<Runnable> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private final Object disk = new Object();
  private volatile boolean closed;

  KeptValues(Path folder, Scheduling scheduling) {
    this.folder = folder;
    this.scheduling = scheduling;
    mailbox = new Mailbox(scheduling.pool(), this::work);
  }

  /** Gives a tag its stored value. One that cannot be read never gives way to the file's first. */
  void bind(LiveTag tag, TagSpec spec) {
    String name = spec.info().name();
    LiveTag.Binding binding = new LiveTag.Binding(spec, (raw, readBack) -> write(tag, spec, raw));
    if (tag.binding().spec().conversion().equals(spec.conversion())
        && tag.binding().spec().keep().equals(spec.keep())
        && tag.read().isGood()) {
      tag.bind(binding, true);
      return;
    }
    synchronized (disk) {
      try {
        // A value from before the tag became another kind means nothing now, and stays on the disk.
        tag.bind(
            binding,
            KeptFile.of(folder, name)
                .read()
                .filter(stored -> stored.getClass() == spec.keep().orElseThrow().getClass())
                .or(spec::keep),
            "");
        faults.remove(name);
      } catch (IOException | IllegalArgumentException e) {
        String why = "its stored value cannot be read: " + e.getMessage();
        faults.put(name, name + ": " + why);
        tag.bind(binding, Optional.empty(), why);
      }
    }
  }

  Optional<Problem> problem(List<TagSpec> tags) {
    return faults.isEmpty()
        ? Optional.empty()
        : Problem.ofAll(
            ReasonCode.STATE_NOT_KEPT,
            tags.stream()
                .filter(tag -> tag.keep().isPresent())
                .flatMap(tag -> Stream.ofNullable(faults.get(tag.info().name())))
                .limit(5)
                .toList());
  }

  /** Waits for a write that has begun, so that the next version of the bundle reads its value. */
  void close() {
    closed = true;
    mailbox.ringAndWait(scheduling.time(), PATIENCE);
  }

  private CompletableFuture<WriteAnswer> write(LiveTag tag, TagSpec spec, Object raw) {
    CompletableFuture<WriteAnswer> answer = new CompletableFuture<>();
    if (!waiting.offer(
        () ->
            answer.complete(
                closed || answer.isDone()
                    ? new WriteAnswer.Refused("its bundle has stopped")
                    : store(tag, spec, raw)))) {
      return CompletableFuture.completedFuture(
          new WriteAnswer.Refused("too many writes wait for the disk"));
    }
    mailbox.ring();
    return scheduling
        .deadlines()
        .within(PATIENCE, answer, new WriteAnswer.Unknown("the disk does not answer"));
  }

  private void work() {
    for (Runnable write = waiting.poll(); write != null; write = waiting.poll()) {
      write.run();
    }
  }

  private WriteAnswer store(LiveTag tag, TagSpec spec, Object raw) {
    String name = spec.info().name();
    KeptFile file = KeptFile.of(folder, name);
    synchronized (disk) {
      boolean replaced = false;
      try {
        file.replace(raw);
        replaced = true;
        file.forceFolders();
        faults.remove(name);
        return new WriteAnswer.ReadBack(raw);
      } catch (IOException e) {
        String why =
            "it cannot be stored ("
                + Guard.describe(e)
                + "); free some room, or let the gateway write there";
        faults.put(name, name + ": " + why);
        return replaced ? new WriteAnswer.Unknown(why) : new WriteAnswer.Refused(why);
      } finally {
        if (replaced) {
          tag.takeKept(raw, spec.info().kind());
        }
      }
    }
  }
}
