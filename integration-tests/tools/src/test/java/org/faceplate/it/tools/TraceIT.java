package org.faceplate.it.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.it.harness.Run;
import org.faceplate.it.harness.Sigrok;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceIT {
  private static final String CHANNELS = "clk=CL:mosi=DI:miso=DO:cs=CE";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"high,00 00 00 01", "low,00 00 00 02"})
  void sigrokReadsOurTraceAndWeReadWhatSigrokWrites(String idle, String key25) throws IOException {
    Files.writeString(
        folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75854\nclock.idle = " + idle);
    Files.writeString(folder.resolve("faceplate.lc75854-front.cfg"), "bus = main\nrefresh.ms = 0");
    Path trace = folder.resolve("trace.vcd");
    Run.script(
            folder,
            "hmi:trace main \""
                + trace
                + "\" 3\nhmi:segments front \"D1-D164\"\nsim:press front KD25\n")
        .ok();
    List<String> allOn =
        List.of(
            "FF FF FF FF FF 0F 00",
            "FF FF FF FF FF 00 80",
            "FF FF FF FF FF 00 40",
            "FF FF FF FF FF 00 C0");

    assertThat(Sigrok.addresses(trace, CHANNELS)).startsWith("42", "42", "42", "42", "43");
    assertThat(Sigrok.payloads(trace, CHANNELS, "mosi").subList(0, 4)).isEqualTo(allOn);
    assertThat(Sigrok.payloads(trace, CHANNELS, "miso").get(4)).isEqualTo(key25);

    Path rewritten = folder.resolve("sigrok.vcd");
    Run.of(
            new ProcessBuilder(
                "sigrok-cli",
                "-I",
                "vcd",
                "-i",
                trace.toString(),
                "-O",
                "vcd",
                "-o",
                rewritten.toString()),
            "")
        .ok();
    assertThat(Run.faceplate("decode", "--chip", "lc75854", "--raw", rewritten).ok().subList(0, 5))
        .containsExactlyElementsOf(
            Stream.concat(
                    allOn.stream().map(payload -> "42 > " + payload), Stream.of("43 < " + key25))
                .toList());
  }
}
