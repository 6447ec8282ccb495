package org.faceplate.spi.lines;

import java.util.List;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A back end: the one service that describes a kind of lines. For each configuration with its PID,
 * Faceplate opens the lines, retries while that fails, publishes the bus and reports on it.
 *
 * <p>Its PID begins with {@code faceplate.bus.}. Whatever it throws becomes the bus's status.
 */
@ConsumerType
public interface LinesBackEnd extends Configurable {
  /**
   * Reads a configuration without touching hardware. The plan is used only if no fault was noted in
   * the settings.
   */
  LinesPlan plan(Settings settings);

  @Override
  default List<Setting<?>> commonSettings() {
    return List.of(BusSettings.CLOCK_KHZ, BusSettings.CLOCK_IDLE);
  }
}
