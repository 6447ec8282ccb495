package org.faceplate.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupTest {
  private final Map<String, String> properties =
      new HashMap<>(Map.of("broker", "mqtts://localhost", "gateway", "g", "password", "hunter2"));

  @Test
  void tlsHasItsOwnPortAndThePasswordIsNeverPrinted() {
    Setup setup = Setup.read(new Settings(properties));

    assertThat(setup.toString()).contains(":8883").doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "broker, '', broker is missing",
    "broker, localhost:1883, use mqtt://HOST:1883",
    "broker, http://localhost, use mqtt://HOST:1883",
    "broker, mqtt://localhost:70000, use mqtt://HOST:1883",
    "broker, mqtt://me:hunter2@localhost, put them in username and password",
    "gateway, '', gateway is missing",
    "gateway, a/+, up to 64 letters",
    "prefix, plant/#, like plant/hall2/panels",
    "tls.ca, pom.xml, name a PEM file",
    "tls.keystore, pom.xml, name a PKCS #12 file",
    "password.file, pom.xml, keep one"
  })
  void refusesWithoutTellingThePassword(String key, String value, String cure) {
    properties.put(key, value);
    Settings settings = new Settings(properties);
    Setup.read(settings);

    assertThatThrownBy(settings::finish)
        .hasMessageContaining(cure)
        .message()
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource({"mqtt://core_mosquitto, core_mosquitto, 1883", "tcp://[::1]:1884/, [::1], 1884"})
  void takesAContainersNameAndAnIpv6Address(String broker, String host, int port) throws Refusal {
    properties.put("broker", broker);
    Settings settings = new Settings(properties);
    Setup setup = Setup.read(settings);
    settings.finish();

    assertThat(setup.access().host()).isEqualTo(host);
    assertThat(setup.access().port()).isEqualTo(port);
  }

  @Test
  void aNameCannotBecomeAWildcardOrALevel() {
    assertThat(Topics.level("tür_1 a/+#$")).isEqualTo("tür_1%20a%2F%2B%23%24");
  }
}
