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
import java.util.List;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was written against a release, and what was stored with it, keeps working. */
class PromisesIT {
  private static final Path RELEASED_API = Checkout.path("cnf/baseline/org.faceplate.api.jar");
  private static final Path STORED =
      Checkout.path("integration-tests/gateway/src/test/resources/release-1.0");

  @ParameterizedTest
  @ValueSource(strings = {"api", "spi"})
  void aContractBreaksNothingAndItsVersionsSayWhatWasAdded(String contract) throws Exception {
    try (Jar built = built(contract)) {
      assertThat(faults(built, contract)).isEmpty();
    }
  }

  @Test
  void aRemovedTypeWouldBeCaught() throws Exception {
    try (Jar broken = built("api")) {
      broken.remove("org/faceplate/api/display/Contrast.class");
      assertThat(faults(broken, "api"))
          .containsExactly("org.faceplate.api.display has a breaking change");
    }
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
    return new Jar(Checkout.gateway("bundles/org.faceplate." + contract + ".jar").toFile());
  }

  private static List<String> faults(Jar built, String contract) throws Exception {
    try (Jar released =
            new Jar(RELEASED_API.resolveSibling("org.faceplate." + contract + ".jar").toFile());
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
