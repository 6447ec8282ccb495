package org.faceplate.tags;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.FileWatch;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.Leniency;

/** One panel file of the folder: the version that runs, and why the one on disk does not. */
final class WatchedFile {
  record Version(TextFile text, FileReading reading) {}

  private final Path path;
  private final LastGoodText lastGood;
  private final StatusLog log = new StatusLog(WatchedFile.class);
  private FileWatch watch = new FileWatch(Map.of());
  private Optional<Version> running = Optional.empty();
  private Optional<Version> candidate = Optional.empty();
  private String stamp = "";
  private List<String> faults = List.of();

  /** The sections that it began to run without, and whose readers have since refused it. */
  private List<String> refusedSections = List.of();

  WatchedFile(Path path, LastGoodText lastGood) {
    this.path = path;
    this.lastGood = lastGood;
  }

  Path path() {
    return path;
  }

  boolean hasSettledChange() {
    return watch.hasSettledChange();
  }

  boolean isRefused() {
    return !faults.isEmpty();
  }

  Optional<FileReading> running() {
    return running.map(Version::reading);
  }

  Optional<FileReading> candidate() {
    return candidate.map(Version::reading);
  }

  /**
   * Reads the file. If it is good it becomes the candidate, which the other files may still refuse.
   */
  void read(PluginSet plugins) {
    stamp = TextFile.stamp(path);
    Map<Path, String> stamps = new HashMap<>(Map.of(path, stamp));
    FileReading reading;
    refusedSections = List.of();
    try {
      TextFile text = TextFile.read(path);
      reading = read(text, plugins);
      candidate =
          reading.faults().isEmpty() ? Optional.of(new Version(text, reading)) : Optional.empty();
      if (candidate.isEmpty() && running.isPresent() && running.get().text.equals(text)) {
        Set<String> stillUnread = reading.unreadSections().keySet();
        refusedSections =
            running.get().reading.unreadSections().keySet().stream()
                .filter(section -> !stillUnread.contains(section))
                .toList();
      }
    } catch (Refusal e) {
      reading = FileReading.refused(path, e);
    }
    faults = reading.faults();
    stamps.putAll(reading.stamps());
    watch = new FileWatch(stamps);
  }

  /** Drops the candidate. */
  void refuse(List<String> conflicts) {
    candidate = Optional.empty();
    faults = isRefused() ? faults : conflicts;
  }

  /** Lets plug-ins that have come since read the last good text of a file that is refused. */
  void readLastGood(PluginSet plugins) {
    running
        .map(Version::text)
        .or(() -> lastGood.read(path))
        .map(text -> new Version(text, read(text, plugins)))
        .filter(version -> version.reading.faults().isEmpty())
        .ifPresent(version -> candidate = Optional.of(version));
  }

  /** Returns whether the candidate has the text that runs already. */
  boolean isUnchanged() {
    return candidate.map(Version::text).equals(running.map(Version::text));
  }

  /** Returns whether it has changed since it was read, and so may be half written. */
  boolean isBeingEdited() {
    return !TextFile.stamp(path).equals(stamp);
  }

  /** Runs the candidate, if there is one. */
  void accept() {
    candidate.ifPresent(
        next ->
            running
                .filter(old -> old.text.equals(next.text))
                .ifPresent(old -> next.reading.keepPlansOf(old.reading)));
    Optional<TextFile> before = running.map(Version::text);
    running = candidate.or(() -> running);
    candidate = Optional.empty();
    if (!running.map(Version::text).equals(before)) {
      lastGood.keep(path, running.map(Version::text));
    }
    log.note(String.valueOf(path.getFileName()), status());
  }

  void forget() {
    lastGood.keep(path, Optional.empty());
  }

  Status status() {
    if (running.isEmpty()) {
      return Status.refused(String.join("\n", faults));
    }
    FileReading reading = running.get().reading;
    return Status.online(
            String.join(
                "\n",
                Stream.concat(Stream.of(reading.summary()), reading.warnings().stream()).toList()))
        .with(
            Optional.of(faults)
                .filter(some -> !some.isEmpty())
                .map(some -> refusal(String.join("\n", some))))
        .with(
            Problem.ofAll(
                ReasonCode.BUNDLE_MISSING,
                reading.unreadSections().entrySet().stream()
                    .filter(section -> !refusedSections.contains(section.getKey()))
                    .map(Map.Entry::getValue)
                    .limit(1)
                    .toList()));
  }

  private Problem refusal(String why) {
    return refusedSections.isEmpty()
        ? Problem.refusedEdit(why)
        : new Problem(
            ReasonCode.CONFIGURATION_REFUSED,
            "it runs without "
                + String.join(", ", refusedSections)
                + " until its faults are mended:\n"
                + why);
  }

  private FileReading read(TextFile text, PluginSet plugins) {
    if (running.isPresent()) {
      return read(text, plugins, Leniency.after(running.get().reading));
    }
    // Without its driver, only the way it is used shows whether a tag with no type is a flag.
    FileReading reading = read(text, plugins, Leniency.atFirst(TagInfo.Kind.NUMBER));
    if (reading.faults().isEmpty()
        || reading.sources().stream().allMatch(source -> source.served().isPresent())) {
      return reading;
    }
    FileReading withFlags = read(text, plugins, Leniency.atFirst(TagInfo.Kind.FLAG));
    return withFlags.faults().isEmpty() ? withFlags : read(text, plugins, Leniency.NONE);
  }

  private FileReading read(TextFile text, PluginSet plugins, Leniency leniency) {
    return FileReading.read(path, text, plugins.drivers(), plugins.readers(), leniency);
  }
}
