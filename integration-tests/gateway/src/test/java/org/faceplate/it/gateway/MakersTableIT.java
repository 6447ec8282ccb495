package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual from a maker's table to the display bits, with the manual's own text. */
class MakersTableIT {
  @TempDir private Path folder;

  @Test
  void theManualsStepsGiveWhatItPrintsAndTheRightBits() throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```\n(.*?)```")
            .matcher(Files.readString(Checkout.path("docs/makers-table.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75854\n");
    Files.writeString(
        folder.resolve("faceplate.lc75854-front.cfg"), "bus = main\npanel = front.csv\n");
    Path table = Files.writeString(folder.resolve("front.csv"), blocks.get(1));

    Run unwired = Run.faceplate("check", table);
    assertThat(unwired.exit()).isEqualTo(1);
    assertThat(text(unwired.out())).isEqualTo(blocks.get(2));

    Files.writeString(table, blocks.get(3), StandardOpenOption.APPEND);
    List<String> warned = Run.faceplate("check", folder).ok();
    assertThat(text(warned)).contains("icons: 1I 2I MINUS P1 T1\n", "\n" + blocks.get(4));
    assertThat(warned).filteredOn(line -> line.startsWith("warning:")).hasSize(3);
    assertThat(text(Run.script(folder, "hmi:status front\n").ok()))
        .contains("state: ONLINE", "warning: front.csv:6: cell H6", "P1,1DP", "MINUS,main:SIGN");

    Files.writeString(table, blocks.get(5), StandardOpenOption.APPEND);
    assertThat(text(Run.faceplate("check", "--draw", table).ok())).isEqualTo(blocks.get(6));
    assertThat(
            Run.script(folder, "hmi:number front \"-2.4\"\nhmi:test front 0\nsim:glass front\n")
                .ok())
        .containsSubsequence("D156 S39/COM4", "main should read \"12\"", "main should read \"YZ\"")
        .endsWith("lit: D29 D30 D35 D38 D39 D45 D46 D49 D50 D52 D53 D54 D56");
  }

  private String text(List<String> lines) {
    return (String.join("\n", lines) + "\n")
        .replace(folder + folder.getFileSystem().getSeparator(), "");
  }
}
