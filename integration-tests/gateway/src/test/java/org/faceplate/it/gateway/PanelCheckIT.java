package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's {@code check} holds a panel file against the devices of its folder. */
class PanelCheckIT {
  private static final String FILE =
      """
      format: 1
      panel: front
      sources:
        plc: {type: modbus-tcp, host: 192.0.2.1, unit-id: 1, addresses: from-0}
      tags:
        goal: {from: plc, at: holding 1, type: int16, write: 30..80}
      icons: {HEAT: goal > 50}
      menu:
        - {label: SET, edit: goal}
      """;

  @TempDir Path folder;

  @BeforeEach
  void aPanelWithoutKeys() throws IOException {
    Files.copy(Checkout.gateway("examples/demo/meter.csv"), folder.resolve("meter.csv"));
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75850");
    Files.writeString(
        folder.resolve("faceplate.lc75850-front.cfg"), "bus = main\npanel = meter.csv");
  }

  @Test
  void namesAndKeysThatThePanelLacksAreFaultsWithTheirLines() throws IOException {
    Files.writeString(folder.resolve("a.hmi.yaml"), FILE.replace("HEAT", "HEET"));
    Files.writeString(folder.resolve("b.hmi.yaml"), "format: 1\npanel: frnt");

    Run check = Run.faceplate("check", folder);

    assertThat(check.exit()).isEqualTo(1);
    assertThat(String.join("\n", check.out()))
        .contains(
            "a.hmi.yaml:7: there is no icon of front \"HEET\"; did you mean HEAT?",
            "a.hmi.yaml:8: the table of front has no key ENTER",
            "b.hmi.yaml:2: there is no device \"frnt\"; did you mean front?");
  }

  @Test
  void aKnobSuppliesTheKeysAndASimulatedPanelsWritesAreAWarning() throws IOException {
    Files.writeString(folder.resolve("a.hmi.yaml"), FILE);
    Files.writeString(
        folder.resolve("faceplate.keypad.evdev-knob.cfg"),
        "device = front\ninput = knob\nknob = DOWN, UP\nkeys = ENTER");

    assertThat(Run.faceplate("check", folder).ok())
        .filteredOn(line -> line.startsWith("warning:") && line.contains("a.hmi.yaml"))
        .singleElement()
        .asString()
        .contains("a.hmi.yaml:2: front is simulated", "write goal on another machine");
  }

  @Test
  void theManualsFilePasses() throws IOException {
    String manual = Files.readString(Checkout.path("docs/panel-file.md"));
    String[] blocks = manual.split("```(yaml)?");
    String settings =
        Stream.of(blocks).filter(block -> block.contains("timing: {")).findFirst().orElseThrow();
    Path file = Files.writeString(folder.resolve("a.hmi.yaml"), blocks[1] + settings);
    Files.writeString(folder.resolve("service.pin"), "2468");

    assertThat(Run.faceplate("check", file).ok())
        .noneMatch(line -> line.startsWith("warning:"))
        .anyMatch(line -> line.contains("pages 2, menu items 5"));
  }
}
