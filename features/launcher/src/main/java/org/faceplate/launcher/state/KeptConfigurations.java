package org.faceplate.launcher.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.apache.felix.cm.PersistenceManager;
import org.apache.felix.cm.file.ConfigurationHandler;
import org.faceplate.spi.settings.TextFile;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Config Admin's storage. All is held in memory, so that no disk can stop a panel. What did not
 * come from a .cfg file also goes to the state folder, and is used at the next start unless its
 * file has come, changed or gone meanwhile.
 */
@SuppressWarnings({
  "rawtypes",
  "unchecked",
  "JdkObsolete"
}) // Felix's interface has raw dictionaries.
public final class KeptConfigurations implements PersistenceManager {
  /** What the framework property {@code felix.cm.pm} calls this. */
  private static final String NAME = "faceplate";

  private static final String FOLDER = "configurations/";
  private static final String CHECKSUM = ":faceplate.file.checksum:";
  private static final String NO_FILE = "none";

  /** Felix's mark of a configuration that has no properties yet. */
  private static final String EMPTY = "_felix_.cm.newConfiguration";

  private final Path watched;
  private final StateFolder state;
  private final Map<String, Map<String, Object>> all = new ConcurrentHashMap<>();
  private final Set<Path> edited = new HashSet<>();
  private final Map<Thread, Path> applying = new ConcurrentHashMap<>();

  /** Reads what was kept for the gateway that watches a folder. */
  public KeptConfigurations(Path watched, StateFolder state) {
    this.watched = watched;
    this.state = state;
    state.list(FOLDER).forEach(name -> restore(FOLDER + name));
  }

  /** Offers this to Config Admin, which waits for it. */
  public void register(BundleContext context) {
    context.registerService(
        PersistenceManager.class, this, FrameworkUtil.asDictionary(Map.of(PROPERTY_NAME, NAME)));
  }

  /**
   * Returns whether a file is as it was when its configuration was last edited through Config
   * Admin, before this start.
   */
  public boolean isEdited(Path file) {
    return edited.contains(file);
  }

  /** Returns the PID, or else the factory PID, of each configuration. */
  public List<String> pids() {
    return all.entrySet().stream()
        .map(one -> one.getValue().getOrDefault("service.factoryPid", one.getKey()).toString())
        .toList();
  }

  /** Runs what gives Config Admin a file's content, which then needs no keeping. */
  public void apply(Path file, Runnable update) {
    applying.put(Thread.currentThread(), file);
    try {
      update.run();
    } finally {
      applying.remove(Thread.currentThread());
    }
  }

  @Override
  public boolean exists(String pid) {
    return all.containsKey(pid);
  }

  @Override
  public Dictionary load(String pid) {
    return new Hashtable<>(all.getOrDefault(pid, Map.of()));
  }

  @Override
  public Enumeration getDictionaries() {
    return Collections.enumeration(all.values().stream().map(Hashtable::new).toList());
  }

  @Override
  public void store(String pid, Dictionary dictionary) throws IOException {
    Map<String, Object> properties =
        new HashMap<>(FrameworkUtil.asMap((Dictionary<String, Object>) dictionary));
    Map<String, Object> before = all.put(pid, Map.copyOf(properties));
    if (!properties.containsKey(Constants.SERVICE_PID) || properties.containsKey(EMPTY)) {
      return;
    }
    Path file = fileOf(properties);
    if (file.equals(applying.get(Thread.currentThread()))) {
      state.delete(FOLDER + StateFolder.fileName(pid));
    } else if (!properties.equals(before)) {
      properties.put(CHECKSUM, checksum(file));
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      ConfigurationHandler.write(text, new Hashtable<>(properties));
      state.write(FOLDER + StateFolder.fileName(pid), text.toByteArray());
    }
  }

  @Override
  public void delete(String pid) {
    all.remove(pid);
    state.delete(FOLDER + StateFolder.fileName(pid));
  }

  private void restore(String kept) {
    Path path = state.path(kept).orElseThrow();
    try (InputStream in = Files.newInputStream(path)) {
      Map<String, Object> properties =
          new HashMap<>(
              FrameworkUtil.asMap((Dictionary<String, Object>) ConfigurationHandler.read(in)));
      Path file = fileOf(properties);
      if (checksum(file).equals(properties.remove(CHECKSUM))) {
        all.put(String.valueOf(properties.get(Constants.SERVICE_PID)), properties);
        edited.add(file);
      } else {
        state.delete(kept);
      }
    } catch (IOException | RuntimeException e) {
      state.reportDamaged(
          path,
          path
              + ": cannot be read ("
              + e
              + "); make that configuration again, or delete this file");
    }
  }

  /** Returns the file that would make this configuration, whether it is there or not. */
  private Path fileOf(Map<String, Object> properties) throws IOException {
    if (!(properties.get(Constants.SERVICE_PID) instanceof String pid)) {
      throw new IOException("it has no PID");
    }
    try {
      return watched.resolve(
          (properties.containsKey("service.factoryPid") ? pid.replaceFirst("~", "-") : pid)
              + ".cfg");
    } catch (InvalidPathException noFileCanHaveThatName) {
      return watched;
    }
  }

  private static String checksum(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > TextFile.MOST_BYTES) {
        return NO_FILE;
      }
      CRC32 sum = new CRC32();
      sum.update(Files.readAllBytes(file));
      return Long.toHexString(sum.getValue());
    } catch (IOException e) {
      return NO_FILE;
    }
  }
}
