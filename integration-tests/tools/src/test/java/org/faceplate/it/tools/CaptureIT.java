package org.faceplate.it.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.faceplate.it.harness.Sigrok;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Decodes a recording of a real LC75853. It is not part of the project: -Dcapture names it, and it
 * is the first six seconds of LC75853N_startup in the repository Roger-random/Sanyo_LC75853N.
 */
class CaptureIT {
  private static final Path CAPTURE = Checkout.path(System.getProperty("capture"));
  private static final Path PANEL = Checkout.gateway("examples/panels/head-unit-7x7.csv");

  @Test
  void thePowerKeyIsFollowedByTheFrequency() {
    List<String> out = Run.faceplate("decode", "--chip", "lc75853", "--panel", PANEL, CAPTURE).ok();

    assertThat(out)
        .containsSubsequence(
            "dark: asleep",
            "dark: segments off",
            "keys: POWER",
            "main: \"   87.9 \"",
            "channel: \" 1\"",
            "icons: BAND_101 BAND_102 CH FM")
        .endsWith("603 writes and 4 reads");
    assertThat(out).filteredOn(line -> line.startsWith("main:")).as("no half pictures").hasSize(3);
  }

  @Test
  void withoutAChipItIsRecognisedAlsoAsSigroksOwnSession(@TempDir Path folder) {
    Path session = folder.resolve("capture.sr");
    Run.of(
            new ProcessBuilder(
                "sigrok-cli", "-I", "vcd", "-i", CAPTURE.toString(), "-o", session.toString()),
            "")
        .ok();
    List<String> out = Run.faceplate("decode", "--panel", PANEL, CAPTURE).ok();

    assertThat(out)
        .startsWith("the writes to 42H fit lc75853", "decoding as lc75853")
        .endsWith("603 writes and 4 reads");
    assertThat(Run.faceplate("decode", "--panel", PANEL, session).ok()).isEqualTo(out);
  }

  @Test
  void aWrongChipIsToldWhichFits() {
    assertThat(Run.faceplate("decode", "--chip", "lc75854", CAPTURE).err())
        .contains("the writes to 42H fit lc75853");
    assertThat(Run.faceplate("decode", "--chip", "lc75850", CAPTURE).err())
        .contains("the writes to 42H fit lc75853");
  }

  @Test
  void theRawTransfersAreThoseThatSigrokFinds() {
    List<String> ours = Run.faceplate("decode", "--chip", "lc75853", "--raw", CAPTURE).ok();

    assertThat(ours)
        .filteredOn(line -> line.startsWith("43"))
        .hasSize(4)
        .containsOnly("43 < 00 00 00 01");
    assertThat(
            ours.stream().filter(line -> line.startsWith("42 > ")).map(line -> line.substring(5)))
        .hasSize(603)
        .isEqualTo(
            Sigrok.payloads(CAPTURE, "clk=LCD-CLK:mosi=LCD-DI:cs=LCD-CE", "mosi").stream()
                .filter(payload -> payload.length() == 20)
                .toList());
  }

  @Test
  void tenTimesTheCaptureIsDecodedInASmallHeap(@TempDir Path folder) throws IOException {
    List<String> lines = Files.readAllLines(CAPTURE);
    int body = lines.indexOf("$enddefinitions $end") + 1;
    Path longer = Files.write(folder.resolve("long.vcd"), lines.subList(0, body));
    for (int copy = 0; copy < 10; copy++) {
      long offset = copy * 100_000_000L;
      Files.write(
          longer,
          lines.stream()
              .skip(body)
              .map(
                  line ->
                      Pattern.compile("^#([0-9]+)")
                          .matcher(line)
                          .replaceFirst(time -> "#" + (Long.parseLong(time.group(1)) + offset)))
              .toList(),
          StandardOpenOption.APPEND);
    }
    ProcessBuilder decode = new ProcessBuilder(Run.command("decode", "--chip", "lc75853", longer));
    decode.environment().put("JAVA_OPTS", "-Xmx8m -XX:+UseSerialGC");

    assertThat(Run.of(decode, "").ok()).endsWith("6030 writes and 40 reads");
  }
}
