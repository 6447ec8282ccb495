package org.faceplate.spi.lines;

import java.util.List;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Setting;

/**
 * The settings of every bus, which {@link LinesPlan#wiring(Settings, Wiring.DataOut, Set, boolean)}
 * reads.
 */
final class BusSettings {
  static final Setting<Integer> CLOCK_KHZ =
      Setting.integer("clock.khz", 1, Wiring.FASTEST_KHZ, "The clock for writes, in kHz.")
          .orElse(500);
  static final Setting<String> CLOCK_IDLE =
      Setting.choice("clock.idle", List.of("high", "low"), "The level at which CL rests.")
          .orElse("high");

  private BusSettings() {}
}
