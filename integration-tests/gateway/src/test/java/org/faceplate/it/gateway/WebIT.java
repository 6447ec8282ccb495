package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a gateway has a port, and which. */
class WebIT {
  private static final String STATUS = "hmi:status faceplate.web";

  @TempDir Path folder;

  @Test
  void aSecondDemoPrintsAnAddressOfItsOwn() throws Exception {
    try (LiveGateway first = LiveGateway.start("demo")) {
      Page page = Page.of(first);
      Run second = Run.faceplate("demo");

      assertThat(second.ok())
          .anyMatch(line -> line.matches(".* at http://127\\.0\\.0\\.1:\\d+/faceplate"))
          .noneMatch(line -> line.contains(page.address()));
      assertThat(page.get("/api/devices").body()).contains("\"name\":\"matrix\"", "\"dots\":[\"");
    }
  }

  @Test
  void twoGatewaysServeSideBySideAndAThirdIsToldThatItsPortIsTaken() throws Exception {
    int port = Page.freePort();
    Path demo = Checkout.gateway("examples/demo");
    try (LiveGateway full = LiveGateway.start("run", "--config", demo, "--http", port);
        LiveGateway empty = LiveGateway.start("run", "--config", folder, "--http", 0)) {
      assertThat(Page.of(full).address()).isEqualTo("http://127.0.0.1:" + port + "/faceplate");
      assertThat(Page.of(full).get("/api/devices").body()).contains("front");
      assertThat(Page.of(empty).get("/api/devices").body()).startsWith("{\"devices\":[]");

      Run third = Run.faceplate("run", "--config", folder, "--http", port);
      assertThat(third.exit()).isEqualTo(1);
      assertThat(third.err()).contains("port " + port, "choose another");
    }
  }

  @Test
  void thePortComesAndGoesWithTheConfiguration() throws Exception {
    Path file = folder.resolve("faceplate.web.cfg");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type(STATUS)).isEmpty();

      Files.writeString(file, "host = 0.0.0.0\nport = 0");
      gateway.until(STATUS, "state: REFUSED");
      assertThat(gateway.type(STATUS)).noneMatch(line -> line.startsWith("address"));
      assertThat(Run.faceplate("check", folder).out().toString()).contains("token is missing");

      try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        Files.writeString(file, "port = " + taken.getLocalPort());
        gateway.until(STATUS, "state: OFFLINE");
      }
      Page page = Page.of(gateway);
      assertThat(page.get("").body()).contains("<title>Faceplate");

      Files.delete(file);
      await()
          .atMost(Duration.ofSeconds(90))
          .untilAsserted(
              () -> assertThatThrownBy(() -> page.get("")).isInstanceOf(IOException.class));
    }
  }
}
