package org.faceplate.it.pins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.faceplate.api.display.Power;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The datasheets' tables of instructions, pins and keys, through driver, transport and model. */
class ControlTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix=5x7   | awake | 80
          matrix=5x8   | awake | 81
          matrix=5x9   | awake | 82
          matrix=5x7   | awake | FF 0F 41
          matrix=5x7   | blank | FF 0F 45
          matrix=5x7   | sleep | 00 00 48
          matrix=5x7   | awake | 00 20
          matrix=5x7   | awake | 00 10
          contrast=100 | awake | 00 11
          contrast=90  | awake | 01 11
          contrast=80  | awake | 02 11
          contrast=70  | awake | 03 11
          contrast=60  | awake | 04 11
          contrast=50  | awake | 05 11
          contrast=40  | awake | 06 11
          contrast=30  | awake | 07 11
          contrast=20  | awake | 08 11
          contrast=10  | awake | 09 11
          contrast=0   | awake | 0A 11
          key.rows=6   | awake | 3F 90
          key.rows=4   | awake | 3C 90
          key.rows=0   | awake | 00 90
          wake.rows=1  | sleep | 20 90
          matrix=5x7   | awake | 50
          matrix=5x7   | P1    | 51
          matrix=5x7   | P2    | 52
          matrix=5x7   | P3    | 54
          matrix=5x7   | P4    | 58
          """)
  void anLc75817sOption(String options, String mode, String instruction) throws Exception {
    try (Rig rig = Rig.of("lc75817", options)) {
      enter(rig, mode);
      assertThat(rig.wholeFrame()).contains(instruction);
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  /** The corners of the pin tables: the cell, its display bit, and its transfer and position. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lc75850 | 1/3 | S1      | COM3 | 1   | 0 | 0
          lc75850 | 1/3 | S1      | COM1 | 3   | 0 | 2
          lc75850 | 1/3 | S52     | COM3 | 154 | 0 | 153
          lc75850 | 1/3 | S52     | COM1 | 156 | 0 | 155
          lc75854 | 1/4 | S1/P1   | COM1 | 1   | 0 | 0
          lc75854 | 1/4 | S1/P1   | COM4 | 4   | 0 | 3
          lc75854 | 1/4 | S11     | COM4 | 44  | 0 | 43
          lc75854 | 1/4 | S12     | COM1 | 45  | 1 | 0
          lc75854 | 1/4 | KS1/S40 | COM1 | 157 | 3 | 32
          lc75854 | 1/4 | KS2/S41 | COM1 | 161 | 3 | 36
          lc75854 | 1/4 | KS2/S41 | COM4 | 164 | 3 | 39
          lc75853 | 1/3 | S1      | COM3 | 3   | 0 | 2
          lc75853 | 1/3 | S42     | COM3 | 126 | 2 | 41
          lc75883 | 1/3 | S20     | COM1 | 58  | 1 | 0
          lc75883 | 1/3 | S57     | COM3 | 171 | 2 | 56
          lc75857 | 1/3 | S1      | COM1 | 1   | 0 | 0
          lc75857 | 1/3 | S1      | COM3 | 3   | 0 | 2
          lc75857 | 1/3 | COM4/S39 | COM1 | 115 | 2 | 30
          lc75857 | 1/3 | KS3/S42 | COM1 | 124 | 2 | 39
          lc75857 | 1/3 | KS3/S42 | COM3 | 126 | 2 | 41
          lc75857 | 1/4 | S1      | COM4 | 4   | 0 | 3
          lc75857 | 1/4 | S38     | COM4 | 152 | 3 | 27
          lc75857 | 1/4 | KS1/S40 | COM1 | 153 | 3 | 28
          lc75857 | 1/4 | KS3/S42 | COM4 | 164 | 3 | 39
          lc75806 | 1/4 | S1      | COM1 | 1   | 0 | 0
          lc75806 | 1/4 | S1      | COM4 | 4   | 0 | 3
          lc75806 | 1/4 | S73     | COM4 | 292 | 3 | 63
          lc75806 | 1/4 | KS1/S75 | COM1 | 293 | 3 | 64
          lc75806 | 1/4 | P9/S77  | COM1 | 301 | 3 | 72
          lc75806 | 1/4 | P9/S77  | COM4 | 304 | 3 | 75
          lc75806 | 1/3 | S1      | COM3 | 3   | 0 | 2
          lc75806 | 1/3 | COM4/S74 | COM1 | 220 | 2 | 63
          lc75806 | 1/3 | P9/S77  | COM3 | 231 | 2 | 74
          lc75824 | 1/4 | S1      | COM1 | 1   | 0 | 0
          lc75824 | 1/4 | S51     | COM4 | 204 | 3 | 47
          """)
  void aCornerOfAPinTable(
      String chip, String duty, String pin, String common, int bit, int transfer, int position)
      throws Exception {
    try (Rig rig =
        Rig.of(
            chip, "duty=" + duty + " panel=" + Rig.file("pin," + common + "\n" + pin + ",LAMP"))) {
      List<String> expected =
          new ArrayList<>(rig.wholeFrame().stream().map(ControlTablesTest::ones).toList());
      expected.set(transfer, (position + " " + expected.get(transfer)).strip());

      rig.draw(picture -> picture.icon("LAMP", true));

      assertThat(rig.wholeFrame().stream().map(ControlTablesTest::ones)).isEqualTo(expected);
      assertThat(rig.glass().lit()).containsExactly(bit);
      assertThat(rig.glass().icons()).containsEntry("LAMP", true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75854,1/4,1,0",
    "lc75854,1/4,4,12",
    "lc75853,1/3,2,3",
    "lc75857,1/3,4,9",
    "lc75857,1/4,3,8",
    "lc75806,1/4,8,28",
    "lc75806,1/3,8,21",
    "lc75824,1/4,12,44"
  })
  void anOutputFollowsItsPinsFirstBit(String chip, String duty, int port, int position)
      throws Exception {
    try (Rig rig =
        Rig.of(chip, "duty=" + duty + " panel=" + Rig.file("pin,output\nP" + port + ",RELAY"))) {
      assertThat(ones(rig.draw(picture -> picture.output("relay", true)).get(0)))
          .startsWith(position + " ");
      assertThat(rig.shown().frame().highPorts()).containsExactly(port);
      assertThat(rig.glass().lit()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"S1,01 00 60", "S5,10 00 60", "S56,01 0B 60", "S60,10 0B 60"})
  void aCornerOfTheAccessories(String pin, String instruction) throws Exception {
    try (Rig rig = Rig.of("lc75817", "panel=" + Rig.file("pin,accessory\n" + pin + ",LAMP"))) {
      assertThat(rig.draw(picture -> picture.icon("LAMP", true)))
          .containsExactly(instruction, "00 20");
      assertThat(rig.wholeFrame()).contains("FF 0F 43");
      assertThat(rig.glass().icons()).containsEntry("LAMP", true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "KD1,high,01 00 00 00",
    "KD5,high,10 00 00 00",
    "KD26,high,00 00 00 02",
    "KD30,high,00 00 00 20",
    "KD1,low,02 00 00 00",
    "KD30,low,00 00 00 40"
  })
  void aCornerOfTheKeyMatrix(String key, String idle, String read) throws Exception {
    for (String chip : List.of("lc75854", "lc75857", "lc75806", "lc75817")) {
      try (Rig rig = Rig.of(chip, "", "clock.idle=" + idle)) {
        assertThat(rig.wire(() -> rig.press(key, 20))).containsExactly(read);
        assertThat(rig.strokes()).containsExactly(key + " PRESS", key + " RELEASE");
      }
    }
  }

  private static void enter(Rig rig, String mode) {
    switch (mode) {
      case "awake" -> rig.can(Power.class).wake();
      case "sleep" -> rig.can(Power.class).sleep();
      case "blank" -> rig.can(Power.class).blank(true);
      default -> rig.display().update(picture -> picture.output(mode, true));
    }
  }

  private static String ones(String payload) {
    return BitSet.valueOf(HexFormat.ofDelimiter(" ").parseHex(payload)).stream()
        .mapToObj(String::valueOf)
        .collect(joining(" "));
  }
}
