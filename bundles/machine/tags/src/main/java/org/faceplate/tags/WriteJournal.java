package org.faceplate.tags;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives writes to the journal in order, and holds them while its bundle is away. */
final class WriteJournal {
  private static final Logger LOG = LoggerFactory.getLogger(WriteJournal.class);
  private static final int MOST_WAITING = 1000;

  /** Longer than the journal waits for its disk, and shorter than an entry waits for a write. */
  private static final Duration PATIENCE = Duration.ofSeconds(6);

  private record Entry(
      String tag, String event, List<String> details, CompletableFuture<Boolean> stored) {}

  private final Deadlines deadlines;
  private final Mailbox mailbox;
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private @Nullable Journal journal;
  private boolean everHadOne;

  WriteJournal(Deadlines deadlines, Executor pool) {
    this.deadlines = deadlines;
    mailbox = new Mailbox(pool, this::flush);
  }

  void use(@Nullable Journal next) {
    synchronized (this) {
      journal = next;
      everHadOne |= next != null;
    }
    mailbox.ring();
  }

  /** Returns what completes once the record is stored, or when there is no point in waiting. */
  CompletableFuture<Boolean> record(String tag, WriteResult result, String before, String after) {
    boolean saved = result.outcome() == SaveResult.SAVED;
    Entry entry =
        new Entry(
            tag,
            saved ? "WRITTEN" : result.outcome().name(),
            saved ? List.of(before, after) : List.of(before, after, result.reason()),
            new CompletableFuture<>());
    boolean expected;
    synchronized (this) {
      expected = everHadOne;
      if (waiting.size() == MOST_WAITING) {
        Entry lost = waiting.removeFirst();
        if (expected) {
          LOG.warn("The journal has no room for: {} {} {}", lost.tag, lost.event, lost.details);
        }
      }
      waiting.add(entry);
    }
    mailbox.ring();
    return expected
        ? deadlines.within(PATIENCE, entry.stored, false)
        : CompletableFuture.completedFuture(false);
  }

  private void flush() {
    while (true) {
      Journal present;
      Entry entry;
      synchronized (this) {
        present = journal;
        entry = present == null ? null : waiting.poll();
      }
      if (present == null || entry == null) {
        return;
      }
      Guard.logged(
          "The journal",
          () ->
              present
                  .append(entry.tag, entry.event, entry.details)
                  .onSuccess(stored -> entry.stored.complete(true))
                  .onFailure(thrown -> failed(present, entry)));
    }
  }

  /** A journal that is being replaced refuses, and the next one then gets the record. */
  @SuppressWarnings("ReferenceEquality")
  private void failed(Journal refusing, Entry entry) {
    synchronized (this) {
      if (journal != refusing) {
        waiting.addFirst(entry);
        mailbox.ring();
        return;
      }
    }
    LOG.warn("The journal did not store: {} {} {}", entry.tag, entry.event, entry.details);
    entry.stored.complete(false);
  }
}
