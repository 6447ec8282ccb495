package org.faceplate.driver.lc75806;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75806DriverTest {
  @TempDir private Path folder;

  /**
   * Each row of the datasheet's control tables, as the places of the ones in the first transfer.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oscillator=external | awake | 0
          p9=output   | awake |
          p9=output   | P9    | 1
          p9=clock    | awake | 2
          p9=segment  | awake | 1 2
          p9=clock    | sleep | 3 4
          wake.rows=1 | sleep | 4
          wake.rows=2 | sleep | 3
          key.rows=5  | awake | 6
          key.rows=4  | awake | 5
          ports=1 | awake | 10
          ports=2 | awake | 9
          ports=3 | awake | 9 10
          ports=4 | awake | 8
          ports=5 | awake | 8 10
          ports=6 | awake | 8 9
          ports=7 | awake | 8 9 10
          ports=8 | awake | 7
          ports=0 | blank | 11
          key.scan=false    | awake | 12
          frame.divider=768 | awake | 13 14
          frame.divider=576 | awake | 13 14 15
          frame.divider=384 | awake |
          frame.divider=288 | awake | 15
          frame.divider=192 | awake | 14
          contrast=100 | awake |
          contrast=83  | awake | 16
          contrast=67  | awake | 17
          contrast=50  | awake | 16 17
          contrast=33  | awake | 18
          contrast=17  | awake | 16 18
          contrast=0   | awake | 17 18
          """)
  void anOptionSetsItsControlBits(String options, String mode, String ones) throws Exception {
    assertThat(
            ones(
                send(
                        options,
                        state(
                            mode,
                            mode.equals("P9")
                                ? new Frame(Set.of(), List.of(), Set.of(9))
                                : Frame.DARK))
                    .get(0)))
        .isEqualTo(Objects.toString(ones, ""));
  }

  /**
   * The real layout is unknown, so this one has the control bits first, in the datasheet's order.
   */
  private Path layout() throws IOException {
    return Files.writeString(
        folder.resolve("layout.txt"),
        "OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2 0*5\nD1-D304");
  }

  private List<String> send(String options, ChipState state) throws IOException, Refusal {
    Map<String, String> properties =
        new HashMap<>(Map.of("bus", "main", "layout", layout().toString()));
    Stream.of(options.split(" +"))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    Settings settings = new Settings(properties);
    ChipDriver driver = new Lc75806Driver();
    Chip configured = driver.configure(new Board("lc75806", settings));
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
