package org.faceplate.spi.keypad;

import java.util.List;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The one service that describes a kind of keypad, such as buttons on an I/O expander. For each
 * configuration with its PID, Faceplate opens the keypad, retries while that fails, gives its keys
 * to the key-event admin and reports on it. Whatever it throws becomes that status.
 */
@ConsumerType
public interface KeypadDriver extends Configurable {
  /** The device whose keys these count as. Faceplate reads it. */
  Setting<String> DEVICE =
      Setting.text("device", "The device whose keys these count as.")
          .required("name the panel that these keys belong to, as in device = front");

  /**
   * Reads a configuration without touching hardware. The plan is used only if no fault was noted in
   * the settings.
   */
  KeypadPlan plan(Settings settings);

  @Override
  default List<Setting<?>> commonSettings() {
    return List.of(DEVICE);
  }
}
