package org.faceplate.tags;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.threads.Watchers;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.Plugin;
import org.faceplate.tags.file.TagSpec;
import org.jspecify.annotations.Nullable;

/** Runs a folder's panel files with the plug-ins that it is given. It needs no framework. */
public final class TagHost implements Reporter, AutoCloseable {
  private static final Duration LOOK = Duration.ofMillis(300);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** What a host needs of the gateway around it. */
  public interface Surroundings {
    /** Those of a test: no registry, and panels that are always up. */
    Surroundings NONE = new Surroundings() {};

    /** Registers a tag, and returns what withdraws it. */
    default Runnable publish(Tag tag) {
      return () -> {};
    }

    /** Returns whether pictures reach any of these devices. */
    default boolean isAnyUp(List<String> devices) {
      return true;
    }

    /** Returns a text that is different at each start of the framework. */
    default String run() {
      return "";
    }
  }

  private record FileState(Path path, Status status, List<TagSpec> tags) {}

  private final Scheduling scheduling;
  private final PanelFolder folder;
  private final Watchers watchers;
  private final WriteJournal journal;
  private final KeptValues kept;
  private final RunningTags tags;
  private final Mailbox rounds;
  private final Worker.Task timer;
  private final List<Plugin<SourceDriver>> drivers = new CopyOnWriteArrayList<>();
  private final List<Plugin<SectionReader<?>>> readers = new CopyOnWriteArrayList<>();
  private final Map<Plugin<SectionReader<?>>, RunningReader> runningReaders =
      new ConcurrentHashMap<>();
  private final AtomicBoolean lookDue = new AtomicBoolean(true);
  private volatile List<FileState> states = List.of();
  private volatile boolean started;
  private volatile boolean closed;

  /**
   * Creates one that does nothing until it is started.
   *
   * @param dataFolder where it stores kept values
   */
  public TagHost(Time time, Path folder, Path dataFolder, Surroundings surroundings) {
    scheduling = Scheduling.on(time);
    this.folder =
        new PanelFolder(
            folder, new LastGoodText(dataFolder.resolve("last-good"), surroundings.run()));
    watchers = new Watchers(scheduling.pool());
    journal = new WriteJournal(scheduling.deadlines(), scheduling.pool());
    kept = new KeptValues(dataFolder.resolve("kept"), scheduling);
    tags =
        new RunningTags(
            scheduling, surroundings, watchers, new Writes(journal, scheduling.pool()), kept);
    rounds = new Mailbox(scheduling.pool(), this::round);
    timer = scheduling.worker().task(false, this::look);
  }

  /** Reads the folder, and then goes on watching it. */
  public void start() {
    started = true;
    rounds.ringAndWait(scheduling.time(), PATIENCE);
    timer.runIn(LOOK.toNanos());
  }

  /** Adds a driver that is never rolled back. */
  public void add(SourceDriver driver) {
    add(driver, driver.getClass().getName(), why -> {});
  }

  /** Adds a reader that is never rolled back. */
  public void add(SectionReader<?> reader) {
    add(reader, reader.getClass().getName(), why -> {});
  }

  void add(SourceDriver driver, String bundle, Consumer<String> rollBack) {
    drivers.add(plugin(driver, bundle, rollBack));
    rounds.ring();
  }

  void add(SectionReader<?> reader, String bundle, Consumer<String> rollBack) {
    Plugin<SectionReader<?>> plugin = plugin(reader, bundle, rollBack);
    runningReaders.put(plugin, new RunningReader(plugin, scheduling));
    readers.add(plugin);
    rounds.ring();
  }

  /** Removes a driver, and returns once its sources are closed. Their tags stay, and are bad. */
  public void remove(SourceDriver driver) {
    take(drivers, driver).ifPresent(tags::closeSourcesOf);
    rounds.ring();
  }

  /** Removes a reader. */
  public void remove(SectionReader<?> reader) {
    take(readers, reader).map(runningReaders::remove).ifPresent(RunningReader::stop);
    rounds.ring();
  }

  /** Sets the journal, or with null says that it has gone. */
  public void journal(@Nullable Journal present) {
    journal.use(present);
  }

  /** Returns a tag of a running file. */
  public Optional<Tag> tag(String name) {
    return tags.tag(name);
  }

  Watchers watchers() {
    return watchers;
  }

  @Override
  public List<Report> reports() {
    List<Report> reports = new ArrayList<>(tags.reports());
    for (FileState file : states) {
      Status status = file.status.with(kept.problem(file.tags));
      for (RunningReader reader : runningReaders.values()) {
        status = status.with(reader.problem());
      }
      reports.add(
          status.report(
              Report.Kind.SERVICE,
              String.valueOf(file.path.getFileName()),
              false,
              Report.Facts.configuredBy(file.path.toString())
                  .asPanelFile(FileReading.nameOf(file.path)),
              Map.of(),
              Map.of()));
    }
    return reports;
  }

  /** Stops every source and withdraws the tags. The readers are left running. */
  @Override
  public void close() {
    closed = true;
    timer.cancel();
    runningReaders.values().forEach(RunningReader::stop);
    kept.close();
    tags.stop();
    // Writes that are still open end as unknown, while the journal can yet be told.
    scheduling.deadlines().endAll();
    rounds.ringAndWait(scheduling.time(), PATIENCE);
    scheduling.pool().close();
    scheduling.deadlines().close();
    scheduling.worker().close();
  }

  private void look() {
    if (!closed) {
      timer.runIn(LOOK.toNanos());
      lookDue.set(true);
      rounds.ring();
    }
  }

  private void round() {
    if (closed) {
      tags.apply(Map.of());
      states = List.of();
      return;
    }
    PluginSet plugins = new PluginSet(List.copyOf(drivers), List.copyOf(readers));
    if (!started || !folder.update(plugins, lookDue.getAndSet(false))) {
      return;
    }
    Map<Path, FileReading> running = new LinkedHashMap<>();
    folder
        .files()
        .forEach(file -> file.running().ifPresent(reading -> running.put(file.path(), reading)));
    tags.apply(running);
    states =
        folder.files().stream()
            .map(
                file ->
                    new FileState(
                        file.path(),
                        file.status(),
                        file.running().map(FileReading::tags).orElse(List.of())))
            .toList();
    plugins.readers().stream()
        .flatMap(reader -> Stream.ofNullable(runningReaders.get(reader)))
        .forEach(reader -> reader.give(folder.files()));
  }

  private <T> Plugin<T> plugin(T service, String bundle, Consumer<String> rollBack) {
    return new Plugin<>(
        service,
        bundle,
        Optional.of(new ForeignQuestion(scheduling.time(), scheduling.pool(), PATIENCE)),
        rollBack);
  }

  @SuppressWarnings("ReferenceEquality") // A plug-in's equals is foreign code.
  private static <T> Optional<Plugin<T>> take(List<Plugin<T>> plugins, T service) {
    Optional<Plugin<T>> found =
        plugins.stream().filter(plugin -> plugin.service() == service).findFirst();
    found.ifPresent(plugins::remove);
    return found;
  }
}
