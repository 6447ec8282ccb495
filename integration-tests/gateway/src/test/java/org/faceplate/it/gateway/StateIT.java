package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a gateway keeps for its next start, even if it is killed. */
class StateIT {
  private static final String ADMIN =
      "admin = ($.context service ($.context serviceReference"
          + " org.osgi.service.cm.ConfigurationAdmin))";

  @TempDir Path folder;
  @TempDir Path state;

  @Test
  void dataFilesConfigurationsAndTheOldJarSurviveAKill() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    Path doomed =
        Files.writeString(folder.resolve("faceplate.bus.sim-doomed.cfg"), "chips = lc75850");
    Path changed =
        Files.writeString(folder.resolve("faceplate.bus.sim-changed.cfg"), "chips = lc75850");
    writeApp("1.0.0", "org.osgi.framework");
    try (LiveGateway gateway = start()) {
      Files.writeString(dataFile(gateway), "42 parts");
      gateway.type(ADMIN);
      for (String bus : List.of("made", "doomed", "changed")) {
        configure(gateway, "faceplate.bus.sim", bus, "chips=lc75817");
      }
      configure(gateway, "faceplate.lc75854", "front", "bus=main name=edited");
      gateway.until("hmi:status edited", "state: ONLINE");
      assertThat(Run.faceplate("run", "--config", folder, "--state", state).err())
          .contains("another gateway keeps its state here");
      kill();
    }
    Files.delete(doomed);
    Files.writeString(changed, "chips = lc75854");
    writeApp("2.0.0", "no.such.thing");

    try (LiveGateway gateway = start()) {
      assertThat(String.join("\n", gateway.type("hmi:list")))
          .containsPattern("made +ONLINE")
          .containsPattern("changed +ONLINE.*(?i)lc75854")
          .contains("app.jar is not used")
          .doesNotContain("doomed");
      assertThat(gateway.type("hmi:status edited")).contains("state: ONLINE");
      assertThat(gateway.type("lb -s example.app"))
          .anyMatch(line -> line.matches(".*Active.*1\\.0\\.0.*"));
      assertThat(dataFile(gateway)).hasContent("42 parts");

      Files.delete(folder.resolve("app.jar"));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> gateway.log().contains("example.app is removed"));
      writeApp("3.0.0", "org.osgi.framework");
      gateway.until("lb -s example.app", "Active");
      assertThat(dataFile(gateway)).hasContent("42 parts");
    }
  }

  @Test
  void aJarThatWasCutShortLeavesTheOneThatRanRunningAtEveryStart() throws IOException {
    Path jar = folder.resolve("app.jar");
    writeApp("1.0.0", "org.osgi.framework");
    start().close();
    Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 100));
    start().close();

    try (LiveGateway gateway = start()) {
      assertThat(gateway.type("lb -s example.app"))
          .anyMatch(line -> line.matches(".*Active.*1\\.0\\.0.*"));
      assertThat(gateway.type("hmi:list")).singleElement().asString().contains("not a whole jar");

      writeApp("2.0.0", "org.osgi.framework");
      gateway.until("lb -s example.app", "2.0.0");
      gateway.until("hmi:list", "nothing is configured");
    }
  }

  @Test
  void aFolderThatCannotBeWrittenIsAStatusAndStopsNoPanel() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    state = Files.createFile(state.resolve("file")).resolve("state");
    try (LiveGateway gateway = start()) {
      gateway.type(ADMIN);
      configure(gateway, "faceplate.bus.sim", "made", "chips=lc75817");

      gateway.until("hmi:status made", "state: ONLINE");
      assertThat(gateway.type("hmi:status front")).contains("state: ONLINE");
      assertThat(gateway.type("hmi:status state"))
          .contains("state: DEGRADED", "code: STATE_NOT_KEPT");
    }
  }

  @Test
  void aSecondGatewayOnOneConfigurationKeepsNothingAndAnOptionalBundleStartsOnceConfigured()
      throws IOException {
    try (LiveGateway first = LiveGateway.start("run", "--config", folder);
        LiveGateway second = LiveGateway.start("run", "--config", folder)) {
      assertThat(first.type("hmi:list")).containsExactly("nothing is configured");
      assertThat(second.type("hmi:list")).singleElement().asString().contains("nothing is kept");
      assertThat(first.type("lb -s org.faceplate.web")).noneMatch(line -> line.contains("Active"));

      Files.writeString(folder.resolve("faceplate.web.cfg"), "port = 0");

      Page.of(first).awaitServed();
    }
  }

  private LiveGateway start() throws IOException {
    return LiveGateway.start("run", "--config", folder, "--state", state);
  }

  private void kill() {
    List<ProcessHandle> gateways =
        ProcessHandle.current()
            .children()
            .filter(child -> child.info().commandLine().orElse("").contains("--state " + state))
            .toList();
    assertThat(gateways).hasSize(1);
    gateways.get(0).destroyForcibly();
    gateways.get(0).onExit().join();
  }

  private static void configure(LiveGateway gateway, String pid, String name, String properties) {
    gateway.type(
        "($admin getFactoryConfiguration %s %s '?') update (new java.util.Hashtable [%s])"
            .formatted(pid, name, properties));
  }

  private static Path dataFile(LiveGateway gateway) {
    String id = LiveGateway.bundleId(gateway.type("lb -s"), "example.app");
    return Path.of(gateway.type("(($.context bundle " + id + ") dataFile count.txt) path").get(0));
  }

  private void writeApp(String version, String imports) throws IOException {
    Folders.bundle(folder.resolve("app.jar"), "example.app", version, imports);
  }
}
