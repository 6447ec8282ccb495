package org.faceplate.tags;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.spi.settings.TextFile;
import org.faceplate.tags.file.FileReading;
import org.jspecify.annotations.Nullable;

/** The folder's panel files, and which version of each runs. For one thread at a time. */
final class PanelFolder {
  private final Path folder;
  private final LastGoodText lastGood;
  private final Map<Path, WatchedFile> files = new TreeMap<>();
  private @Nullable Map<Path, String> lastListing;
  private PluginSet plugins = PluginSet.NONE;

  PanelFolder(Path folder, LastGoodText lastGood) {
    this.folder = folder.toAbsolutePath().normalize();
    this.lastGood = lastGood;
  }

  Collection<WatchedFile> files() {
    return files.values();
  }

  /**
   * Takes in the files that have changed, and returns whether anything has.
   *
   * @param looking whether to look at the disk. A file has settled when two looks find it the same
   */
  boolean update(PluginSet present, boolean looking) {
    boolean arrivals = present.hasMoreThan(plugins);
    boolean changed = !present.equals(plugins);
    plugins = present;
    files
        .values()
        .forEach(
            file ->
                file.running()
                    .ifPresent(reading -> reading.keepOnly(present.drivers(), present.readers())));
    Set<WatchedFile> edited = new HashSet<>();
    if (looking) {
      changed |= look(edited);
    }
    if (!changed) {
      return false;
    }
    for (WatchedFile file : files.values()) {
      if (edited.contains(file) || ((arrivals || file.isRefused()) && !file.isBeingEdited())) {
        file.read(plugins);
      }
    }
    dropConflicts();
    files.values().stream()
        .filter(file -> file.candidate().isEmpty() && (arrivals || file.running().isEmpty()))
        .forEach(file -> file.readLastGood(plugins));
    dropConflicts();
    files.values().forEach(WatchedFile::accept);
    return true;
  }

  private boolean look(Set<WatchedFile> edited) {
    Map<Path, String> listing;
    try (Stream<Path> all = Files.list(folder)) {
      listing = all.filter(FileReading::isPanelFile).collect(toMap(file -> file, TextFile::stamp));
    } catch (IOException | UncheckedIOException passing) {
      // A folder that cannot be listed is not an empty one, so what runs is left as it is.
      return false;
    }
    boolean first = lastListing == null;
    Map<Path, String> before = Objects.requireNonNullElse(lastListing, listing);
    lastListing = listing;
    List<WatchedFile> gone =
        files.values().stream()
            .filter(file -> !listing.containsKey(file.path()) && !before.containsKey(file.path()))
            .toList();
    gone.forEach(file -> requireNonNull(files.remove(file.path())).forget());
    listing.forEach(
        (path, stamp) -> {
          WatchedFile known = files.get(path);
          if (known == null ? stamp.equals(before.get(path)) : known.hasSettledChange()) {
            edited.add(files.computeIfAbsent(path, unused -> new WatchedFile(path, lastGood)));
          }
        });
    return first || !gone.isEmpty() || !edited.isEmpty();
  }

  /** Files that change together are judged together, so that a tag can move from one to another. */
  private void dropConflicts() {
    // A file that already runs keeps its names against a new one, and the first against a later.
    List<WatchedFile> weakestFirst =
        files.values().stream()
            .sorted(
                Comparator.comparing(WatchedFile::isUnchanged)
                    .thenComparing(file -> file.running().isPresent())
                    .thenComparing(WatchedFile::path, Comparator.reverseOrder()))
            .toList();
    for (boolean again = true; again; ) {
      again = false;
      for (WatchedFile file : weakestFirst) {
        List<String> conflicts =
            file.candidate().map(reading -> conflicts(file, reading)).orElse(List.of());
        if (!conflicts.isEmpty()) {
          file.refuse(conflicts);
          again = true;
          break;
        }
      }
    }
  }

  private List<String> conflicts(WatchedFile file, FileReading reading) {
    return files.values().stream()
        .filter(other -> !other.equals(file))
        .flatMap(other -> other.candidate().or(other::running).stream())
        .flatMap(other -> reading.conflictsWith(other).stream())
        .toList();
  }
}
