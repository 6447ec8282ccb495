package org.faceplate.keys;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The devices that are locked out, kept in a file so that they outlast an update of this bundle.
 */
public final class Locks {
  private static final Logger LOG = LoggerFactory.getLogger(Locks.class);

  private final Set<String> devices = ConcurrentHashMap.newKeySet();
  private final @Nullable Path file;
  private final String framework;

  /** Reads the locks that were left in a file during this run of the framework, given by its id. */
  public Locks(@Nullable Path file, String framework) {
    this.file = file;
    this.framework = framework;
    try {
      List<String> lines =
          file == null || !Files.exists(file) ? List.of() : Files.readAllLines(file);
      if (lines.indexOf(framework) == 0) {
        devices.addAll(lines.subList(1, lines.size()));
      }
    } catch (IOException e) {
      LOG.warn("Key locks cannot be read from {}, so none is set", file, e);
    }
  }

  boolean contains(String device) {
    return devices.contains(device);
  }

  synchronized void set(String device, boolean locked) {
    if ((locked ? devices.add(device) : devices.remove(device)) && file != null) {
      try {
        Files.write(file, Stream.concat(Stream.of(framework), devices.stream()).toList());
      } catch (IOException e) {
        LOG.warn("Key locks cannot be written to {}, so they end with this bundle", file, e);
      }
    }
  }
}
