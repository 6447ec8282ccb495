package org.faceplate.it.pins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tables that are easily misread, down to the bits that an LC75854 receives. Its datasheet puts pin
 * Sn and common m at D(4n - 4 + m) at 1/4 duty.
 */
class MisreadTablesTest {
  private static final String HEADER = "pin,COM1,COM2,COM3,COM4\n";
  private static final String DIGITS =
      HEADER
          + """
          S7,1A,1F,1E,1D
          S8,1B,1G,1C,1DP
          S9,2A,2F,2E,2D
          S10,2B,2G,2C,2DP
          S11,3A,3F,3E,3D
          S12,3B,3G,3C,3DP
          S13,4A,4F,4E,4D
          S14,4B,4G,4C,4DP
          """;

  static Stream<Arguments> tables() {
    String down =
        HEADER
            + """
            1,COM1
            2,,COM2
            5,1A,1F,1E,1D
            6,1B,1G,1C,DP1
            glass,chip
            5-6,S8-S7
            """;
    String across =
        """
        PIN,1,5,6
        COM0,COM0,1A,1B
        COM1,,1F,1G
        COM2,,1E,1C
        COM3,,1D,P1
        glass,chip
        5-6,S8-S7
        """;
    String points = DIGITS.replaceAll("([1-3])DP", "DP$1").replace("4DP", "COL");
    String lettered = HEADER + "S5,1A,1B,1C,1DP\nS6,1D,1E,1F,\nS7,1G,1K,1H,1I\nS8,1J,1N,1M,1L";
    String signed = DIGITS.replace("S7,1A,1F,1E,1D\nS8,1B,1G,1C,1DP", "S8,main:SIGN,1B+1C,1DP");
    return Stream.of(
        shows("pins down", down, text("7."), 25, 27, 28, 29),
        shows("pins across", across, text("7."), 25, 27, 28, 29),
        shows(
            "Markdown",
            "| **pin** | COM1 | COM2 |\n|---|---|---|\n| S5 | **1B** | 1C |",
            text("1"),
            17,
            18),
        shows("a code fence", "```\npin,COM1,COM2\nS5,1B,1C\n```", text("1"), 17, 18),
        shows("DP3", points, number(21.5), 33, 35, 36, 37, 38, 45, 47, 48, 49, 50, 52, 54, 55),
        shows("DP3 after a zero", points, number(0.4), 41, 42, 43, 44, 45, 47, 48, 50, 53, 54, 55),
        shows("a bare COL", points, text("11:11"), 29, 31, 37, 39, 45, 47, 53, 55, 56),
        shows("another lettering", lettered, text("K"), 22, 23, 25, 29, 32),
        shows("its middle bar", lettered, text("-"), 25, 26),
        shows(
            "letters first",
            DIGITS.replaceAll("([1-4])([A-G]|DP)\\b", "$2$1"),
            text("17"),
            29,
            31,
            33,
            37,
            39),
        shows("3G as 36", DIGITS.replace("3G", "36"), text("  3"), 41, 44, 45, 46, 47),
        shows("m and M", HEADER + "S7,m,M,k,V", picture -> picture.icon("M", true), 26),
        shows(
            "a sign",
            signed,
            number(-23.4),
            29,
            33,
            35,
            36,
            37,
            38,
            41,
            44,
            45,
            46,
            47,
            48,
            50,
            53,
            54,
            55),
        shows("a sign and no free digit", signed, number(-1111), 29, 30, 37, 39, 45, 47, 53, 55),
        shows(
            "a clock",
            DIGITS.replace("2DP", "2COL"),
            text("9:05"),
            33,
            34,
            36,
            37,
            38,
            39,
            40,
            41,
            42,
            43,
            44,
            45,
            47,
            49,
            50,
            52,
            54,
            55),
        shows("Cyrillic", DIGITS, text("НО"), 26, 27, 29, 30, 31, 33, 34, 35, 36, 37, 39));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tables")
  void withTheWarningsRowsTheRightBitsAreSent(
      String name, String table, Consumer<Picture> edit, List<Integer> bits) throws Exception {
    try (Rig rig = Rig.of("lc75854", "panel=" + Rig.file(withRowsPasted(table)))) {
      rig.draw(edit);
      assertThat(rig.glass().lit()).as(name).isEqualTo(bits);
    }
  }

  @Test
  void theKeysMinusAndSlashAreHeardOnceNamed() throws Exception {
    String table = withRowsPasted(DIGITS + "pin,KI1,KI2,KI3,KI4,KI5\nKS6,+,-,/,ENTER,");
    try (Rig rig = Rig.of("lc75854", "panel=" + Rig.file(table))) {
      rig.press("KD27", 100);
      rig.press("KD28", 100);
      assertThat(rig.heard(KeyEventType.PRESS)).containsExactly("MINUS PRESS", "SLASH PRESS");
    }
  }

  private static String withRowsPasted(String table) {
    return PanelTable.parse("t.csv", new TextFile(table, false)).remarks().stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith(" "))
        .collect(joining("\n", table + "\n", "\n"));
  }

  private static Arguments shows(
      String name, String table, Consumer<Picture> edit, Integer... bits) {
    return Arguments.of(name, table, edit, List.of(bits));
  }

  private static Consumer<Picture> text(String text) {
    return picture -> picture.text(text);
  }

  private static Consumer<Picture> number(double value) {
    return picture -> picture.number(Picture.MAIN, value, NumberStyle.NATURAL);
  }
}
