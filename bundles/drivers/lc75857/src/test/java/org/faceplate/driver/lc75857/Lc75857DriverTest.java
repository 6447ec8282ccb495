package org.faceplate.driver.lc75857;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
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
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75857DriverTest {

  /**
   * Each row of the datasheet's control tables, as the places of the ones in the first transfer.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frame.divider=768 | awake |
          frame.divider=576 | awake | 60
          frame.divider=384 | awake | 59
          frame.divider=288 | awake | 59 60
          frame.divider=192 | awake | 58
          duty=1/4       | sleep | 45 59
          duty=1/3       | awake | 57 59
          standby.rows=5 | awake | 48 59
          standby.rows=4 | awake | 47 59
          standby.rows=3 | awake | 47 48 59
          standby.rows=2 | awake | 46 59
          standby.rows=1 | awake | 46 48 59
          standby.rows=0 | awake | 46 47 59
          wake.rows=1    | sleep | 45 46 48 59
          key.scan=false | awake | 49 59
          key.rows=5     | awake | 48 51 59
          key.rows=4     | awake | 47 50 59
          key.rows=3     | awake | 47 48 50 51 59
          ports=1        | awake | 54 59
          ports=2        | awake | 53 59
          ports=3        | awake | 53 54 59
          ports=4        | awake | 52 59
          bias=1/3       | blank | 55 59
          bias=1/2       | awake | 56 59
          oscillator=external | awake | 59 61
          """)
  void anOptionSetsItsControlBits(String options, String mode, String ones) throws Exception {
    assertThat(ones(send(options, state(mode, Frame.DARK)).get(0)))
        .isEqualTo(Objects.toString(ones, ""));
  }

  /** As a radio's firmware sends it. */
  @Test
  void aBlankGlassAtThirdDuty() throws Refusal {
    assertThat(send("duty=1/3 key.rows=5 frame.divider=576", ChipState.STOPPED))
        .containsExactly(
            "00 00 00 00 00 00 09 12", "00 00 00 00 00 00 00 80", "00 00 00 00 00 00 00 40");
  }

  private static List<String> send(String options, ChipState state) throws Refusal {
    Map<String, String> properties = new HashMap<>(Map.of("bus", "main"));
    Stream.of(options.split(" +"))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    Settings settings = new Settings(properties);
    ChipDriver driver = new Lc75857Driver();
    Chip configured = driver.configure(new Board("lc75857", settings));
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
