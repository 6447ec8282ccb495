package org.faceplate.spi.chip;

import java.nio.file.Path;
import java.util.List;
import org.faceplate.spi.settings.Setting;

/** The settings of every device. Faceplate reads them, so a driver declares none of these. */
public final class DeviceSettings {
  private static final int DAY_MS = 86_400_000;

  /** The bus that the chip is on. */
  public static final Setting<String> BUS =
      Setting.text("bus", "The bus that the chip is on.")
          .required("name the bus that the chip is on, as in bus = main");

  /** The panel table. */
  public static final Setting<Path> PANEL =
      Setting.file("panel", "The panel table, relative to this configuration's folder.");

  /** What people call the panel. */
  public static final Setting<String> DESCRIPTION =
      Setting.text("description", "What people call this panel.");

  /** The time between full refreshes. */
  public static final Setting<Integer> REFRESH_MS =
      Setting.integer(
              "refresh.ms", 0, DAY_MS, "Milliseconds between full refreshes; 0 turns them off.")
          .orElse(2000);

  /** The time for each step of scrolling text. */
  public static final Setting<Integer> SCROLL_MS =
      Setting.integer("scroll.ms", 20, 60_000, "Milliseconds for each step of scrolling text.")
          .orElse(350);

  /** The time for which blinking things are on, and off. */
  public static final Setting<Integer> BLINK_MS =
      Setting.integer(
              "blink.ms", 20, 60_000, "Milliseconds for which blinking things are on, and off.")
          .orElse(500);

  /** The time without a key until sleep. */
  public static final Setting<Integer> SLEEP_AFTER_MS =
      Setting.integer(
              "sleep.after.ms", 0, DAY_MS, "Milliseconds without a key until sleep; 0 for never.")
          .orElse(0);

  /** The outputs that are low during sleep. */
  public static final Setting<List<String>> SLEEP_OUTPUTS =
      Setting.list(
              "sleep.outputs",
              "Outputs that go off in sleep and come back on waking, such as BACKLIGHT.")
          .orElse(List.of());

  /** The time for which the picture outlasts its driver or its screen manager. */
  public static final Setting<Integer> SWAP_MS =
      Setting.integer(
              "swap.ms",
              0,
              DAY_MS,
              "Milliseconds for which the picture stays while its driver or the screen manager is"
                  + " missing.")
          .orElse(10_000);

  /** What a stop does to the glass and the outputs. */
  public static final Setting<String> ON_STOP =
      Setting.choice(
              "on.stop", List.of("blank", "keep"), "What a stop does to the glass and the outputs.")
          .orElse("blank");

  /** Whether outputs may be switched from outside the gateway. */
  public static final Setting<Boolean> REMOTE_OUTPUTS =
      Setting.flag(
              "remote.outputs",
              "Whether its outputs may be switched from outside the gateway, as over MQTT.")
          .orElse(false);

  private DeviceSettings() {}

  /** Returns the choice among a driver's chips. */
  public static Setting<String> chip(List<String> chips) {
    return Setting.choice("chip", chips, "The chip.").orElse(chips.get(0));
  }

  static List<Setting<?>> all(List<String> chips) {
    return List.of(
        BUS,
        chip(chips),
        PANEL,
        DESCRIPTION,
        REFRESH_MS,
        SCROLL_MS,
        BLINK_MS,
        SLEEP_AFTER_MS,
        SLEEP_OUTPUTS,
        SWAP_MS,
        ON_STOP,
        REMOTE_OUTPUTS);
  }
}
