package org.faceplate.lines.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinuxPlanTest {
  private final FakeKernel kernel = new FakeKernel();
  @TempDir private Path devices;

  @AfterEach
  void nothingStaysOpen() {
    assertThat(kernel.descriptors).isEmpty();
  }

  @Test
  void aLabelIsFoundUnderEitherNumber() throws Exception {
    chips("soc", "expander");
    assertOpens("soc", "lines of soc", "bell");
    chips("expander", "soc");
    assertOpens("soc", "lines of soc", "bell");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "gpiochip1", "expander"})
  void aChipGoesByNumberNameOrLabelBesideOneThatIsForbidden(String chip) throws Exception {
    chips(FakeKernel.FORBIDDEN, "expander");
    assertOpens(chip, "lines of expander", "bell");
  }

  @Test
  void aLinkToAChipIsNotASecondChip() throws Exception {
    chips("soc");
    Files.createSymbolicLink(devices.resolve("gpiochip4"), devices.resolve("gpiochip0"));
    assertOpens("soc", "lines of soc", "bell");
  }

  @Test
  void fiftyOpeningsLeaveNothing() throws Exception {
    chips("soc");
    for (int i = 0; i < 50; i++) {
      assertOpens("soc", "lines of soc", "bell");
    }
    assertThat(kernel.closes).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withoutEdgesDataOutIsPolled(boolean hasInterrupts) throws Exception {
    chips("expander");
    kernel.hasInterrupts = hasInterrupts;
    kernel.hasBells = !hasInterrupts;
    try (OpenLines lines = open("expander")) {
      assertThat(lines.watchDataOut(() -> {})).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''            | soc       | load the board's GPIO driver
          soc           | gpiochip7 | gpiochip7 does not exist; set gpiochip to
          soc           | sock      | gpiochip0 [soc]
          soc soc       | soc       | several GPIO chips have that label
          soc forbidden | other     | gpiochip1: permission denied; add user
          """)
  void aChipThatCannotBeHadComesWithItsCure(String labels, String wanted, String words)
      throws IOException {
    chips(labels.isEmpty() ? new String[0] : labels.split(" "));
    assertThatIOException().isThrownBy(() -> open(wanted)).withMessageContaining(words);
    assertThat(kernel.closes).isOne();
  }

  @Test
  void anOldKernelIsNamedAsTheCause() throws IOException {
    chips("soc");
    kernel.failingRequests.put(Uapi.GET_LINE_INFO, Uapi.EINVAL);
    assertThatIOException().isThrownBy(() -> open("soc")).withMessageContaining("Linux 5.10");
  }

  @Test
  void aLineTakenAtTheLastMomentFailsOnceAndARetryWorks() throws Exception {
    chips("soc");
    kernel.failingRequests.put(Uapi.GET_LINE, Uapi.EBUSY);
    assertThatIOException()
        .isThrownBy(() -> open("soc"))
        .withMessageContaining("[soc] refuses the lines (errno 16)");
    kernel.failingRequests.clear();
    assertOpens("soc", "lines of soc", "bell");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theRealKernelTellsAMissingFileFromOneThatIsNoChip() throws Exception {
    LinuxPlan plan = plan(devices.resolve("gpiochip0").toString());
    assertThatIOException()
        .isThrownBy(() -> plan.open(() -> {}))
        .withMessageContaining("not exist");
    chips("a plain file");
    assertThatIOException()
        .isThrownBy(() -> plan.open(() -> {}))
        .withMessageContaining("is not a GPIO chip");
  }

  @Test
  void spiSendsEachByteLowestBitFirstAtTheClockThatIsAsked() throws Exception {
    chips("soc");
    assertThatIOException()
        .isThrownBy(() -> openBus("ce=0 spi=0.0", () -> {}))
        .withMessageContaining("spidev0.0 does not exist");
    Files.writeString(devices.resolve("spidev0.0"), "spi");

    try (OpenLines lines = openBus("ce=0 spi=0.0", () -> {})) {
      assertThat(((CcbLines.Spi) lines).shift(new byte[] {0x43, 0x41}, 166)).containsExactly(1, 0);
      assertThatIOException()
          .isThrownBy(() -> openBus("ce=1 spi=0.0", () -> {}))
          .withMessageContaining("in use by bus b");
    }
    assertThat(kernel.spi).containsExactly("mode 3", "00 at 500000", "c282 at 166000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cl=1 di=2", "spi=0.0"})
  void sharedWiresAreTakenOnceAndGivenBackByTheLastBus(String wires) throws Exception {
    chips("soc");
    Files.writeString(devices.resolve("spidev0.0"), "spi");
    OpenLines first = openBus("ce=0 shared=true " + wires, () -> {});

    try (OpenLines second = openBus("ce=4 shared=true " + wires, () -> {})) {
      assertThat(second.sharedClock()).isPresent().isEqualTo(first.sharedClock());
      assertThatIOException()
          .isThrownBy(() -> openBus("ce=5 shared=true clock.idle=low " + wires, () -> {}))
          .withMessageContaining("the other clock.idle");
      assertThat(kernel.descriptors).hasSize(3);
      first.close();
      assertThat(kernel.descriptors).hasSize(2);
    }
  }

  @Test
  void onlyOneBusOnAnSpiControllerReadsKeys() throws Exception {
    chips("soc");
    Files.writeString(devices.resolve("spidev0.0"), "spi");
    String wires = " shared=true spi=0.0";
    try (OpenLines keyless = openBus("ce=0" + wires, () -> {})) {
      OpenLines first = openBus("ce=1 do=2" + wires, () -> {});
      assertThatIOException()
          .isThrownBy(() -> openBus("ce=3 do=4" + wires, () -> {}))
          .withMessageContaining("only one chip on an SPI controller can have keys");
      first.close();

      try (OpenLines second = openBus("ce=3 do=4" + wires, () -> {})) {
        assertThat(second.sharedClock()).isEqualTo(keyless.sharedClock());
      }
    }
    assertThat(kernel.descriptors).isEmpty();
  }

  @Test
  void sharedWiresThatKeepFailingReopenEveryBusOnThem() throws Exception {
    chips("soc");
    List<String> broken = new ArrayList<>();
    try (OpenLines first = openBus("ce=0 cl=1 di=2 shared=true", () -> broken.add("first"));
        OpenLines second = openBus("ce=4 cl=1 di=2 shared=true", () -> broken.add("second"))) {
      kernel.failingRequests.put(Uapi.SET_VALUES, 19);
      for (OpenLines lines : List.of(first, second, first)) {
        assertThatIOException()
            .isThrownBy(() -> ((CcbLines.Pins) lines).setClockAndData(false, true));
      }
    }
    assertThat(broken).containsExactly("first", "second");
  }

  private OpenLines openBus(String keys, Runnable onBroken) throws IOException, Refusal {
    Map<String, String> properties = new HashMap<>(Map.of("name", "b", "gpiochip", "soc"));
    Stream.of(keys.split(" "))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    Settings settings = new Settings(properties);
    LinuxPlan plan = (LinuxPlan) new LinuxBackEnd().plan(settings);
    settings.finish();
    return plan.open(() -> kernel, devices, onBroken);
  }

  @Test
  void theChipIsNeverGuessed() {
    assertThatThrownBy(() -> plan("")).hasMessageContaining("gpiochip is missing; give a label");
    assertThatThrownBy(() -> plan("/dev/a\0b")).hasMessageContaining("plain ASCII");
  }

  private void assertOpens(String chip, String... descriptors) throws Exception {
    try (OpenLines lines = open(chip)) {
      assertThat(kernel.descriptors.values()).containsExactlyInAnyOrder(descriptors);
      assertThat(lines.watchDataOut(() -> {})).isTrue();
    }
  }

  private void chips(String... labels) throws IOException {
    for (int i = 0; i < labels.length; i++) {
      Files.writeString(devices.resolve("gpiochip" + i), labels[i]);
    }
  }

  private OpenLines open(String chip) throws IOException, Refusal {
    return plan(chip).open(() -> kernel, devices, () -> {});
  }

  private static LinuxPlan plan(String chip) throws Refusal {
    Settings settings =
        new Settings(Map.of("name", "b", "gpiochip", chip, "ce", 0, "cl", 1, "di", 2, "do", 3));
    LinuxPlan plan = (LinuxPlan) new LinuxBackEnd().plan(settings);
    settings.finish();
    return plan;
  }
}
