package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faceplate.it.harness.LiveGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks as Felix's own executor finds and runs them. */
class HealthIT {
  private static final String FRONT = "hc:exec -v faceplate-device-front";

  @Test
  void aPanelIsUnavailableWithinTheGraceAndCriticalBeyondIt(@TempDir Path folder)
      throws IOException {
    Path health = Files.writeString(folder.resolve("faceplate.health.cfg"), "grace.ms = 86400000");
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75850");
    Files.writeString(folder.resolve("faceplate.lc75850-front.cfg"), "bus = main");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until(FRONT, "device front (simulated) is ONLINE");
      gateway.until("hc:exec -v faceplate-bus", "bus main (simulated) is ONLINE");

      gateway.type("sim:fault main unplug");
      gateway.until(FRONT, "TEMPORARILY_UNAVAILABLE");

      Files.writeString(health, "grace.ms = 0");
      gateway.until(FRONT, "CRITICAL");

      gateway.type("sim:fault main none");
      gateway.until(FRONT, "is ONLINE");
      assertThat(gateway.log()).doesNotContain("ERROR", "Exception");
      assertThat(gateway.type("hmi:status faceplate.health")).contains("state: ONLINE");
    }
  }

  @Test
  void aConfigurationThatComesLateLoadsTheExecutor(@TempDir Path folder) throws IOException {
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      Files.writeString(folder.resolve("faceplate.health.cfg"), "grace.ms = 1000");
      gateway.until("hmi:status faceplate.health", "state: ONLINE");
      gateway.until("lb -s healthcheck.core", "Active");
    }
  }
}
