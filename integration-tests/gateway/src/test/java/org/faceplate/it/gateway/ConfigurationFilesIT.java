package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a gateway, and {@code check} beside it, read the folder's .cfg files. */
class ConfigurationFilesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "windows-1252"})
  void runAndCheckSubstituteAlikeInAnyEncoding(String charset) throws IOException {
    Files.writeString(
        folder.resolve("faceplate.bus.sim-main.cfg"),
        "chips = lc75854\nclock.khz = ${env:KHZ}\nkura.service.pid = x\n");
    Files.writeString(
        folder.resolve("faceplate.lc75854-front.cfg"),
        "bus = ${env:PANEL_BUS}\ndescription = Küche\n",
        Charset.forName(charset));
    Path script =
        Files.writeString(folder.resolve("script.txt"), "hmi:status main\ninspect cap service\n");

    assertThat(withVariables("check", folder))
        .anyMatch(line -> line.endsWith("ok, LC75854 on bus main; raw segments only"));
    assertThat(withVariables("run", "--config", folder, "--script", script))
        .contains("clock: 250 kHz, resting high")
        .anyMatch(line -> line.endsWith("DEVICE_DESCRIPTION = Küche (simulated)"));
  }

  @Test
  void aFileThatCannotBeReadIsAStatusAndChangesNothing() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    byte[] huge = new byte[50 << 20];
    Arrays.fill(huge, (byte) 'x');
    Files.write(folder.resolve("faceplate.lc75850-huge.cfg"), huge);
    Files.write(folder.resolve("my.app.cfg"), huge);
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type("hmi:list"))
          .filteredOn(line -> line.contains("larger than 1 MiB"))
          .hasSize(2)
          .allMatch(line -> line.contains("REFUSED"));
      gateway.type("hmi:text front KEPT");

      Path front = folder.resolve("faceplate.lc75854-front.cfg");
      String good = Files.readString(front);
      Files.writeString(front, "bus = main\npanel = C:\\users\\me\\front.csv\n");
      String fault = front + ":2: has a broken \\u escape; write paths with / and not with \\";
      gateway.until("hmi:status front", fault);
      assertThat(gateway.type("hmi:status front; sim:glass front"))
          .contains("state: DEGRADED", "main: \"KEPT    \"");
      assertThat(Run.faceplate("check", folder).out()).contains(fault);
      assertThat(gateway.log()).doesNotContain("\tat ");

      Files.writeString(front, good);
      gateway.until("hmi:status front", "state: ONLINE");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "."})
  void noSecretIsAServiceProperty(String dot) throws IOException {
    try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {

      Thread broker = new Thread(() -> hangUpOnEveryone(own));
      broker.setDaemon(true);
      broker.start();
      Files.writeString(
          folder.resolve("faceplate.mqtt.cfg"),
          "broker = mqtt://127.0.0.1:"
              + own.getLocalPort()
              + "\ngateway = g\nusername = u\n"
              + dot
              + "password = s3cret-password\n");
      Files.writeString(
          folder.resolve("faceplate.web.cfg"),
          "port = 0\nallowed.hosts = gateway.example\n"
              + dot
              + "token = s3cret-token-of-some-length\n");
      try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
        assertThat(gateway.type("hmi:status faceplate.web"))
            .as("it has its token")
            .contains("state: ONLINE");
        assertThat(gateway.type("inspect cap service"))
            .anyMatch(line -> line.contains("MqttComponent"))
            .noneMatch(line -> line.contains("s3cret"));
      }
    }
  }

  private static void hangUpOnEveryone(ServerSocket socket) {
    try {
      while (!socket.isClosed()) {
        socket.accept().close();
      }
    } catch (IOException closed) {
      // The test has ended.
    }
  }

  private static List<String> withVariables(Object... arguments) {
    ProcessBuilder builder = new ProcessBuilder(Run.command(arguments));
    builder.environment().putAll(Map.of("KHZ", "250", "PANEL_BUS", "main"));
    return Run.of(builder, "").ok();
  }
}
