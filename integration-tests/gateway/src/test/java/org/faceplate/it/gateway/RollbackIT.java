package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar that fails gives way to the one that ran before. */
class RollbackIT {
  private static final String APP =
      """
      package example.app;

      @org.osgi.service.component.annotations.Component
      public final class App implements org.faceplate.api.screen.Screen {
        public App() {
          // constructor
        }

        public void draw(org.faceplate.api.display.Picture picture) {
          picture.text("ONE");
        }
      }
      """;
  private static final String ACTIVATOR =
      """
      package example.app;

      public final class Activator implements org.osgi.framework.BundleActivator {
        public void start(org.osgi.framework.BundleContext context) {
          throw new IllegalStateException("a bug");
        }

        public void stop(org.osgi.framework.BundleContext context) {}
      }
      """;
  private static final String THROW = "if (true) throw new IllegalStateException(\"a bug\");";

  @TempDir Path folder;

  @Test
  void aDriverThatFailsInAnyWayGivesWayAndThePictureStays() throws Exception {
    Folders.ex100(folder);
    Path jar = OutsideBuild.plugin("driver").into(folder.resolve("driver.jar"));
    Map<String, OutsideBuild> broken = new LinkedHashMap<>();
    broken.put(
        "its component example.driver.Ex100Driver cannot start",
        OutsideBuild.plugin("driver")
            .edit(
                "implements ChipDriver {",
                "implements ChipDriver { public Ex100Driver() {" + THROW + "}"));
    broken.put(
        "cannot declare its settings",
        OutsideBuild.plugin("driver").edit("return \"faceplate.ex100\";", THROW + "return \"\";"));
    broken.put(
        "throws as it builds the device",
        OutsideBuild.plugin("driver").edit("return new Ex100(board);", THROW + "return null;"));
    broken.put(
        "throws as it draws the device",
        OutsideBuild.plugin("driver")
            .edit(
                "return new ControlBits()",
                "if (!state.frame().lit().isEmpty()) " + THROW + "return new ControlBits()"));
    broken.put(
        "does not serve faceplate.ex100",
        OutsideBuild.plugin("driver").edit("faceplate.ex100", "faceplate.ex1OO"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front 42; hmi:output front LAMP on");
      for (Map.Entry<String, OutsideBuild> next : broken.entrySet()) {
        next.getValue().into(jar);
        gateway.until(
            "hmi:list",
            jar
                + " is not used: "
                + (next.getKey().startsWith("its") ? "" : "it ")
                + next.getKey());
        gateway.until("hmi:status front", "state: ONLINE");
        assertThat(gateway.type("hmi:status driver.jar"))
            .contains("state: DEGRADED", "code: ROLLED_BACK")
            .anyMatch(line -> line.contains("a bug") || line.contains("does not serve"));
        assertThat(gateway.type("sim:glass front")).contains("main: \"42\"", "outputs: LAMP");
      }

      OutsideBuild.plugin("driver").edit("made up for the manual", "mended").into(jar);
      gateway.until("hmi:status front", "layout: example: mended");
      assertThat(gateway.type("hmi:await; hmi:list"))
          .noneMatch(line -> line.contains("driver.jar"));
    }
  }

  @Test
  void oneOfOurOwnBundlesGivesWayTooAndDeletingTheJarEndsTheFault() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front KEPT");
      Path jar =
          app("org.faceplate.driver.lc75854")
              .edit("// constructor", THROW)
              .into(folder.resolve("driver.jar"));
      gateway.until("hmi:list", "a bug");
      gateway.until("hmi:status front", "state: ONLINE");
      assertThat(gateway.type("sim:glass front")).contains("main: \"KEPT    \"");

      app("org.faceplate.driver.lc75854")
          .header("Import-Package", "org.faceplate.driver.support.internal,*")
          .into(jar);
      gateway.until(
          "hmi:list",
          "no bundle offers (osgi.wiring.package=org.faceplate.driver.support.internal)");

      new OutsideBuild("org.faceplate.api")
          .source("my/Empty.java", "package my; class Empty {}")
          .into(folder.resolve("api.jar"));
      gateway.until("hmi:status api.jar", "needs (&(osgi.wiring.package=org.faceplate.api.");
      assertThat(gateway.type("sim:glass front")).contains("main: \"KEPT    \"");

      Files.delete(jar);
      Files.delete(folder.resolve("api.jar"));
      await()
          .atMost(Duration.ofMinutes(1))
          .pollInSameThread()
          .until(() -> gateway.type("hmi:list"), lines -> lines.size() == 2);
    }
  }

  @Test
  void anAppThatCannotResolveOrStartGivesWayAndIsTriedAgainWhenTheFolderChanges() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    Path jar = app("example.app").into(folder.resolve("app.jar"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      app("example.app").edit("ONE", "TWO").edit("// constructor", THROW).into(jar);
      gateway.until(
          "hmi:list",
          "its component example.app.App cannot start: java.lang.IllegalStateException: a bug");
      gateway.until("hmi:screens", "seen on front");
      assertThat(gateway.type("sim:glass front")).contains("main: \"ONE     \"");

      app("example.app")
          .edit("ONE", "TWO")
          .source("example/app/Activator.java", ACTIVATOR)
          .header("Bundle-Activator", "example.app.Activator")
          .into(jar);
      gateway.until("hmi:list", "it fails as it starts: java.lang.IllegalStateException: a bug");
      gateway.until("hmi:screens", "seen on front");

      long starts =
          gateway.log().lines().filter(line -> line.contains("example.app is now")).count();
      app("example.app").edit("ONE", "TWO").header("Import-Package", "my.lib,*").into(jar);
      gateway.until("hmi:list", "no bundle offers (osgi.wiring.package=my.lib)");
      assertThat(gateway.log().lines().filter(line -> line.contains("example.app is now")))
          .as("the old one was not even stopped")
          .hasSize((int) starts);
      assertThat(gateway.type("sim:glass front")).contains("main: \"ONE     \"");

      new OutsideBuild("my.lib")
          .source("my/lib/Lib.java", "package my.lib; public class Lib {}")
          .header("Export-Package", "my.lib")
          .into(folder.resolve("lib.jar"));
      gateway.until("sim:glass front", "main: \"TWO     \"");
      assertThat(gateway.type("hmi:await; hmi:list")).hasSize(2);
    }
  }

  @Test
  void twoBadJarsInARowBothGiveWayAndAStrangerDoesNotTakeThePid() throws Exception {
    Folders.ex100(folder);
    Path jar = OutsideBuild.plugin("driver").into(folder.resolve("driver.jar"));
    Path device = folder.resolve("faceplate.ex100-front.cfg");
    Path aside = Files.move(device, folder.resolve("aside"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      for (String version : List.of("2.2.2", "3.3.3")) {
        OutsideBuild.plugin("driver")
            .edit("return new Ex100(board);", THROW + "return null;")
            .header("Bundle-Version", version)
            .into(jar);
        gateway.until("lb -s example.driver", version);
      }
      Files.move(aside, device);
      gateway.until("hmi:status front", "state: ONLINE");

      OutsideBuild.plugin("driver")
          .edit("return new Ex100(board);", THROW + "return null;")
          .header("Bundle-SymbolicName", "stranger")
          .into(jar.resolveSibling("stranger.jar"));
      gateway.until("hmi:status stranger", "example.driver serves faceplate.ex100 already");
      gateway.until("hmi:await; hmi:status front", "state: ONLINE");
    }
  }

  @Test
  void anAppThatNeverStopsIsLeftBehindAndItsSuccessorRuns() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    String activator =
        ACTIVATOR
            .replace("throw new IllegalStateException(\"a bug\");", "")
            .replace(
                "context) {}",
                "context) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }");
    Path jar =
        app("example.app")
            .source("example/app/Activator.java", activator)
            .header("Bundle-Activator", "example.app.Activator")
            .into(folder.resolve("app.jar"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      app("example.app").edit("ONE", "TWO").into(jar);
      gateway.until("sim:glass front", "main: \"TWO     \"");
      assertThat(gateway.log()).contains("example.app does not return");
    }
  }

  @Test
  void aFirstJarThatFailsIsNamedToo() throws Exception {
    app("example.app").edit("// constructor", THROW).into(folder.resolve("app.jar"));
    app("example.other").header("Import-Package", "my.lib,*").into(folder.resolve("other.jar"));

    assertThat(String.join("\n", Run.script(folder, "hmi:list").ok()))
        .contains(
            "example.app.App of the bundle example.app cannot start",
            "a bug",
            "other.jar does not run",
            "my.lib");
  }

  private static OutsideBuild app(String name) {
    return new OutsideBuild(name).source("example/app/App.java", APP);
  }
}
