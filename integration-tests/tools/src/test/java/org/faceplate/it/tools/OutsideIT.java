package org.faceplate.it.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faceplate as somebody else gets it: as an archive, as a clone, and as a dependency. */
class OutsideIT {
  private static final String REACTION = "main: \"SET  60.5\"";

  @TempDir Path folder;

  @Test
  void theArchiveRunsTheDemoFromAnywhere() throws IOException {
    Path place = Files.createDirectory(folder.resolve("with space"));
    run(place, "", "tar", "-xzf", Checkout.path("features/felix/target/faceplate.tar.gz"));
    Path link =
        Files.createSymbolicLink(folder.resolve("link"), place.resolve("faceplate/bin/faceplate"));

    assertThat(run(folder, "sim:press front UP\n", link, "demo")).contains(REACTION);
  }

  @Test
  void theArchiveRunsAPanelFileOverModbus() throws IOException {
    run(folder, "", "tar", "-xzf", Checkout.path("features/felix/target/faceplate.tar.gz"));
    Path launcher = folder.resolve("faceplate/bin/faceplate");
    run(folder, "", launcher, "new", "mine");
    Path script =
        Files.writeString(
            folder.resolve("script"),
            "hmi:await-tag start good\nhmi:write start 75\nsim:await front LEVEL\n");

    assertThat(run(folder, "", launcher, "run", "--config", "mine", "--script", script))
        .contains("start saved");
  }

  @Test
  void aCloneRunsTheDemoAndAnAppBuiltAgainstItTakesThePanel() throws IOException {
    run(folder, "", "git", "clone", "--quiet", Checkout.path("").toUri(), "clone");
    Path clone = folder.resolve("clone");
    assertThat(run(clone, "sim:press front UP\n", clone.resolve("faceplate"), "demo"))
        .contains(REACTION)
        .noneMatch(line -> line.contains("[INFO]"));

    run(
        clone,
        "",
        "mvn",
        "-B",
        "-q",
        "install",
        "-Dquick",
        "-pl",
        "cnf/bom,bundles/testing/testkit",
        "-am");
    run(clone, "", "mvn", "-B", "-q", "install", "-pl", "bundles/api");
    assertThat(clone.resolve("bundles/api/target"))
        .isDirectoryContaining("glob:**-sources.jar")
        .isDirectoryContaining("glob:**-javadoc.jar");
    Path app = Files.move(clone.resolve("docs/examples"), folder.resolve("app"));
    assertThat(run(app, "", "mvn", "-B", "package"))
        .anyMatch(line -> line.contains("Tests run: 1, Failures: 0"));

    Path plugins = app.resolve("plugins");
    assertThat(run(plugins, "", "mvn", "-B", "package"))
        .anyMatch(line -> line.contains("Tests run: 1, Failures: 0"));
    assertThat(
            Stream.of("driver", "lines", "keypad", "source")
                .map(name -> plugins.resolve(name + "/target/" + name + ".jar")))
        .allMatch(Files::isRegularFile);

    Path watched = app.resolve("gateway");
    try (LiveGateway gateway =
        new LiveGateway(
            new ProcessBuilder(
                clone.resolve("faceplate").toString(), "run", "--config", watched.toString()))) {
      Files.move(app.resolve("setpoint/target/setpoint.jar"), watched.resolve("setpoint.jar"));
      gateway.until("sim:glass front", "60.0\"");
      gateway.type("sim:press front DOWN");
      gateway.until("sim:glass front", "59.5\"");

      Files.delete(watched.resolve("setpoint.jar"));
      for (String name : List.of("clock", "counter", "alarms")) {
        Files.move(app.resolve(name + "/target/" + name + ".jar"), watched.resolve(name + ".jar"));
      }
      gateway.until("hmi:screens", "background, behind example.counter.Counter");
      gateway.until("hmi:screens", "alarm, inactive");
      gateway.type("alarm:raise LEAK");
      gateway.until("sim:glass front", "outputs: BUZZER");
      Files.copy(
          Checkout.gateway("bundles/org.faceplate.screens.jar"), watched.resolve("screens.jar"));
      await().atMost(Duration.ofMinutes(1)).until(() -> gateway.log().contains("screens.jar"));
      gateway.until("hmi:screens", "alarm, seen on front");
      gateway.type("sim:wait 600; sim:press front ENTER");
      gateway.until("sim:glass front", "PARTS      0");

      // The clock is a delayed component, which the gateway keeps while nothing uses it.
      gateway.type("stop " + LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.screens"));
      gateway.until("lb -s org.faceplate.screens", "Resolved");
      assertThat(gateway.type("scr:info example.clock.WallClock"))
          .anyMatch(line -> line.matches("State: +ACTIVE"));
    }
  }

  private static List<String> run(Path directory, String input, Object... command) {
    return Run.of(
            new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
                .directory(directory.toFile()),
            input)
        .ok();
  }
}
