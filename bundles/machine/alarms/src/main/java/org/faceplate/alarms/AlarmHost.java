package org.faceplate.alarms;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.faceplate.alarms.rules.AlarmsSection;
import org.faceplate.alarms.rules.Rule;
import org.faceplate.alarms.store.Store;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.threads.Watchers;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** The alarms and the journal, without a framework. */
public final class AlarmHost implements Reporter, AutoCloseable {
  /** How many records the journal keeps. */
  public static final int RECORDS = 10_000;

  private static final Duration FILES_DUE = Duration.ofSeconds(30);

  private final Time time;
  private final long startedAt;
  private final Worker worker;
  private final Pool pool;
  private final Executor tagWriters;
  private final ShownAlarms shown = new ShownAlarms();
  private final StatusLog log = new StatusLog(AlarmHost.class);
  private final Watchers watchers;
  private final Signal alarmWatchers;
  private final Signal journalWatchers;
  private final Store store;
  private final AlarmTable table;
  private final FileAlarms files;
  private final Replies replies;
  private final Alarms alarms;
  private final Journal journal;
  private final SectionReader<List<Rule>> reader = new AlarmsSection(this::run);
  private boolean hasHeardOfFiles;

  /** Only the worker touches it. */
  private long announcedSequence;

  /** Reads what is stored in a folder, and starts. */
  public AlarmHost(Time time, Path dataFolder) {
    this(time, Optional.of(dataFolder), RECORDS);
  }

  /** Starts with a journal of any size. Without a folder, nothing is stored. */
  public AlarmHost(Time time, Optional<Path> dataFolder, int records) {
    this.time = time;
    startedAt = time.nanos();
    worker = time.worker("alarms");
    pool = time.pool("alarm");
    tagWriters = new BoundedExecutor(pool);
    watchers = new Watchers(pool);
    alarmWatchers = new Signal(watchers);
    journalWatchers = new Signal(watchers);
    store = new Store(time, worker, pool, records);
    table = new AlarmTable(store, shown);
    files = new FileAlarms(time, worker, pool, table);
    replies = new Replies(table, store, pool);
    alarms = new AlarmService(table, shown, replies, alarmWatchers::add, this::acknowledged);
    journal = new JournalService(store, replies, journalWatchers::add);
    store.afterEachGroup(this::announce);
    synchronized (table) {
      dataFolder.ifPresent(folder -> store.open(folder).forEach(table::restore));
    }
  }

  /** Starts one that stores nothing, for tests. */
  public static AlarmHost inMemory(Time time) {
    return new AlarmHost(time, Optional.empty(), RECORDS);
  }

  /** Returns the service. */
  public Alarms alarms() {
    return alarms;
  }

  /** Returns the service. */
  public Journal journal() {
    return journal;
  }

  /** Returns what reads and runs the {@code alarms} of panel files. */
  public SectionReader<List<Rule>> reader() {
    return reader;
  }

  /** Takes a tag whose service has come. */
  public void add(Tag tag) {
    add(tag.info().name(), tag);
  }

  /** Lets go of a tag whose service has gone. */
  public void remove(Tag tag) {
    remove(tag.info().name(), tag);
  }

  /** Leaves the files' alarms as they are from now on. */
  void stopJudging() {
    synchronized (table) {
      files.close();
    }
  }

  Watchers watchers() {
    return watchers;
  }

  void add(String name, Tag tag) {
    synchronized (table) {
      files.values().add(name, tag);
    }
  }

  void remove(String name, Tag tag) {
    synchronized (table) {
      files.values().remove(name, tag);
    }
  }

  /** A gateway that has never had an alarm or a record says nothing of them. */
  @Override
  public List<Report> reports() {
    if (!isInUse()) {
      return List.of();
    }
    List<Alarm> all = shown.all();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("active", "" + all.stream().filter(alarm -> alarm.state().isActive()).count());
    details.put(
        "unacknowledged",
        "" + all.stream().filter(alarm -> alarm.state().needsAcknowledging()).count());
    details.put("unknown", "" + all.stream().filter(Alarm::unknown).count());
    details.put("last record", "" + store.reportedSequence());
    store.remark().ifPresent(remark -> details.put("remark", remark));
    return List.of(status().report(Report.Kind.SERVICE, "alarms", details, Map.of()));
  }

  /** Stores what is waiting, and stops. The states stay for the next start. */
  @Override
  public void close() {
    replies.close();
    stopJudging();
    store.close();
    watchers.forget(type -> true);
    worker.close();
    pool.close();
  }

  private void run(Map<String, List<Rule>> plans, Set<String> refused) {
    synchronized (table) {
      hasHeardOfFiles = true;
      files.run(plans, refused);
    }
  }

  /** The write follows the storing, so a kill between them can lose it but never repeat it. */
  private void acknowledged(AlarmRow row) {
    files
        .onAcknowledge(row)
        .ifPresent(write -> store.afterStoring(() -> tagWriters.execute(() -> write(write))));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The journal tells how a write has ended.
  private void write(Rule.Write write) {
    Optional<Tag> tag;
    synchronized (table) {
      tag = files.values().tag(write.tag());
    }
    if (tag.isPresent()) {
      tag.get().write(write.value());
    } else {
      journal.append(
          write.tag(), "REFUSED", List.of("?", write.text(), "the tag's service is not running"));
    }
  }

  private void announce() {
    if (shown.takeChange()) {
      alarmWatchers.signal();
    }
    if (announcedSequence != store.reportedSequence()) {
      announcedSequence = store.reportedSequence();
      journalWatchers.signal();
    }
    if (isInUse()) {
      log.note("The alarm service", status());
    }
  }

  private boolean isInUse() {
    synchronized (table) {
      return files.runsAny() || store.reportedSequence() > 0;
    }
  }

  private Status status() {
    synchronized (table) {
      Status status =
          Status.online("the alarms and the journal")
              .with(store.fault().map(why -> new Problem(ReasonCode.STATE_NOT_KEPT, why)))
              .with(Problem.ofAll(ReasonCode.NAME_TAKEN, table.clashes()));
      if (table.countOfApps() >= AlarmService.MOST_OF_APPS) {
        status = status.with(new Problem(ReasonCode.APP_FAILED, AlarmService.tooMany()));
      }
      if (!hasHeardOfFiles
          && time.nanos() - startedAt > FILES_DUE.toNanos()
          && table.rows().stream().anyMatch(row -> row.owner.asFile().isPresent())) {
        status =
            status.with(
                new Problem(
                    ReasonCode.BUNDLE_MISSING,
                    "no panel file is read, so their alarms are held; start org.faceplate.tags"));
      }
      return status;
    }
  }
}
