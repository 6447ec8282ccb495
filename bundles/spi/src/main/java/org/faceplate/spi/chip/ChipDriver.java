package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A driver: the one service that describes a family of chips. Faceplate does the rest for each
 * configuration with its PID: the Display and the Keypad, refresh, key reads, status and hot swap.
 *
 * <p>A driver needs no thread, no lock and no life cycle. Whatever it throws becomes the device's
 * status. It is called under no lock and never on a bus's thread, but may be called for several
 * devices at once.
 */
@ConsumerType
public interface ChipDriver extends Configurable {
  /** Returns the values of the setting {@code chip}, in lower case, with the default first. */
  List<String> chips();

  /**
   * Reads the chip's own settings. The chip is used only if no fault was noted in them, so a bad
   * value needs no care here.
   */
  Chip configure(Board board);

  /** Returns the setting {@code chip}. A driver that takes other names than its own replaces it. */
  default Setting<String> chipSetting() {
    return DeviceSettings.chip(chips());
  }

  /** Returns the text of a chip file for one of its chips, which {@code faceplate chips} prints. */
  default Optional<String> chipFile(String chip) {
    return Optional.empty();
  }

  @Override
  default List<Setting<?>> commonSettings() {
    return DeviceSettings.all(chips());
  }
}
