package org.faceplate.mqtt;

import java.time.Duration;
import org.faceplate.mqtt.broker.Access;
import org.faceplate.spi.settings.Settings;

/** One bridge's whole configuration. */
public record Setup(
    Access access,
    String prefix,
    String gateway,
    String clientId,
    boolean oneConnection,
    Duration longestPause) {
  private static final String LEVEL = "[\\p{L}\\p{N}_.-]{1,64}";

  /** Reads a configuration, and notes its faults in the settings. */
  public static Setup read(Settings settings) {
    Access access = Access.read(settings);
    String gateway = settings.get(MqttSettings.GATEWAY);
    if (!gateway.isEmpty() && !gateway.matches(LEVEL)) {
      settings.refuseValue(MqttSettings.GATEWAY, "up to 64 letters, digits, '_', '-' and '.'");
    }
    String prefix = settings.get(MqttSettings.PREFIX);
    if (!prefix.matches(LEVEL + "(/" + LEVEL + "){0,7}")) {
      settings.refuseValue(
          MqttSettings.PREFIX, "up to 8 names with '/' between, like plant/hall2/panels");
    }
    int pause = settings.get(MqttSettings.RETRY_MAX_MS);
    String clientId =
        settings.find(MqttSettings.CLIENT_ID).orElse(new Topics(prefix + "/" + gateway).clientId());
    if (!settings.get(MqttSettings.CLIENT_ID).matches("\\P{C}{0,256}")) {
      settings.refuseValue(MqttSettings.CLIENT_ID, "up to 256 characters that can be printed");
    }
    boolean one = settings.get(MqttSettings.CONNECTIONS).equals("one");
    return new Setup(access, prefix, gateway, clientId, one, Duration.ofMillis(pause));
  }

  Topics topics() {
    return new Topics(prefix + "/" + gateway);
  }
}
