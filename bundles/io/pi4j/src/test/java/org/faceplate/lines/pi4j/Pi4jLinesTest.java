package org.faceplate.lines.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.spi.gpio.GpioLines;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.gpio.SpiPort;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Pi4jLinesTest {
  private static final String THREE_PINS = "ce=17 cl=27 di=22";

  private final FakeHeader header = new FakeHeader();
  private final List<String> spi = new ArrayList<>();
  private boolean spiFails;

  @Test
  void offAPiItSaysWhy() {
    String real = System.setProperty("os.arch", "amd64");
    try {
      assertThatIOException()
          .isThrownBy(() -> plan(THREE_PINS).open(() -> {}))
          .withMessageStartingWith("Pi4J needs a Raspberry Pi, and this processor is amd64; use");
    } finally {
      System.setProperty("os.arch", real);
    }
  }

  @Test
  void theClockFallsBeforeTheDataChangesAndTheSharedWireIsRead() throws Exception {
    try (GpioLines lines = open(THREE_PINS + " do=22")) {
      header.calls.clear();
      lines.setClockAndData(false, false);
      lines.setClockAndData(true, false);
      assertThat(lines.readDataOut()).isTrue();
      assertThat(lines.watchDataOut(() -> {})).isFalse();
    }
    assertThat(header.calls).containsExactly("CL-", "DI-", "CL+", "DI?");
  }

  @Test
  void whenTheThirdPinFailsTheFirstTwoAreFreedAndRetriesWork() throws Exception {
    header.refused = 22;
    assertThatIOException().isThrownBy(() -> open(THREE_PINS));
    assertThat(header.calls).containsExactly("take 17", "take 27");
    assertThat(header.held).isEmpty();
    header.refused = -1;
    for (int i = 0; i < 50; i++) {
      GpioLines lines = open(THREE_PINS);
      assertThat(header.held).containsExactly(17, 27, 22);
      lines.close();
    }
  }

  @Test
  void aBusyPinKeepsTheOthersUntouched() {
    header.busy = 22;
    assertThatIOException().isThrownBy(() -> open(THREE_PINS)).withMessageStartingWith("di = 22");
    assertThat(header.calls).isEmpty();
  }

  @Test
  void spiReversesEachByteBothWays() throws Exception {
    byte[] addresses = {0x43, 0x41};
    try (OpenLines lines = openSpi()) {
      assertThat(((CcbLines.Spi) lines).shift(addresses, 166)).containsExactly(0x01, 0x41);
    }
    assertThat(spi).containsExactly("c282 at 166", "closed");
    assertThat(addresses).containsExactly(0x43, 0x41);
    assertThat(header.held).isEmpty();
  }

  @Test
  void spiThatKeepsFailingAsksForReopeningAndIsSilentOnceClosed() throws Exception {
    OpenLines lines = openSpi();
    spiFails = true;
    for (int i = 0; i < 3; i++) {
      assertThatIOException().isThrownBy(() -> ((CcbLines.Spi) lines).shift(new byte[1], 500));
    }
    spiFails = false;
    lines.close();
    assertThatIOException().isThrownBy(() -> ((CcbLines.Spi) lines).shift(new byte[1], 500));
    assertThat(spi).containsExactly("broken", "closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.2", "spidev1.2", "/dev/spidev1.2"})
  void anSpiDeviceHasThreeSpellings(String name) throws Refusal {
    assertThat(plan("ce=17 spi=" + name).describe())
        .isEqualTo("Pi4J /dev/spidev1.2 and GPIO: CE 17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ce=17 cl=27          | di is missing
          spi=0.0              | ce is missing
          ce=17 spi=7.0        | use 0.0 for /dev/spidev0.0
          ce=17 spi=0.0 cl=27  | cl is not used with spi
          ce=17 spi=0.0 do=9   | wire DO to MISO and to a free GPIO as well
          ce=21 spi=1.0        | ce is on GPIO 21, which the SPI controller has
          """)
  void refuses(String keys, String fault) {
    assertThatThrownBy(() -> plan(keys)).hasMessageContaining(fault);
  }

  @Test
  void pinsThatAControllerHasOnSomeModelsGetAWarning() throws Refusal {
    assertThat(plan("spi=4.0 ce=6 do=5").warnings())
        .hasSize(2)
        .contains("ce is on GPIO 6, which SPI controller 4 has on a Pi 4; there, use a free GPIO");
    assertThat(plan("spi=4.0 ce=17 do=23").warnings()).isEmpty();
  }

  private OpenLines openSpi() throws IOException, Refusal {
    SpiPort port =
        new SpiPort() {
          @Override
          public void exchange(byte[] bytes, int khz) throws IOException {
            if (spiFails) {
              throw new IOException("gone");
            }
            spi.add(HexFormat.of().formatHex(bytes) + " at " + khz);
            bytes[0] = (byte) 0x80;
          }

          @Override
          public void close() {
            spi.add("closed");
          }
        };
    return new SharedClocks()
        .open(
            "spidev0.0",
            plan("ce=17 spi=0.0").pins(),
            false,
            pins -> Pi4jBank.take(header, pins),
            Optional.of(() -> port),
            () -> spi.add("broken"));
  }

  private GpioLines open(String keys) throws IOException, Refusal {
    PinMap pins = plan(keys).pins();
    return new GpioLines(pins, Pi4jBank.take(header, pins), () -> {});
  }

  private static Pi4jPlan plan(String keys) throws Refusal {
    Map<String, String> properties = new HashMap<>(Map.of("name", "b"));
    for (String pair : keys.split(" ")) {
      properties.put(pair.split("=")[0], pair.split("=")[1]);
    }
    Settings settings = new Settings(properties);
    Pi4jPlan plan = (Pi4jPlan) new Pi4jBackEnd().plan(settings);
    settings.finish();
    return plan;
  }
}
