package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's plug-ins, built outside the reactor and dropped into a running gateway. */
class PluginsIT {
  @TempDir Path folder;

  @Test
  void aDriverWithItsModelServesAPanelAndCheckAndDecodeKnowIt() throws Exception {
    Folders.ex100(folder);
    assertThat(Run.faceplate("check", folder).out())
        .anyMatch(line -> line.contains("nothing reads faceplate.ex100"));
    Path trace = folder.resolve("trace.vcd");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type("hmi:status front"))
          .contains("state: WAITING", "code: PLUGIN_MISSING");

      OutsideBuild.plugin("driver").into(folder.resolve("driver.jar"));
      gateway.until("hmi:status front", "state: ONLINE");
      gateway.type(
          "hmi:trace main " + trace + " 1; hmi:text front 42; hmi:output front LAMP on; hmi:await");
      assertThat(gateway.type("sim:glass front")).contains("main: \"42\"", "outputs: LAMP");

      Path configuration =
          Files.writeString(
              folder.resolve("faceplate.ex100-front.cfg"),
              "bus = main\npanel = front.csv\nlow.current = maybe\n");
      String fault = configuration + ":3: low.current cannot be \"maybe\"; use true or false";
      gateway.until("hmi:status front", fault);
      assertThat(Run.faceplate("check", folder).out())
          .contains(fault)
          .anyMatch(line -> line.endsWith("ok, simulated EX100"));
    }
    assertThat(
            Run.faceplate(
                    "decode",
                    "--chip",
                    "ex100",
                    "--config",
                    folder,
                    "--panel",
                    folder.resolve("front.csv"),
                    trace)
                .ok())
        .contains("main: \"42\"");
  }

  @Test
  void checkFindsWhatAGatewayWouldFindInThePluginsJars() throws Exception {
    Folders.ex100(folder);
    OutsideBuild.plugin("driver")
        .edit(
            "return new ControlBits()",
            "if (!state.frame().lit().isEmpty()) throw new Error(\"a bug\"); return new"
                + " ControlBits()")
        .into(folder.resolve("driver.jar"));
    OutsideBuild.plugin("keypad").into(folder.resolve("keypad.jar"));
    OutsideBuild.plugin("keypad")
        .header("Bundle-SymbolicName", "twin")
        .header("-noee", "true")
        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
        .into(folder.resolve("twin.jar"));

    assertThat(String.join("\n", Run.faceplate("check", folder).out()))
        .contains(
            "Ex100Driver throws java.lang.Error: a bug",
            "twin.jar: needs Java 99",
            "serves faceplate.button as");
  }

  @Test
  void aBackEndIsRetriedUntilItsLinesAreThereAndThenCarriesPictures() throws Exception {
    Path gpio = folder.resolve("gpio");
    Files.writeString(
        folder.resolve("faceplate.bus.sysfs-main.cfg"),
        "folder = " + gpio + "\nce = 1\ncl = 2\ndi = 3\ninh = 4\n");
    Files.writeString(folder.resolve("faceplate.lc75850-meter.cfg"), "bus = main\n");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      OutsideBuild.plugin("lines").into(folder.resolve("lines.jar"));
      gateway.until("hmi:status main", "gpio1 is missing");
      for (int line = 1; line <= 4; line++) {
        Files.createDirectories(gpio.resolve("gpio" + line));
      }

      gateway.until("hmi:status meter", "state: ONLINE");
      gateway.type("hmi:segments meter D1");
      assertThat(gateway.type("hmi:wire main 1"))
          .singleElement()
          .asString()
          .startsWith("41 > 01 00");
      assertThat(gpio.resolve("gpio2/direction")).as("CL rests high").hasContent("high");
      gateway.until("hmi:status meter", "state: ONLINE");
      await().until(() -> Files.readString(gpio.resolve("gpio4/value")).equals("1"));
    }
    assertThat(Run.faceplate("check", folder).ok())
        .anyMatch(line -> line.endsWith("ok, sysfs GPIO: CE 1, CL 2, DI 3, INH 4"));
  }

  @Test
  void aSourceGivesTagsToAnAppThatWasWaitingAndCheckKnowsIt() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    Path sensor = Files.writeString(folder.resolve("sensor"), "21500\n");
    Files.writeString(
        folder.resolve("room.hmi.yaml"),
        """
        format: 1
        sources:
          sensors: {type: number-file, poll: 100ms}
        tags:
          temp: {from: sensors, path: "%s", scale: 0.001}
          heater: {keep: false, write: true}
        """
            .formatted(sensor));
    assertThat(Run.faceplate("check", folder).out())
        .anyMatch(line -> line.contains("room.hmi.yaml:3: there is no type of source"));
    new OutsideBuild("frost")
        .sources(Checkout.path("docs/examples/frost"))
        .into(folder.resolve("frost.jar"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("hmi:status source:sensors", "PLUGIN_MISSING");
      gateway.until("sim:glass front", "--");

      OutsideBuild.plugin("source").into(folder.resolve("source.jar"));
      gateway.until("sim:glass front", "21.5");
      OutsideBuild.plugin("source")
          .edit("return new Polling(", "if (true) throw new Error(\"a bug\"); return new Polling(")
          .into(folder.resolve("source.jar"));
      gateway.until("hmi:status source.jar", "ROLLED_BACK");
      Files.writeString(sensor, "-1000");
      gateway.until("sim:glass front", "-1.0");
      gateway.until("sim:press front ENTER; hmi:tags", "heater GOOD true");
      assertThat(Run.faceplate("check", folder).ok()).contains("    tag temp: sensors, " + sensor);
    }
  }

  @Test
  void aKeypadsKeyAcknowledgesAnAlarmOnAPanelAndIsReleasedWhenItBreaks() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    Path value = Files.writeString(folder.resolve("value"), "1");
    Files.writeString(
        folder.resolve("faceplate.button-door.cfg"), "device = front\nfile = value\n");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      OutsideBuild.plugin("keypad").into(folder.resolve("keypad.jar"));
      gateway.until("hmi:status faceplate.button-door", "state: ONLINE");
      gateway.type("hmi:screen front fire alarm FIRE");
      gateway.until("sim:glass front", "FIRE");

      Files.writeString(value, "0");
      gateway.until("hmi:keys front", "front ENTER REPEAT");
      gateway.until("sim:glass front", "main: \"        \"");
      Files.delete(value);
      gateway.until("hmi:keys front", "front ENTER RELEASE cancelled");
      gateway.until("hmi:status faceplate.button-door", "value cannot be read");
    }
  }
}
