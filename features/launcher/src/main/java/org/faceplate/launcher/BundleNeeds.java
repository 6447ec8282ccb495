package org.faceplate.launcher;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** What makes the gateway start each optional bundle: a PID, a panel file or an app. */
final class BundleNeeds {
  /** The folder has a panel file. No PID has a space. */
  static final String PANEL_FILE = "a panel file";

  /** A jar has been dropped or installed. It may use alarms, health checks and any driver. */
  static final String APP = "an app";

  static final String MQTT = "faceplate.mqtt";

  /** The bundle {@code org.faceplate.driver.lcNNNNN} serves {@code faceplate.lcNNNNN}. */
  private static final String DRIVER = "org.faceplate.driver.lc";

  /** In the order of their start. {@code tags} reads panel files, and must find the rest. */
  private static final List<Map.Entry<String, Set<String>>> TABLE =
      List.of(
          Map.entry("org.faceplate.lines.linux", Set.of("faceplate.bus.linux")),
          Map.entry("org.faceplate.lines.pi4j", Set.of("faceplate.bus.pi4j")),
          Map.entry("org.faceplate.web", Set.of(WebPage.PID)),
          Map.entry("org.faceplate.demo", Set.of("org.faceplate.demo", "faceplate.demo.plc")),
          Map.entry("org.faceplate.mqtt", Set.of(MQTT)),
          Map.entry("com.fazecast.jSerialComm", Set.of(PANEL_FILE)),
          Map.entry("org.faceplate.modbus", Set.of(PANEL_FILE)),
          Map.entry("org.faceplate.alarms", Set.of(PANEL_FILE, APP)),
          Map.entry("org.faceplate.operator", Set.of(PANEL_FILE)),
          Map.entry("org.faceplate.tags", Set.of(PANEL_FILE)),
          Map.entry("org.faceplate.health", Set.of("faceplate.health", APP)));

  private BundleNeeds() {}

  /** Returns what needs a bundle; nothing if every gateway runs it. */
  static Set<String> of(String bundle) {
    if (bundle.startsWith(DRIVER)) {
      return Set.of(bundle.replace(DRIVER, "faceplate.lc"), "faceplate.chip", APP);
    }
    int row = rank(bundle);
    return row < TABLE.size() ? TABLE.get(row).getValue() : Set.of();
  }

  /** Returns a number that is lower for a bundle that starts earlier. */
  static int rank(String bundle) {
    int row = 0;
    while (row < TABLE.size() && !TABLE.get(row).getKey().equals(bundle)) {
      row++;
    }
    return row;
  }
}
