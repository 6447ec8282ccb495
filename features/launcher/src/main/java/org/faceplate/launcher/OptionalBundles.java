package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.launcher.folder.DroppedUrls;
import org.faceplate.launcher.folder.WatchedFolder;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the bundles that cost time and memory and do nothing unconfigured, each once it has a
 * configuration or a panel file.
 */
final class OptionalBundles implements ConfigurationListener, BundleListener {
  private static final Logger LOG = LoggerFactory.getLogger(OptionalBundles.class);
  private static final String MQTT = "faceplate.mqtt";
  private static final String HEALTH = "faceplate.health";

  /** The bundle {@code org.faceplate.driver.lcNNNNN} serves {@code faceplate.lcNNNNN}. */
  private static final String DRIVER = "org.faceplate.driver.lc";

  private static final String DRIVERS_PID = "faceplate.lc";

  /**
   * The PID that each serves. Besides these, {@code faceplate.NAME} loads the jars of {@code
   * extras/NAME}.
   */
  private static final Map<String, String> PIDS =
      Map.of(
          "org.faceplate.lines.linux",
          "faceplate.bus.linux",
          "org.faceplate.lines.pi4j",
          "faceplate.bus.pi4j",
          "org.faceplate.mqtt",
          MQTT,
          "org.faceplate.health",
          HEALTH,
          "org.faceplate.web",
          WebPage.PID,
          "org.faceplate.demo",
          "org.faceplate.demo");

  /**
   * What runs panel files, in the order of their start. The last reads them, and finds the rest.
   */
  private static final List<String> FOR_PANEL_FILES =
      List.of(
          "com.fazecast.jSerialComm",
          "org.faceplate.modbus",
          "org.faceplate.alarms",
          "org.faceplate.operator",
          "org.faceplate.tags");

  /** What an app may use with no panel file and no configuration. */
  private static final List<String> FOR_APPS = List.of("org.faceplate.alarms", HEALTH);

  private final BundleContext context;
  private final String extrasUri;
  private final Map<String, Bundle> waiting = new ConcurrentHashMap<>();
  private final Map<String, Path> extras = new ConcurrentHashMap<>();

  OptionalBundles(BundleContext context, Path extrasFolder) throws IOException {
    this.context = context;
    extrasUri = extrasFolder.toUri().toString();
    for (Path folder :
        Files.isDirectory(extrasFolder) ? Main.list(extrasFolder) : List.<Path>of()) {
      extras.put("faceplate." + folder.getFileName(), folder);
    }
  }

  /** Keeps one of the gateway's bundles for later if it is optional, and returns whether it is. */
  boolean defer(Bundle bundle) {
    String name = bundle.getSymbolicName();
    String pid = FOR_PANEL_FILES.contains(name) ? name : PIDS.get(name);
    if (name.startsWith(DRIVER)) {
      pid = name.replace(DRIVER, DRIVERS_PID);
    }
    if (pid != null) {
      waiting.put(pid, bundle);
    }
    return pid != null;
  }

  /** Starts what a folder's panel files and apps need, if that has not been done. */
  void needFor(Set<Path> files) {
    // Without its driver, a source that only lacks its broker would have the whole file refused.
    if (waiting.containsKey(MQTT)
        && files.stream()
            .filter(WatchedFolder::isPanelFile)
            .anyMatch(OptionalBundles::mentionsMqtt)) {
      need(MQTT);
    }
    if (files.stream().anyMatch(WatchedFolder::isPanelFile)) {
      FOR_PANEL_FILES.forEach(this::need);
    }
    if (files.stream().anyMatch(BundleJar::isJar)) {
      needForApps();
    }
  }

  /** An app that is installed at the shell needs the same as one in the folder. */
  @Override
  public void bundleChanged(BundleEvent event) {
    String location = event.getBundle().getLocation();
    if (event.getType() == BundleEvent.INSTALLED
        && !location.startsWith(extrasUri)
        && !location.startsWith(DroppedUrls.of(""))) {
      needForApps();
    }
  }

  private void needForApps() {
    FOR_APPS.forEach(app -> start(app, null));
    needDrivers();
  }

  /** Starts what serves a PID, if that has not been done. */
  void need(String pid) {
    if (pid.equals("faceplate.demo.plc")) {
      need("org.faceplate.demo");
    }
    if (pid.equals("faceplate.chip")) {
      needDrivers();
    }
    start(pid, extras.remove(pid));
  }

  private void needDrivers() {
    waiting.keySet().stream()
        .filter(pid -> pid.startsWith(DRIVERS_PID))
        .sorted()
        .forEach(this::need);
  }

  private void start(String pid, @Nullable Path folder) {
    List<Bundle> bundles = new ArrayList<>();
    Optional.ofNullable(waiting.remove(pid)).ifPresent(bundles::add);
    try {
      for (Path jar : folder == null ? List.<Path>of() : Main.list(folder)) {
        bundles.add(context.installBundle(jar.toUri().toString()));
      }
      for (Bundle bundle : bundles) {
        // A dropped jar may have started it already, and may hang with its lock.
        if (bundle.getState() == Bundle.INSTALLED || bundle.getState() == Bundle.RESOLVED) {
          bundle.start();
        }
      }
    } catch (BundleException | IOException | IllegalStateException e) {
      LOG.error("The bundles that serve {} cannot start", pid, e);
    }
  }

  private static boolean mentionsMqtt(Path panelFile) {
    try {
      return TextFile.read(panelFile).text().toLowerCase(Locale.ROOT).contains("mqtt");
    } catch (Refusal toldByItsReader) {
      return false;
    }
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (event.getType() == ConfigurationEvent.CM_UPDATED) {
      need(Objects.requireNonNullElse(event.getFactoryPid(), event.getPid()));
    }
  }
}
