package org.faceplate.mqtt;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.mqtt.broker.Access;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of the {@code faceplate.mqtt} configuration. */
@Component
public final class MqttSettings implements ConfigurationCheck {
  static final String PID = "faceplate.mqtt";

  static final Setting<String> GATEWAY =
      Setting.text("gateway", "This gateway's name in topics; unique on the broker.")
          .required("give it a name that no other has, as in gateway = boiler1");
  static final Setting<String> PREFIX =
      Setting.text("prefix", "What every topic begins with.").orElse("faceplate");
  static final Setting<String> CLIENT_ID =
      Setting.text("client.id", "What the broker calls this gateway; by default PREFIX:GATEWAY.");
  static final Setting<String> CONNECTIONS =
      Setting.choice(
              "connections",
              List.of("per-device", "one"),
              "Whether each device has a connection of its own, and so a last will.")
          .orElse("per-device");
  static final Setting<Integer> RETRY_MAX_MS =
      Setting.integer(
              "retry.max.ms",
              100,
              3_600_000,
              "The longest pause between attempts to connect, in milliseconds.")
          .orElse(30_000);

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate MQTT bridge";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(
            Access.SETTINGS.stream(),
            Stream.of(GATEWAY, PREFIX, CLIENT_ID, CONNECTIONS, RETRY_MAX_MS))
        .toList();
  }

  @Override
  public List<String> check(Settings settings) {
    Setup setup = Setup.read(settings);
    return List.of("topics " + setup.topics().root() + "/# on " + setup.access());
  }
}
