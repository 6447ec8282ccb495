package org.faceplate.launcher.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A folder that one gateway has to itself. A file in it is replaced whole or not at all. What
 * cannot be written never throws: it is a {@link #fault}, and waits for {@link #retry}.
 */
public final class StateFolder implements AutoCloseable {
  private static final String UNFINISHED = ".part";
  private static final String CURE = "; free some space, or let the gateway's user write there";

  private final @Nullable Path root;
  private final @Nullable FileChannel lock;
  private final Optional<String> lastingFault;

  /** Each file that is still to be written, or with no content to be deleted. */
  private final Map<Path, Optional<byte[]>> pending = new LinkedHashMap<>();

  /** Why each file that was found damaged is not used. */
  private final Map<Path, String> damaged = new ConcurrentSkipListMap<>();

  private volatile Optional<String> failedWrite = Optional.empty();

  private StateFolder(
      @Nullable Path root, @Nullable FileChannel lock, Optional<String> lastingFault) {
    this.root = root;
    this.lock = lock;
    this.lastingFault = lastingFault;
  }

  /** Returns one that keeps nothing. */
  public static StateFolder none() {
    return new StateFolder(null, null, Optional.empty());
  }

  /**
   * Opens a folder, and makes it if need be.
   *
   * @throws Refusal if another gateway has it
   */
  public static StateFolder open(Path folder) throws Refusal {
    Path root = folder.toAbsolutePath().normalize();
    try {
      FileChannel lock = PrivateFiles.open(PrivateFiles.folder(root).resolve("lock"));
      if (lock.tryLock() == null) {
        lock.close();
        throw new Refusal(
            root
                + ": another gateway keeps its state here; stop that one, or name another folder"
                + " with --state");
      }
      return new StateFolder(root, lock, Optional.empty());
    } catch (IOException e) {
      return new StateFolder(
          root, null, Optional.of(cannotWrite(root, e) + ", and restart the gateway"));
    }
  }

  /** Opens systemd's state folder, or else the one for a configuration among the user's own. */
  public static StateFolder openDefault(Path configuration, Map<String, String> environment)
      throws Refusal {
    String fromSystemd = environment.getOrDefault("STATE_DIRECTORY", "");
    if (!fromSystemd.isEmpty()) {
      return open(Path.of(fromSystemd.split(":")[0]));
    }
    Path xdg = Path.of(environment.getOrDefault("XDG_STATE_HOME", ""));
    Path all =
        xdg.isAbsolute()
            ? xdg
            : Path.of(
                environment.getOrDefault("HOME", System.getProperty("user.home")),
                ".local",
                "state");
    try {
      return open(all.resolve("faceplate").resolve(nameFor(configuration)));
    } catch (Refusal inUse) {
      // Nobody has asked for that folder, so a second gateway on one configuration still runs.
      return new StateFolder(
          null, null, Optional.of("nothing is kept for the next start, as " + inUse.getMessage()));
    }
  }

  /** Returns a path in the folder, unless nothing is kept. It may be one that can only be read. */
  public Optional<Path> path(String relative) {
    return Optional.ofNullable(root).map(folder -> folder.resolve(relative));
  }

  /** Returns a file for a library to write itself, unless it cannot be made. */
  public Optional<Path> privateFile(String name) {
    if (root == null || !isOwned()) {
      return Optional.empty();
    }
    try {
      PrivateFiles.open(root.resolve(name)).close();
      return Optional.of(root.resolve(name));
    } catch (IOException shownByFault) {
      return Optional.empty();
    }
  }

  /** Makes a file a {@link #fault} until it is written again or deleted. */
  void reportDamaged(Path file, String why) {
    damaged.put(file, why);
  }

  /** Returns whether this gateway holds the folder's lock, and so may write there. */
  public boolean isOwned() {
    return lock != null;
  }

  /** Returns the names of the whole files in one of its folders. */
  public List<String> list(String relative) {
    return path(relative).map(folder -> folder.toFile().list()).stream()
        .flatMap(Stream::of)
        .filter(name -> !name.endsWith(UNFINISHED))
        .sorted()
        .toList();
  }

  /** Writes a file, and returns once it is on the disk or has failed. */
  public void write(String relative, byte[] content) {
    change(relative, Optional.of(content));
  }

  /** Deletes a file, if it is there. */
  public void delete(String relative) {
    change(relative, Optional.empty());
  }

  /** Tries again what could not be written. */
  public synchronized void retry() {
    Optional<String> failed = Optional.empty();
    for (Map.Entry<Path, Optional<byte[]>> change : new LinkedHashMap<>(pending).entrySet()) {
      try {
        apply(change.getKey(), change.getValue());
        pending.remove(change.getKey());
      } catch (IOException e) {
        failed = Optional.of(cannotWrite(change.getKey(), e));
      }
    }
    failedWrite = failed;
  }

  /**
   * Returns why not everything is being kept. Apps write their own files, so this also looks at the
   * disk.
   */
  public Optional<String> fault() {
    if (root == null || lastingFault.isPresent()) {
      return lastingFault;
    }
    if (failedWrite.isEmpty() && !hasRoom(root)) {
      return Optional.of(
          root + ": its disk is full or read-only, so changes are lost at a restart" + CURE);
    }
    damaged.keySet().removeIf(Files::notExists);
    return failedWrite.or(() -> damaged.values().stream().reduce((one, next) -> one + "\n" + next));
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
    }
  }

  /** Returns a file name for any text, and another for each other text. */
  public static String fileName(String text) {
    String plain = text.replaceAll("[^\\w.~-]", "_");
    return plain.equals(text)
            && text.length() <= 100
            && !text.startsWith(".")
            && !text.endsWith(UNFINISHED)
        ? text
        : plain.substring(Math.max(0, plain.length() - 60))
            + "-"
            + UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
  }

  private synchronized void change(String relative, Optional<byte[]> content) {
    if (root != null && isOwned()) {
      damaged.remove(root.resolve(relative));
      pending.put(root.resolve(relative), content);
      retry();
    }
  }

  private static void apply(Path file, Optional<byte[]> content) throws IOException {
    Path folder = requireNonNull(file.getParent());
    // An interrupted thread could not use a channel.
    boolean interrupted = Thread.interrupted();
    try {
      if (content.isPresent()) {
        Path part = PrivateFiles.folder(folder).resolve(file.getFileName() + UNFINISHED);
        try (FileChannel out = PrivateFiles.open(part, TRUNCATE_EXISTING)) {
          for (ByteBuffer rest = ByteBuffer.wrap(content.get()); rest.hasRemaining(); ) {
            out.write(rest);
          }
          out.force(true);
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } else if (!Files.exists(file) || !Files.deleteIfExists(file)) {
        return;
      }
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A RAM disk may report no size at all. */
  private static boolean hasRoom(Path folder) {
    return Files.isWritable(folder)
        && (folder.toFile().getUsableSpace() > 0 || folder.toFile().getTotalSpace() == 0);
  }

  private static String nameFor(Path configuration) {
    Path real;
    try {
      real = configuration.toRealPath();
    } catch (IOException reportedByTheGateway) {
      real = configuration.toAbsolutePath();
    }
    CRC32 sum = new CRC32();
    sum.update(real.toString().getBytes(UTF_8));
    return fileName(String.valueOf(real.getFileName())) + "-" + Long.toHexString(sum.getValue());
  }

  private static String cannotWrite(Path file, IOException cause) {
    return file + " cannot be written (" + cause + "), so changes are lost at a restart" + CURE;
  }
}
