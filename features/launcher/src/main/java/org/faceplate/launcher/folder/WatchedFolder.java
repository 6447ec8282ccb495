package org.faceplate.launcher.folder;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.launcher.state.KeptConfigurations;
import org.faceplate.launcher.state.StateFolder;
import org.faceplate.spi.settings.TextFile;
import org.faceplate.tags.file.FileReading;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the folder twice a second, and applies the files that have stopped changing. */
public final class WatchedFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WatchedFolder.class);
  private static final long LOOK_MILLIS = 500;
  private static final long SETTLE_MILLIS = 200;

  /** How many looks a change waits for other files that are still being written. */
  private static final int MOST_UNSETTLED_LOOKS = 10;

  private final Path folder;
  private final StateFolder state;
  private final KeptConfigurations kept;
  private final Consumer<Set<Path>> onFiles;
  private final CfgInstaller configurations;
  private final DroppedJars jars;
  private final Semaphore wake = new Semaphore(0);
  private final Thread thread = new Thread(this::watch, "faceplate-folder");
  private final Map<Path, String> applied = new HashMap<>();
  private Map<Path, String> seen = Map.of();
  private int unsettledLooks;
  private volatile boolean closed;

  /**
   * Creates one that does nothing yet.
   *
   * @param shipped the gateway's own bundles, by their jars
   * @param store an empty folder for copies of the jars that run
   * @param onFiles is told which files there are, after each change
   */
  public WatchedFolder(
      Path folder,
      BundleContext context,
      Map<Path, Bundle> shipped,
      Path store,
      StateFolder state,
      KeptConfigurations kept,
      Consumer<Set<Path>> onFiles) {
    this.onFiles = onFiles;
    this.folder = folder;
    this.state = state;
    this.kept = kept;
    FolderFaults faults = new FolderFaults(state);
    faults.register(context);
    configurations = new CfgInstaller(context, faults);
    jars = new DroppedJars(context, shipped, store, new KeptJars(state), faults, wake::release);
  }

  /** Returns whether a file is one that the bundle org.faceplate.tags reads. */
  public static boolean isPanelFile(Path file) {
    // A constant, so that no class of that bundle is loaded from the class path.
    return file.toString().endsWith(FileReading.ENDING);
  }

  /** Applies the whole folder, and then goes on watching it. */
  public void start() throws IOException {
    seen = stamps();
    // Plug-ins go first, so that no configuration is refused for lack of one.
    jars.changed(only(BundleJar::isJar, seen.keySet()), seen::containsKey);
    only(CfgFile::isCfg, seen.keySet()).stream()
        .filter(file -> !kept.isEdited(file))
        .forEach(this::apply);
    onFiles.accept(seen.keySet());
    applied.putAll(seen);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
    wake.release();
  }

  private void watch() {
    while (!closed) {
      try {
        if (wake.tryAcquire(seen.equals(applied) ? LOOK_MILLIS : SETTLE_MILLIS, MILLISECONDS)) {
          wake.drainPermits();
        } else {
          look();
        }
        if (!closed) {
          jars.watchTrials();
          state.retry();
        }
      } catch (IOException | OutOfMemoryError passing) {
        // A folder that cannot be listed is not an empty one, so what runs is left as it is.
      } catch (InterruptedException | RuntimeException e) {
        if (!closed) {
          LOG.error("A change in {} cannot be applied", folder, e);
        }
      }
    }
  }

  private void look() throws IOException {
    Map<Path, String> before = seen;
    seen = stamps();
    // Files that are copied together are applied together, since a jar may need the next.
    unsettledLooks = seen.equals(before) ? 0 : unsettledLooks + 1;
    if (unsettledLooks > 0 && unsettledLooks < MOST_UNSETTLED_LOOKS) {
      return;
    }
    Set<Path> changed = new HashSet<>(applied.keySet());
    changed.addAll(seen.keySet());
    changed.removeIf(
        file ->
            Objects.equals(seen.get(file), applied.get(file))
                || !Objects.equals(seen.get(file), before.get(file)));
    if (changed.isEmpty()) {
      return;
    }
    // Configurations go first, so that a jar that is tried again finds them mended.
    only(CfgFile::isCfg, changed).stream()
        .sorted(Comparator.comparing(seen::containsKey))
        .forEach(this::apply);
    jars.changed(only(BundleJar::isJar, changed), seen::containsKey);
    onFiles.accept(seen.keySet());
    changed.forEach(file -> applied.compute(file, (unused, old) -> seen.get(file)));
  }

  private void apply(Path file) {
    kept.apply(file, () -> configurations.changed(file, seen.containsKey(file)));
  }

  private Map<Path, String> stamps() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  (CfgFile.isCfg(file) || BundleJar.isJar(file) || isPanelFile(file))
                      && Files.isRegularFile(file))
          .collect(Collectors.toMap(file -> file, TextFile::stamp));
    }
  }

  /** Oldest first, since the newest jar of a bundle is the one to run. */
  private static List<Path> only(Predicate<Path> kind, Set<Path> files) {
    Map<Path, Long> times =
        files.stream()
            .filter(kind)
            .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    return times.keySet().stream()
        .sorted(
            Comparator.<Path, Long>comparing(times::get).thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
