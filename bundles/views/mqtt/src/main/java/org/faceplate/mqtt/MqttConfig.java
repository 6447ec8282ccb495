package org.faceplate.mqtt;

import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The Metatype of a bridge. */
@ObjectClassDefinition(name = "Faceplate MQTT bridge")
interface MqttConfig {
  String PID = "faceplate.mqtt";

  @AttributeDefinition(description = "mqtt://HOST:1883, or mqtts://HOST:8883 for TLS.")
  String broker();

  @AttributeDefinition(description = "This gateway's name in topics; unique on the broker.")
  String gateway();

  @AttributeDefinition(
      description = "What every topic begins with.",
      required = false,
      defaultValue = "faceplate")
  String prefix();

  @AttributeDefinition(description = "The account at the broker.", required = false)
  String username();

  @AttributeDefinition(
      description = "Its password.",
      required = false,
      type = AttributeType.PASSWORD)
  String password();

  @AttributeDefinition(description = "A file whose first line is the password.", required = false)
  String password_file();

  @AttributeDefinition(
      description = "A PEM file of the authorities to trust; by default Java's.",
      required = false)
  String tls_ca();

  @AttributeDefinition(
      description = "A PKCS #12 file with this gateway's key and certificate.",
      required = false)
  String tls_keystore();

  @AttributeDefinition(
      description = "That file's password.",
      required = false,
      type = AttributeType.PASSWORD)
  String tls_keystore_password();

  @AttributeDefinition(
      description = "Seconds between signs of life.",
      required = false,
      defaultValue = "15")
  int keepalive_s();

  @AttributeDefinition(
      description = "The longest pause between attempts to connect, in milliseconds.",
      required = false,
      defaultValue = "30000")
  int retry_max_ms();

  /** Lets {@code check} read this configuration. */
  final class Check implements ConfigurationCheck {
    @Override
    public String pid() {
      return PID;
    }

    @Override
    public List<String> check(Settings settings) {
      Setup setup = Setup.read(settings);
      return List.of("topics " + setup.topics().root() + "/# on " + setup.access());
    }
  }
}
