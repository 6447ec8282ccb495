package org.faceplate.health;

import java.time.Duration;
import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of the {@code faceplate.health} configuration. */
@Component
public final class HealthSettings implements ConfigurationCheck {
  static final String PID = "faceplate.health";

  private static final Setting<Integer> GRACE_MS =
      Setting.integer(
              "grace.ms",
              0,
              86_400_000,
              "Milliseconds for which a bus, a device or a source may be down before it is"
                  + " critical.")
          .orElse((int) Watch.USUAL_GRACE.toMillis());

  static Duration grace(Settings settings) {
    return Duration.ofMillis(settings.get(GRACE_MS));
  }

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate health checks";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(GRACE_MS);
  }

  @Override
  public List<String> check(Settings settings) {
    return List.of("critical after " + grace(settings).toMillis() + " ms");
  }
}
