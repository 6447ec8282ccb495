package org.faceplate.driver.lc75854;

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

class Lc75854DriverTest {

  /**
   * Each row of the datasheet's control tables, as the places of the ones in the first transfer.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lc75854 | bias=1/3    | awake |
          lc75854 | bias=1/2    | awake | 53
          lc75854 | wake.rows=1 | awake |
          lc75854 | wake.rows=1 | sleep | 47
          lc75854 | wake.rows=2 | sleep | 46
          lc75854 | wake.rows=6 | sleep | 46 47
          lc75854 | key.rows=6  | awake |
          lc75854 | key.rows=5  | awake | 49
          lc75854 | key.rows=4  | awake | 48
          lc75854 | ports=0     | awake |
          lc75854 | ports=2     | awake | 51
          lc75854 | ports=3     | awake | 50
          lc75854 | ports=4     | awake | 50 51
          lc75854 | ports=0     | blank | 52
          lc75853 | key.rows=5 ports=3 bias=1/2 wake.rows=2 | sleep | 46 49 50 53
          lc75883 | key.rows=5 ports=3 bias=1/2 wake.rows=2 | sleep | 62 65 66 69
          lc75883 | key.rows=4 ports=2                      | blank | 64 67 68
          """)
  void anOptionSetsItsControlBits(String chip, String options, String mode, String ones)
      throws Exception {
    assertThat(ones(send(chip, options, state(mode, Frame.DARK)).get(0)))
        .isEqualTo(Objects.toString(ones, ""));
  }

  /** As xiaolaba/Savrin_LC75854E sends it. */
  @Test
  void everySegmentOn() throws Refusal {
    assertThat(send("lc75854", "bias=1/3", allOn()))
        .containsExactly(
            "FF FF FF FF FF 0F 00",
            "FF FF FF FF FF 00 80",
            "FF FF FF FF FF 00 40",
            "FF FF FF FF FF 00 C0");
  }

  private static ChipState allOn() {
    Set<SegmentPosition> lit = new HashSet<>();
    for (int pin = 1; pin <= 41; pin++) {
      for (int common = 1; common <= 4; common++) {
        lit.add(new SegmentPosition(pin, common));
      }
    }
    return state("awake", new Frame(lit, List.of(), Set.of()));
  }

  private static List<String> send(String chip, String options, ChipState state) throws Refusal {
    Map<String, String> properties = new HashMap<>(Map.of("bus", "main"));
    Stream.of(options.split(" +"))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    Settings settings = new Settings(properties);
    ChipDriver driver = new Lc75854Driver();
    Chip configured = driver.configure(new Board(chip, settings));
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
