package org.faceplate.screens;

import java.time.Duration;
import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of the {@code faceplate.screens} configuration. */
@Component
public final class ScreensSettings implements ConfigurationCheck {
  static final String PID = "faceplate.screens";

  private static final Setting<Integer> ROTATE_MS =
      Setting.integer(
              "rotate.ms",
              0,
              86_400_000,
              "Milliseconds for each turn among screens of one priority; 0 for no turns.")
          .orElse(5000);

  static Duration turn(Settings settings) {
    return Duration.ofMillis(settings.get(ROTATE_MS));
  }

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate screens";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROTATE_MS);
  }

  @Override
  public List<String> check(Settings settings) {
    return List.of("turns of " + turn(settings).toMillis() + " ms");
  }
}
