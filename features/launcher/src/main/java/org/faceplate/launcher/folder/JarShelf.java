package org.faceplate.launcher.folder;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;

/**
 * The jars that there are for each bundle: the gateway's own, and copies of those in the folder.
 */
final class JarShelf {
  private final Path store;
  private final FolderFaults faults;

  /** Oldest first. */
  private final List<BundleJar> jars = new ArrayList<>();

  private final Set<Path> copies = new HashSet<>();
  private final Set<Path> unreadable = new HashSet<>();

  JarShelf(Path store, FolderFaults faults) {
    this.store = store;
    this.faults = faults;
  }

  void addShipped(BundleJar jar) {
    jars.add(jar);
  }

  /** Takes a file that is new or changed. If it is no bundle, what it held before stays. */
  Optional<BundleJar> put(Path file) {
    try {
      BundleJar read = BundleJar.read(file, copyOf(file));
      BundleJar jar =
          jars.stream()
              .filter(old -> old.file().equals(file))
              .findFirst()
              .map(read::succeeding)
              .orElse(read);
      remove(file);
      jars.add(jar);
      return Optional.of(jar);
    } catch (Refusal e) {
      faults.refuseJar(file, e.getMessage() + ". What runs is left as it is");
    } catch (IOException e) {
      faults.refuseJar(
          file,
          file
              + ": cannot be copied ("
              + e
              + "); let the gateway's user read it, and check the disk");
    }
    unreadable.add(file);
    return Optional.empty();
  }

  /** Returns whether a file's last content could not be taken. */
  boolean isUnreadable(Path file) {
    return unreadable.contains(file);
  }

  /** Takes the copy of what a file held before the start, unless it has held a bundle since. */
  Optional<BundleJar> putBack(Path file, Path kept) {
    if (jars.stream().anyMatch(jar -> jar.file().equals(file))) {
      return Optional.empty();
    }
    try {
      BundleJar jar = BundleJar.read(file, copyOf(kept));
      jars.add(jar);
      return Optional.of(jar);
    } catch (Refusal | IOException copyIsDamagedToo) {
      return Optional.empty();
    }
  }

  /** Returns a jar that a file held before the start, or nothing if its copy is damaged. */
  Optional<BundleJar> recall(BundleJar successor, Path kept) {
    try {
      return Optional.of(BundleJar.read(successor.file(), copyOf(kept)).succeeding(successor));
    } catch (Refusal | IOException e) {
      return Optional.empty();
    }
  }

  private Path copyOf(Path file) throws IOException {
    Path copy = Files.createTempFile(Files.createDirectories(store), "", ".jar");
    copies.add(copy);
    return Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
  }

  void remove(Path file) {
    jars.removeIf(jar -> jar.file().equals(file));
    unreadable.remove(file);
    faults.clear(file);
  }

  /** Returns the newest jar of each identity. */
  Map<String, BundleJar> newest() {
    Map<String, BundleJar> newest = new LinkedHashMap<>();
    jars.forEach(jar -> newest.put(jar.identity(), jar));
    return newest;
  }

  /** Returns the jar of the same identity that came before one. */
  Optional<BundleJar> before(BundleJar jar) {
    return jars.stream()
        .takeWhile(other -> !other.equals(jar))
        .filter(other -> other.identity().equals(jar.identity()))
        .reduce((older, newer) -> newer);
  }

  /** Deletes the copies that are neither on the shelf nor among some others. */
  void tidy(Stream<BundleJar> needed) {
    Set<Path> kept = Stream.concat(jars.stream(), needed).map(BundleJar::content).collect(toSet());
    copies.removeIf(copy -> !kept.contains(copy) && copy.toFile().delete());
  }
}
