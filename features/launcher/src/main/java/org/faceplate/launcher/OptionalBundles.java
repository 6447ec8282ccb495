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
import org.faceplate.launcher.folder.WatchedFolder;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the bundles that cost time and memory and do nothing unconfigured, each once it has a
 * configuration or a panel file.
 */
final class OptionalBundles implements ConfigurationListener {
  private static final Logger LOG = LoggerFactory.getLogger(OptionalBundles.class);
  private static final String MQTT = "faceplate.mqtt";

  /**
   * The PID that each serves. Besides these, {@code faceplate.NAME} loads the jars of {@code
   * extras/NAME}.
   */
  private static final Map<String, String> PIDS =
      Map.of(
          "org.faceplate.lines.linux", "faceplate.bus.linux",
          "org.faceplate.lines.pi4j", "faceplate.bus.pi4j",
          "org.faceplate.mqtt", MQTT,
          "org.faceplate.web", WebPage.PID,
          "org.faceplate.demo", "org.faceplate.demo");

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

  /** What an app may use with no panel file. */
  private static final List<String> FOR_APPS = List.of("org.faceplate.alarms");

  private final BundleContext context;
  private final Map<String, Bundle> waiting = new ConcurrentHashMap<>();
  private final Map<String, Path> extras = new ConcurrentHashMap<>();

  OptionalBundles(BundleContext context, Path extrasFolder) throws IOException {
    this.context = context;
    for (Path folder :
        Files.isDirectory(extrasFolder) ? Main.list(extrasFolder) : List.<Path>of()) {
      extras.put("faceplate." + folder.getFileName(), folder);
    }
  }

  /** Starts one of the gateway's bundles, unless it is optional. */
  void startOrDefer(Bundle bundle) throws BundleException {
    String name = bundle.getSymbolicName();
    String pid = FOR_PANEL_FILES.contains(name) ? name : PIDS.get(name);
    if (pid == null) {
      bundle.start();
    } else {
      waiting.put(pid, bundle);
    }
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
    } else if (files.stream().anyMatch(BundleJar::isJar)) {
      FOR_APPS.forEach(this::need);
    }
  }

  /** Starts what serves a PID, if that has not been done. */
  void need(String pid) {
    if (pid.equals("faceplate.demo.plc")) {
      need("org.faceplate.demo");
    }
    List<Bundle> bundles = new ArrayList<>();
    Optional.ofNullable(waiting.remove(pid)).ifPresent(bundles::add);
    Path folder = extras.remove(pid);
    try {
      for (Path jar : folder == null ? List.<Path>of() : Main.list(folder)) {
        bundles.add(context.installBundle(jar.toUri().toString()));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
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
