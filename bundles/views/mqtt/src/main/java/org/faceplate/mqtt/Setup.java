package org.faceplate.mqtt;

import java.time.Duration;
import org.faceplate.mqtt.broker.Access;
import org.faceplate.spi.settings.Settings;

/** One bridge's whole configuration. */
public record Setup(Access access, String prefix, String gateway, Duration longestPause) {
  private static final String LEVEL = "[\\p{L}\\p{N}_.-]{1,64}";

  /** Reads a configuration, and notes its faults in the settings. */
  public static Setup read(Settings settings) {
    Access access = Access.read(settings);
    String gateway =
        settings.required("gateway", "give it a name that no other has, as in gateway = boiler1");
    if (!gateway.isEmpty() && !gateway.matches(LEVEL)) {
      settings.refuseValue("gateway", "up to 64 letters, digits, '_', '-' and '.'");
    }
    String prefix = settings.text("prefix").orElse("faceplate");
    if (!prefix.matches(LEVEL + "(/" + LEVEL + "){0,7}")) {
      settings.refuseValue("prefix", "up to 8 names with '/' between, like plant/hall2/panels");
    }
    int pause = settings.integer("retry.max.ms", 100, 3_600_000).orElse(30_000);
    return new Setup(access, prefix, gateway, Duration.ofMillis(pause));
  }

  Topics topics() {
    return new Topics(prefix + "/" + gateway);
  }
}
