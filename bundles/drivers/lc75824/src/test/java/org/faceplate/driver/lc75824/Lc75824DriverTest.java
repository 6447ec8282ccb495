package org.faceplate.driver.lc75824;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75824DriverTest {

  /**
   * Each row of the datasheet's control tables, as the places of the ones in the first transfer.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          low.current=true | awake | 54
          ports=1  | awake | 58
          ports=2  | awake | 57
          ports=7  | awake | 56 57 58
          ports=8  | awake | 55
          ports=12 | awake | 55 56
          bias=1/2 | awake | 59
          bias=1/3 | blank | 60
          bias=1/3 | sleep | 61
          """)
  void anOptionSetsItsControlBits(String options, String mode, String ones) throws Exception {
    assertThat(ones(send(options, state(mode, Frame.DARK)).get(0)))
        .isEqualTo(Objects.toString(ones, ""));
  }

  /** As kbiva/stm32f103_projects sends it. */
  @Test
  void everySegmentOn() throws Refusal {
    assertThat(send("bias=1/2", allOn()))
        .containsExactly(
            "FF FF FF FF FF FF 0F 08",
            "FF FF FF FF FF FF 0F 80",
            "FF FF FF FF FF FF 0F 40",
            "FF FF FF FF FF FF 00 C0");
  }

  private static ChipState allOn() {
    Set<SegmentPosition> lit = new HashSet<>();
    for (int pin = 1; pin <= 51; pin++) {
      for (int common = 1; common <= 4; common++) {
        lit.add(new SegmentPosition(pin, common));
      }
    }
    return state("awake", new Frame(lit, List.of(), Set.of()));
  }

  private static List<String> send(String options, ChipState state) throws Refusal {
    Map<String, String> properties = new HashMap<>(Map.of("bus", "main"));
    Stream.of(options.split(" +"))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    Settings settings = new Settings(properties);
    ChipDriver driver = new Lc75824Driver();
    Chip configured = driver.configure(new Board("lc75824", settings));
    settings.finish(driver);
    ChipPort port = new ChipPort();
    configured.writer(List.of()).write(port, state, true);
    return port.payloads();
  }

  private static ChipState state(String mode, Frame frame) {
    return new ChipState(
        frame, mode.equals("sleep"), mode.equals("blank"), OptionalInt.empty(), Set.of());
  }

  private static String ones(String payload) {
    return BitSet.valueOf(HexFormat.ofDelimiter(" ").parseHex(payload)).stream()
        .mapToObj(String::valueOf)
        .collect(joining(" "));
  }
}
