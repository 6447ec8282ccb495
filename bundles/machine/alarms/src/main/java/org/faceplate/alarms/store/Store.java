package org.faceplate.alarms.store;

import static java.time.temporal.ChronoUnit.MILLIS;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongFunction;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Stores changes in the order in which they come, and reports each once it is on the disk. What
 * comes during one force shares the next. A disk that fails or hangs is a {@link #fault}, and
 * changes are then reported all the same. No method but {@link #close} waits for the disk.
 */
public final class Store {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration RETRY = Duration.ofSeconds(10);
  private static final String LOSS = ", so new alarm states and records are lost at a restart; ";

  private final Time time;
  private final Contents contents;
  private final Mailbox writer;
  private final Worker.Task reporter;
  private final Worker.Task deadline;
  private final Worker.Task retry;
  private final List<Entry> unwritten = new ArrayList<>();
  private final Deque<Runnable> awaitingDisk = new ArrayDeque<>();
  private final Deque<Runnable> reportable = new ArrayDeque<>();
  private volatile Runnable afterReports = () -> {};
  private @Nullable JournalFile file;
  private Optional<String> fault = Optional.empty();
  private Optional<String> remark = Optional.empty();
  private int linesInFile;
  private boolean mustReplace;
  private boolean mayTry = true;
  private boolean probed;
  private boolean writing;
  private boolean hanging;
  private long reportedSequence;

  /** Creates one that keeps that many records, and has no file yet. */
  public Store(Time time, Worker worker, Executor pool, int capacity) {
    this.time = time;
    contents = new Contents(capacity);
    writer = new Mailbox(pool, this::write);
    reporter = worker.task(true, this::report);
    deadline = worker.task(true, this::stopWaiting);
    retry = worker.task(false, this::tryAgain);
  }

  /** Sets what runs on the worker after each group of reports, and when the fault changes. */
  public void afterEachGroup(Runnable listener) {
    afterReports = listener;
  }

  /** Reads the file in a folder, before any change, and returns the alarms that were not normal. */
  public synchronized List<StoredAlarm> open(Path folder) {
    JournalFile opened = new JournalFile(folder);
    try {
      JournalFile.Found found = opened.read(contents::add);
      linesInFile = found.lines();
      mustReplace = !found.appendable();
      file = opened;
      remark = Damage.remark(opened, found);
      contents.skip(found.damaged());
    } catch (JournalFile.NewerFormatException e) {
      fail(opened, e.getMessage() + LOSS + "run the newer release, or move the file away");
    } catch (IOException e) {
      fail(opened, "cannot be read (" + e + ")" + LOSS + "mend that, and restart the gateway");
    }
    reportedSequence = contents.lastSequence();
    remark.ifPresent(text -> record("journal", "REPAIRED", List.of(text), any -> Optional.empty()));
    // Also with nothing to write, so that a read-only disk shows before the first alarm.
    writer.ring();
    return contents.alarms();
  }

  /** Adds a record, and with it the alarm that a function makes of its sequence number. */
  public synchronized JournalRecord record(
      String subject,
      String event,
      List<String> details,
      LongFunction<Optional<StoredAlarm>> alarm) {
    long sequence = contents.lastSequence() + 1;
    JournalRecord record =
        new JournalRecord(sequence, time.wall().truncatedTo(MILLIS), subject, event, details);
    add(new Entry(alarm.apply(sequence), Optional.of(record)));
    afterStoring(() -> noteReported(sequence));
    return record;
  }

  /** Stores a change of an alarm that is no event for the journal. */
  public synchronized void keep(StoredAlarm alarm) {
    add(new Entry(Optional.of(alarm), Optional.empty()));
  }

  /** Runs a report on the worker, in order, once all that came before it is stored. */
  public synchronized void afterStoring(Runnable report) {
    if (hanging || (!writing && unwritten.isEmpty() && awaitingDisk.isEmpty())) {
      reportable.add(report);
      reporter.runIn(0);
    } else {
      awaitingDisk.add(report);
      writer.ring();
    }
  }

  /** Returns the latest records that have been reported, oldest first. */
  public synchronized List<JournalRecord> latest(int count) {
    return contents.latest(count, reportedSequence);
  }

  /** Returns the sequence number of the last record that has been reported. */
  public synchronized long reportedSequence() {
    return reportedSequence;
  }

  /** Returns why changes are not being stored, with the cure. */
  public synchronized Optional<String> fault() {
    return fault;
  }

  /** Returns what was dropped from the file as it was opened. */
  public synchronized Optional<String> remark() {
    return remark;
  }

  /** Stores and reports what is waiting, and then leaves the file to whoever opens it next. */
  public void close() {
    synchronized (this) {
      mayTry = true;
    }
    writer.ringAndWait(time, PATIENCE);
    CompletableFuture<Boolean> reported = new CompletableFuture<>();
    synchronized (this) {
      file = null;
      awaitingDisk.add(() -> reported.complete(true));
      release(awaitingDisk.size());
    }
    time.await(reported, PATIENCE);
  }

  private void add(Entry entry) {
    contents.add(entry);
    if (unwritten.size() > contents.mostLines()) {
      unwritten.clear();
      mustReplace = true;
    }
    unwritten.add(entry);
    writer.ring();
  }

  /** One round of the writer. */
  private void write() {
    JournalFile target;
    List<Entry> entries;
    boolean replacing;
    int reports;
    synchronized (this) {
      target = file;
      reports = awaitingDisk.size();
      boolean needless = unwritten.isEmpty() && !mustReplace && probed;
      if (target == null || !mayTry || needless) {
        unwritten.clear();
        release(reports);
        return;
      }
      replacing = mustReplace || linesInFile + unwritten.size() > contents.mostLines();
      entries = replacing ? contents.entries() : List.copyOf(unwritten);
      linesInFile = entries.size() + (replacing ? 0 : linesInFile);
      unwritten.clear();
      mustReplace = false;
      probed = true;
      writing = true;
      deadline.runIn(PATIENCE.toNanos());
    }
    Throwable failure = null;
    try {
      if (replacing) {
        target.replace(entries);
      } else {
        target.append(entries);
      }
    } catch (Throwable thrown) {
      failure = thrown;
    }
    written(target, replacing, reports, failure);
  }

  private synchronized void written(
      JournalFile target, boolean replaced, int reports, @Nullable Throwable failure) {
    deadline.cancel();
    // What waited for a hanging disk has been released already.
    int waiting = hanging ? 0 : reports;
    writing = false;
    hanging = false;
    if (failure == null) {
      fault = Optional.empty();
      release(waiting);
      return;
    }
    // After a failed write or force, nobody knows what the file holds.
    mustReplace = true;
    if (!replaced) {
      writer.ring();
      return;
    }
    fail(
        target,
        "cannot be written (%s)%sfree some space, or let the gateway's user write there"
            .formatted(Guard.describe(failure), LOSS));
    mayTry = false;
    retry.runIn(RETRY.toNanos());
    release(waiting);
  }

  private synchronized void stopWaiting() {
    if (writing && file != null) {
      hanging = true;
      fail(file, "waits for a disk that does not answer" + LOSS + "check the disk");
      release(awaitingDisk.size());
    }
  }

  private synchronized void tryAgain() {
    mayTry = true;
    writer.ring();
  }

  private void fail(JournalFile failed, String why) {
    fault = Optional.of(failed.path() + " " + why);
  }

  private void release(int reports) {
    for (int i = 0; i < reports && !awaitingDisk.isEmpty(); i++) {
      reportable.add(awaitingDisk.remove());
    }
    reporter.runIn(0);
  }

  private void report() {
    List<Runnable> reports;
    synchronized (this) {
      reports = List.copyOf(reportable);
      reportable.clear();
    }
    reports.forEach(report -> Guard.logged("A report of a change", report));
    afterReports.run();
  }

  private synchronized void noteReported(long sequence) {
    reportedSequence = sequence;
  }
}
