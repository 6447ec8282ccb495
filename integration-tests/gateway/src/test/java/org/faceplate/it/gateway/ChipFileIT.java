package org.faceplate.it.gateway;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's own chip file, in the packaged gateway. */
class ChipFileIT {
  @TempDir private Path folder;

  @Test
  void theManualsFileIsCheckedListedAndLit() throws IOException {
    String[] blocks = Files.readString(Checkout.path("docs/chip-files.md")).split("```");
    Files.writeString(
        folder.resolve("mychip.chip"),
        Stream.of(blocks)
            .filter(block -> block.matches("(?s)\\n(address = |\\[vector).*"))
            .collect(joining()));
    Files.writeString(
        folder.resolve("faceplate.bus.sim-main.cfg"), "chips = mychip, lc75826, lc75854");
    Files.writeString(folder.resolve("faceplate.chip-front.cfg"), "bus = main\nchip = mychip");
    Files.writeString(folder.resolve("faceplate.chip-side.cfg"), "bus = main\nchip = lc75826");
    Files.writeString(folder.resolve("faceplate.chip-back.cfg"), "bus = main\nchip = lc75854");
    Path script =
        Files.writeString(
            folder.resolve("script.txt"),
            """
            hmi:await
            hmi:segments front D25-D27
            hmi:segments side D1
            hmi:segments back D2
            hmi:wire main 40
            """);

    assertThat(Run.faceplate("check", folder).ok())
        .anyMatch(line -> line.endsWith("ok, the chip mychip; vectors replayed: 1"))
        .anyMatch(line -> line.contains("no second reading"));
    assertThat(Run.faceplate("chips", "--config", folder).ok())
        .anyMatch(line -> line.matches("mychip +45H +1/4 +264 +0 +2 +your own.*"))
        .anyMatch(line -> line.matches("lc75884 +42H +1/4 +220 +30 +4 +grade C.*"));
    assertThat(String.join("\n", Run.faceplate("run", "--config", folder, "--script", script).ok()))
        .contains(
            "45 > 00 00 00 07 00 00 00 00 00 00",
            "41 > 01 00 00 00 00 00 00 80 00",
            "42 > 02 00 00 00 00 00 00");
  }

  @Test
  void aFileIsPickedUpWhenItAppearsOrChangesAndABrokenEditLeavesTheOldRunning() throws IOException {
    String good = String.join("\n", Run.faceplate("chips", "lc75874").ok());
    Path file = folder.resolve("mychip.chip");
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = mychip");
    Files.writeString(folder.resolve("faceplate.chip-front.cfg"), "bus = main\nchip = mychip");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("hmi:status front", "NAME.chip");

      Files.writeString(file, good);
      gateway.until("hmi:status front", "state: ONLINE");
      gateway.until("hmi:status main", "no second reading");

      Files.writeString(file, good.replace("D69-D136 0*10", "D69-D136 0*9"));
      gateway.until("hmi:status front", "mychip.chip:9: 79 bits are not whole bytes");
      gateway.until("hmi:status front", "state: DEGRADED");

      Files.writeString(file, good.replace("45H", "47H"));
      gateway.until("hmi:wire main", "47 > ");
    }
  }
}
