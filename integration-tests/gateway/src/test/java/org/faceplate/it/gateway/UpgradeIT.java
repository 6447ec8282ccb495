package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user of release 1.0 has on the disk runs on this one. */
class UpgradeIT {
  private static final Path APPS = Checkout.path("integration-tests/released-apps");
  private static final Path EXAMPLES = Folders.stored("release-1.0-examples");

  @TempDir Path folder;

  @Test
  void theJarsOfItsExampleAppsRun() throws IOException {
    Folders.copy(APPS.resolve("release-1.0/gateway"), folder);
    drop("clock.jar");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("hmi:screens", "seen on front");
      // A screen is listed as seen once it is chosen, which is before its drawing is on the wire.
      await()
          .atMost(Duration.ofSeconds(90))
          .pollInSameThread()
          .untilAsserted(
              () ->
                  assertThat(gateway.type("sim:glass front"))
                      .anyMatch(line -> line.matches("main: \"\\d\\d:\\d\\d:\\d\\d *\"")));

      drop("counter.jar");
      drop("alarms.jar");
      gateway.until("sim:glass front", "PARTS      0");
      gateway.until("help", "alarm:raise");
      gateway.type("alarm:raise LEAK");
      gateway.until("sim:glass front", "outputs: BUZZER");
      gateway.until("sim:press front ENTER; sim:glass front", "PARTS");

      for (String app : List.of("clock.jar", "counter.jar", "alarms.jar")) {
        Files.delete(folder.resolve(app));
      }
      // The screen manager holds the last picture and then clears the glass, whoever drew on it.
      gateway.until("sim:glass front", "main: \"            \"");
      drop("setpoint.jar");
      gateway.until("lb -s setpoint", "Active");
      gateway.until("sim:glass front", "60.0\"");
      gateway.type("sim:press front DOWN");
      gateway.until("sim:glass front", "59.5\"");
    }
  }

  @Test
  void itsExampleFoldersPassTheCheck() {
    List<String> printed =
        Run.faceplate(
                "check",
                EXAMPLES.resolve("demo"),
                EXAMPLES.resolve("pi"),
                EXAMPLES.resolve("linux"),
                EXAMPLES.resolve("panels"))
            .ok();

    assertThat(String.join("\n", printed))
        .contains("Pi4J GPIO", "GPIO chip", "head-unit-7x7.csv: ok", "radio-8x14.csv: ok")
        .doesNotContain("warning:");
  }

  @Test
  void itsDemoFolderRunsInAnArchiveThatWasUnpackedOverItsOwn() throws IOException {
    Path home = folder.resolve("faceplate");
    for (String part : List.of("bin", "lib", "bundles")) {
      Folders.copy(Checkout.gateway(part), home.resolve(part));
    }
    // These stand for the two jars that only release 1.0 has. The first no longer resolves.
    for (String name : List.of("org.faceplate.driver.support", "org.apache.felix.fileinstall")) {
      Folders.bundle(
          home.resolve("bundles/" + name + ".jar"),
          name,
          "1.0.0",
          "org.faceplate.api.ccb;version=\"[1.0,1.1)\"");
    }

    try (LiveGateway gateway =
        new LiveGateway(
            new ProcessBuilder(
                home.resolve("bin/faceplate").toString(),
                "run",
                "--config",
                EXAMPLES.resolve("demo").toString(),
                "--state",
                folder.resolve("state").toString()))) {
      assertThat(gateway.type("hmi:list")).hasSize(9).allMatch(line -> line.contains(" ONLINE "));
      gateway.until("sim:glass front", "outputs: BACKLIGHT");
      assertThat(gateway.log())
          .contains("org.faceplate.driver.support.jar is left over from release 1.0");
    }
  }

  private void drop(String jar) throws IOException {
    Files.copy(APPS.resolve("release-1.0-jars").resolve(jar), folder.resolve(jar));
  }
}
