package org.faceplate.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupTest {
  @Test
  void loopbackIsTheDefault() {
    assertThat(Setup.read(new Settings(Map.of())).host()).isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "host, 0.0.0.0, token is missing",
    "host, ::, token is missing",
    "host, localhost:80, an address without a port",
    "allowed.hosts, boiler.example, token is missing",
    "allowed.hosts, *, without a scheme",
    "token, hunter2, 16 to 512",
    "port, 65536, from 0 to 65535"
  })
  void refuses(String key, String value, String cure) {
    Settings settings = new Settings(Map.of(key, value));
    Setup.read(settings);

    assertThatThrownBy(settings::finish)
        .hasMessageContaining(cure)
        .hasMessageNotContaining("hunter2");
  }
}
