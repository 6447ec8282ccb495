package org.faceplate.launcher.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.faceplate.launcher.state.StateFolder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder's files that are not in use, for the status. The launcher can replace any bundle and
 * so shares no class with them; each fault is a map of text.
 */
final class FolderFaults implements Supplier<List<Map<String, String>>> {
  private static final Logger LOG = LoggerFactory.getLogger(FolderFaults.class);

  private final Map<Path, Map<String, String>> faults = new ConcurrentHashMap<>();
  private final AtomicInteger underWay = new AtomicInteger();

  private final StateFolder state;

  FolderFaults(StateFolder state) {
    this.state = state;
  }

  void register(BundleContext context) {
    context.registerService(
        Supplier.class.getName(),
        this,
        FrameworkUtil.asDictionary(Map.of("faceplate.folder.faults", true)));
  }

  void refuseConfiguration(Path file, String reason) {
    put(file, "REFUSED", "CONFIGURATION_REFUSED", reason);
  }

  void refuseJar(Path file, String reason) {
    put(file, "REFUSED", "JAR_REFUSED", reason);
  }

  void rolledBack(Path file, String reason) {
    put(file, "DEGRADED", "ROLLED_BACK", reason);
  }

  void clear(Path file) {
    faults.remove(file);
  }

  /** Counts changes of jars that have begun or ended, so that {@code hmi:await} waits for them. */
  void underWay(int more) {
    underWay.addAndGet(more);
  }

  @Override
  public List<Map<String, String>> get() {
    List<Map<String, String>> all = new ArrayList<>(faults.values());
    state.fault().ifPresent(why -> all.add(report("state", "DEGRADED", "STATE_NOT_KEPT", why)));
    if (underWay.get() > 0) {
      all.add(report("jars", "STARTING", "STARTING", "a jar is being installed or rolled back"));
    }
    return all;
  }

  private void put(Path file, String state, String code, String reason) {
    Map<String, String> fault = report(String.valueOf(file.getFileName()), state, code, reason);
    if (!fault.equals(faults.put(file, fault))) {
      LOG.error("{}", reason);
    }
  }

  private static Map<String, String> report(String name, String state, String code, String reason) {
    return Map.of("name", name, "state", state, "code", code, "reason", reason);
  }
}
