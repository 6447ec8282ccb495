package org.faceplate.it.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.HoldingRegisters;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drops the KAR into a Karaf as it is downloaded, with only its network taken away. */
class StockKarafIT {
  @TempDir Path folder;

  @Test
  void theKarInstallsOfflineAndStartsNothingSimulatedUnasked() throws Exception {
    Run.of(
            new ProcessBuilder(
                    "tar", "-xzf", System.getProperty("karaf.archive"), "--strip-components=1")
                .directory(folder.toFile()),
            "")
        .ok();
    append(
        "org.ops4j.pax.url.mvn.cfg",
        "org.ops4j.pax.url.mvn.offline = true",
        "org.ops4j.pax.url.mvn.repositories =",
        "org.ops4j.pax.url.mvn.localRepository = " + folder.resolve("empty-repository"));
    append("config.properties", "karaf.shutdown.port = -1");
    // Without these two, Karaf opens no port.
    Path boot = folder.resolve("etc/org.apache.karaf.features.cfg");
    Files.writeString(boot, Files.readString(boot).replaceAll("(?m)^ +(ssh|management)/.*\\n", ""));

    Path output = folder.resolve("console.txt");
    ProcessBuilder start =
        new ProcessBuilder(folder.resolve("bin/karaf").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    start.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process karaf = start.start();
    try (PrintStream console = new PrintStream(karaf.getOutputStream(), true, UTF_8)) {
      awaitBootFeatures();
      deploy("features/karaf/target/faceplate-karaf.kar");
      until(console, output, "hmi:list", "nothing is configured");
      assertThat(Files.readString(folder.resolve("data/log/karaf.log")))
          .contains("org.faceplate.driver.lc75806")
          .doesNotContain("org.faceplate.simulator/", "org.faceplate.demo/");

      // Before the demo, whose screens take every panel.
      theManualsAppInstallsAsAFeature(console, output);
      aPanelFileRunsFromDeploy(console, output);
      aJarOfRelease10RunsFromDeploy(console, output);
      console.println("feature:install faceplate-demo");
      until(console, output, "sim:glass matrix", "outputs: BACKLIGHT");

      theViewsWork(console, output);
      everyFeatureOfRelease10IsStarted(console, output);
      until(console, output, "hmi:watch front", "front (simulated) ONLINE");
      theOpcUaKarServesItsSources(console, output);
    } finally {
      karaf.descendants().forEach(ProcessHandle::destroyForcibly);
      karaf.destroyForcibly().waitFor();
    }
  }

  /**
   * Karaf may restart its features service as its first boot ends, if that service's configuration
   * came late. A KAR that it had begun to install then fails with a RejectedExecutionException.
   */
  private void awaitBootFeatures() {
    Path log = folder.resolve("data/log/karaf.log");
    await()
        .atMost(Duration.ofMinutes(3))
        .until(
            () ->
                Files.exists(log)
                    && new String(Files.readAllBytes(log), UTF_8).contains("| Done."));
  }

  /** Moves it in whole, so that Karaf never reads half of it. */
  private void deploy(String kar) throws IOException {
    Path name = Path.of(kar).getFileName();
    Files.move(
        Files.copy(Checkout.path(kar), folder.resolve(name)),
        folder.resolve("deploy").resolve(name));
  }

  private void theOpcUaKarServesItsSources(PrintStream console, Path output) throws IOException {
    String url = "opc.tcp://127.0.0.1:" + Page.freePort();
    deploy("features/opcua/target/faceplate-opcua.kar");
    Files.writeString(
        folder.resolve("deploy/cell.hmi.yaml"),
        """
        format: 1
        sources:
          cell: {type: opcua, url: "%s", security: none}
        tags:
          speed: {from: cell, at: "nsu=urn:example:cell;s=Speed"}
        """
            .formatted(url));
    // No server listens there, and to find that out Milo and its Netty have to run.
    until(console, output, "hmi:tags", "cell is OFFLINE: " + url + ": it cannot be reached");
  }

  private void theViewsWork(PrintStream console, Path output) throws Exception {
    int port = Page.freePort();
    Page page = new Page("http://127.0.0.1:" + port + "/faceplate");
    Files.writeString(folder.resolve("etc/faceplate.web.cfg"), "port = " + port);
    Files.writeString(
        folder.resolve("etc/faceplate.mqtt.cfg"),
        "gateway = karaf\nbroker = mqtt://127.0.0.1:" + Page.freePort());
    console.println("feature:install faceplate-web faceplate-health faceplate-mqtt");

    until(console, output, "hmi:status faceplate.web", "address: " + page.address());
    assertThat(page.get("").body()).contains("<title>Faceplate");
    assertThat(page.get("/api/devices/boiler").body()).contains("\"strokes\"");
    until(console, output, "hc:exec -v faceplate", "device boiler (simulated) is ONLINE");
    // No broker listens there, and to find that out the whole client has to run.
    until(console, output, "hmi:status faceplate.mqtt", "it cannot be reached");
  }

  private void theManualsAppInstallsAsAFeature(PrintStream console, Path output)
      throws IOException {
    Files.copy(
        Checkout.path("docs/examples/setpoint/target/setpoint.jar"),
        Files.createDirectories(folder.resolve("system/example/setpoint/1.0.0"))
            .resolve("setpoint-1.0.0.jar"));
    for (String file :
        List.of("front.csv", "faceplate.bus.sim-main.cfg", "faceplate.lc75817-front.cfg")) {
      Files.copy(Checkout.path("docs/examples/gateway/" + file), folder.resolve("etc/" + file));
    }
    console.println("feature:repo-add " + Checkout.path("docs/containers/feature.xml").toUri());
    console.println("feature:install setpoint");
    until(console, output, "sim:glass front", "      60.0\"");
    // The first picture comes while the device is starting, and a key that is down then is muted.
    until(console, output, "hmi:status front", "state: ONLINE");
    console.println("sim:press front UP");
    until(console, output, "sim:glass front", "      60.5\"");
  }

  private void aPanelFileRunsFromDeploy(PrintStream console, Path output) throws IOException {
    Files.copy(
        Checkout.path("features/felix/src/main/gateway/examples/demo/matrix.csv"),
        folder.resolve("etc/kiln.csv"));
    Files.writeString(
        folder.resolve("etc/faceplate.bus.sim-kiln.cfg"), "name = kilnbus\nchips = lc75817");
    Files.writeString(
        folder.resolve("etc/faceplate.lc75817-kiln.cfg"), "bus = kilnbus\npanel = kiln.csv");
    Path file = folder.resolve("deploy/kiln.hmi.yaml");
    try (HoldingRegisters plc = new HoldingRegisters()) {
      plc.set(0, 215);
      plc.set(1, 600);
      String text =
          """
          format: 1
          panel: kiln
          sources:
            plc: {type: modbus-tcp, host: 127.0.0.1, port: %d, unit-id: 1, addresses: from-0, timeout: 10s}
          tags:
            temp: {from: plc, at: holding 0, type: int16, scale: 0.1}
            goal: {from: plc, at: holding 1, type: int16, scale: 0.1, write: 30..80}
          pages:
            - {label: KILN, show: temp}
          menu:
            - {label: BOOST, set: goal, to: 75}
          alarms:
            hot: {text: KILN HOT, tag: temp, above: 90}
          """
              .formatted(plc.port());
      Files.writeString(file, text);
      until(console, output, "sim:glass kiln", "KILN    21.5");

      console.println("sim:press kiln ENTER");
      until(console, output, "sim:glass kiln", "BOOST");
      console.println("sim:press kiln ENTER");
      until(console, output, "hmi:history", "goal WRITTEN 60.0 75.0");
      assertThat(plc.get(1)).isEqualTo(750);

      Files.writeString(file, text.replace("KILN,", "OVEN,").replace("BOOST", "MORE"));
      until(console, output, "sim:glass kiln", "OVEN    21.5");
      console.println("bundle:restart org.faceplate.operator");
      plc.set(0, 950);
      until(console, output, "sim:glass kiln", "KILN HOT");
      until(console, output, "sim:press kiln ENTER; hmi:alarms", "hot ACKNOWLEDGED");
      Files.delete(file);
    }
  }

  private void aJarOfRelease10RunsFromDeploy(PrintStream console, Path output) throws IOException {
    Files.copy(
        Checkout.path("integration-tests/released-apps/release-1.0-jars/counter.jar"),
        folder.resolve("deploy/counter.jar"));
    until(console, output, "sim:glass front", "PARTS      0");
  }

  private static void everyFeatureOfRelease10IsStarted(PrintStream console, Path output)
      throws IOException {
    String names =
        """
        core driver-lc75850 driver-lc75854 driver-lc75857 driver-lc75806 driver-lc75817
        driver-lc75824 lines-pi4j lines-linux simulator screens shell web health mqtt demo
        """;
    until(
        console,
        output,
        "feature:list --installed --no-format; echo features  listed",
        "features listed");
    String listed = new String(Files.readAllBytes(output), UTF_8);
    for (String name : names.split("\\s+")) {
      assertThat(listed).containsPattern("faceplate-" + name + "\\s.*\\sStarted\\s");
    }
  }

  private void append(String file, String... lines) throws IOException {
    Files.writeString(
        folder.resolve("etc").resolve(file),
        "\n" + String.join("\n", lines) + "\n",
        StandardOpenOption.APPEND);
  }

  private static void until(PrintStream console, Path output, String command, String text) {
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(
            () -> {
              console.println(command);
              assertThat(new String(Files.readAllBytes(output), UTF_8)).contains(text);
            });
  }
}
