package org.faceplate.alarms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A disk that promises only what POSIX does: a file's bytes are safe once the file is forced, and
 * its name once its folder is.
 */
final class SimulatedDisk {
  private static final class Inode {
    boolean folder;
    byte[] written = {};
    byte[] forced = {};
  }

  final AtomicInteger forces = new AtomicInteger();
  volatile boolean full;

  /** Runs wherever the power could go: after each change, and before each force. */
  volatile Runnable atEachStep = () -> {};

  private final Path root;
  private final Map<Path, Inode> names = new TreeMap<>();
  private final Map<Path, Inode> forcedNames = new TreeMap<>();

  SimulatedDisk(Path root) {
    this.root = root;
  }

  Path root() {
    return new WatchedFileSystem(this).wrap(root);
  }

  void changed(Path path) throws IOException {
    if (!path.equals(root)) {
      Inode inode = names.computeIfAbsent(path, any -> new Inode());
      inode.folder = Files.isDirectory(path);
      inode.written = inode.folder ? inode.written : Files.readAllBytes(path);
    }
    atEachStep.run();
  }

  void moved(Path from, Path to) {
    names.put(to, names.remove(from));
    atEachStep.run();
  }

  void deleted(Path path) {
    names.remove(path);
  }

  void force(Path path) {
    atEachStep.run();
    forces.incrementAndGet();
    Inode inode = names.get(path);
    if (inode != null && !inode.folder) {
      inode.forced = inode.written;
      return;
    }
    forcedNames.keySet().removeIf(name -> path.equals(name.getParent()));
    names.keySet().stream()
        .filter(name -> path.equals(name.getParent()))
        .forEach(name -> forcedNames.put(name, names.get(name)));
  }

  /** Writes what a power cut now might leave into a new folder. */
  void cutPower(Random random, Path target) throws IOException {
    Files.createDirectories(target);
    // Names may reach the disk ahead of the bytes that they stand for.
    for (Map.Entry<Path, Inode> name : (random.nextBoolean() ? names : forcedNames).entrySet()) {
      Path copy = target.resolve(root.relativize(name.getKey()));
      Inode inode = name.getValue();
      if (!Files.isDirectory(copy.resolveSibling("."))) {
        continue;
      }
      if (inode.folder) {
        Files.createDirectory(copy);
      } else {
        int unforced = inode.written.length - inode.forced.length;
        Files.write(
            copy,
            unforced <= 0 || random.nextBoolean()
                ? inode.forced
                : Arrays.copyOf(inode.written, inode.forced.length + random.nextInt(unforced + 1)));
      }
    }
  }
}
