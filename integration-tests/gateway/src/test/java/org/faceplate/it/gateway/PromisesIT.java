package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was written against a release, and what was stored with it, keeps working. */
class PromisesIT {
  private static final Path STORED =
      Checkout.path("integration-tests/gateway/src/test/resources/release-1.0");

  @ParameterizedTest
  @CsvSource({"1.0, api", "1.1, api", "1.1, spi", "1.1, testing/testkit", "1.1, testing/exam"})
  void aContractBreaksNothingAndItsVersionsSayWhatWasAdded(String release, String contract)
      throws Exception {
    try (Jar built = built(contract)) {
      assertThat(faults(built, release)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "api, api/display/Contrast",
    "spi, spi/source/Registers",
    "testing/testkit, testkit/TestTag",
    "testing/exam, exam/ExamPanel"
  })
  void aRemovedTypeWouldBeCaught(String contract, String type) throws Exception {
    try (Jar broken = built(contract)) {
      broken.remove("org/faceplate/" + type + ".class");
      assertThat(faults(broken, "1.1"))
          .containsExactly(
              "org.faceplate."
                  + type.replaceFirst("/[^/]+$", "").replace('/', '.')
                  + " has a breaking change");
    }
  }

  @Test
  void aPanelFileAChipFileAndAStateFolderOfRelease11OpenWhole(@TempDir Path copy)
      throws IOException {
    Folders.copy(Folders.stored("release-1.1"), copy);
    try (LiveGateway gateway =
        LiveGateway.start(
            "run", "--config", copy.resolve("folder"), "--state", copy.resolve("state"))) {
      gateway.until("hmi:status rear", "state: ONLINE");
      gateway.until("hmi:alarms", "hot ACKNOWLEDGED \"TOO HOT\"");
      gateway.until("hmi:tags", "temp GOOD 85.5");
      assertThat(gateway.type("hmi:tags"))
          .hasSize(5)
          .contains("Pump GOOD true", "limit GOOD 80 °C", "mode GOOD HAND", "batch GOOD \"A 7 ü\"");
      assertThat(gateway.type("hmi:history"))
          .hasSize(9)
          .contains(
              "1 2026-12-21T04:16:03Z limit WRITTEN 90 80", "8 2026-12-21T04:16:04Z hand RETURNED");
      gateway.until("sim:glass front", "BY HAND");
      gateway.type("hmi:ack hand");
      gateway.until("sim:glass front", "85.5");
    }
    assertThat(Run.faceplate("check", copy.resolve("sources")).ok())
        .contains(
            "    tag count: plc, holding 2 to 3 on the wire (function 3)",
            "    tag pump: plc, holding 10 bit 0 on the wire (function 3)",
            "    tag recipe: plc, holding 29 to 32 on the wire (function 3)",
            "    tag power: meter, input 12 to 13 on the wire (function 4)",
            "    tag outside: site, topic site/weather /values/temp");
  }

  @Test
  void storedFilesAndAScriptGiveWhatTheyGave() throws IOException {
    Run.faceplate("check", STORED).ok();

    assertThat(
            Run.faceplate("run", "--config", STORED, "--script", STORED.resolve("script.txt")).ok())
        .containsSubsequence(Files.readAllLines(STORED.resolve("expected.txt")));
  }

  @Test
  void storedFilesForHardwareAndABrokerMeanWhatTheyMeant() {
    assertThat(
            String.join(
                "\n", Run.faceplate("check", STORED.resolveSibling("release-1.0-wired")).ok()))
        .contains(
            "GPIO chip INT3452:00: CE 0, CL 1, DI 2, DO 2, RES 3",
            "Pi4J GPIO: CE 17, CL 27, DI 22, DO 23, INH 24",
            "/dev/spidev0.0 and GPIO: CE 5, DO 6",
            "critical after 45000 ms",
            "0.0.0.0:8081, for those who have the token",
            "mqtts://broker.example:8884",
            "plant/hall2/boiler");
  }

  private static boolean breaks(Baseline.Info info) {
    return info.packageDiff.getDelta() == Delta.MAJOR
        || info.packageDiff.getDelta() == Delta.REMOVED;
  }

  private static Jar built(String contract) throws IOException {
    try (Stream<Path> files = Files.list(Checkout.path("bundles/" + contract + "/target"))) {
      return new Jar(
          files
              .filter(file -> file.toString().matches(".*-[0-9.]+(-SNAPSHOT)?[.]jar"))
              .max(Comparator.comparing(file -> file.toFile().lastModified()))
              .orElseThrow()
              .toFile());
    }
  }

  private static List<String> faults(Jar built, String release) throws Exception {
    try (Jar released =
            new Jar(
                Checkout.path("cnf/baseline/" + release + "/" + built.getBsn() + ".jar").toFile());
        Processor reporter = new Processor()) {
      return new Baseline(reporter, new DiffPluginImpl())
          .baseline(built, released, null).stream()
              .filter(info -> info.mismatch || breaks(info))
              .map(
                  info ->
                      info.packageName
                          + (breaks(info)
                              ? " has a breaking change"
                              : " needs @Version " + info.suggestedVersion))
              .toList();
    }
  }
}
