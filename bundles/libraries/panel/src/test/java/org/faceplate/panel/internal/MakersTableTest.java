package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up tables in the forms that makers print. */
class MakersTableTest {
  static final String ACROSS =
      """
      PIN,1,2,3,4,5,6,7,8
      COM0,COM0,,,,1A,1B,2A,2B
      COM1,,COM1,,,1F,1G,2F,2G
      COM2,,,COM2,,1E,1C,2E,2C
      COM3,,,,COM3,1D,P1,2D,P2
      """;
  static final String DOWN =
      """
      PIN,COM1,COM2,COM3,COM4
      1,COM1,,,
      2,,COM2,,
      3,,,COM3,
      4,,,,COM4
      5,1A,1F,1E,1D
      6,1B,1G,1C,P1
      7,2A,2F,2E,2D
      8,2B,2G,2C,P2
      """;
  static final String WIRING = "\nglass,chip\n5-8,S10-S7\n";
  static final String NAMES = "\nname,means\nP1,1DP\nP2,BELL\n";
  static final String BLOCKS = WIRING + NAMES;

  static Stream<String> forms() {
    String markdown =
        DOWN.replaceAll("(?m)^.+$", "| $0 |")
            .replace(",", " | ")
            .replaceFirst("\n", "\n|:-:|---|---|---|---|\n");
    String boxed = markdown.replaceAll("(?m)^\\|:.*", "├───┼───┤").replace('|', '│');
    return Stream.of(
        ACROSS + BLOCKS,
        DOWN + BLOCKS,
        BLOCKS + ACROSS,
        NAMES + WIRING + DOWN,
        "Glass 0815, rev. B\n" + ACROSS + "Wiring" + WIRING + "Names" + NAMES,
        ACROSS.replace("PIN", "Pin No.") + BLOCKS,
        ACROSS.replace("PIN", "") + BLOCKS,
        ACROSS.replace("PIN", "AB-0815") + BLOCKS,
        DOWN.replace("PIN", "AB-0815") + BLOCKS,
        ACROSS + BLOCKS.replaceAll("(?m)^(.+),(.+)$", "$2,$1"),
        DOWN.replaceFirst("\n", ",Remarks\n") + BLOCKS.replaceAll("(?m)^.+$", "$0,,,,checked"),
        ACROSS.replace("PIN", "#") + BLOCKS,
        DOWN.replace("PIN", "引脚") + BLOCKS,
        DOWN.replace("PIN", "Pad #").replaceAll("(?m)^([0-9])", "Pin $1") + BLOCKS,
        DOWN.replace("COM", "BP") + BLOCKS,
        DOWN.replaceAll("(?m)^([1-4],+)COM.", "$1COM") + BLOCKS,
        DOWN.replaceAll("(?m)^([1-4]),+(COM.).*", "$1,$2") + BLOCKS,
        DOWN.replaceAll("(?m)^([^,]+),(.*)$", "$2,$1") + BLOCKS,
        DOWN.replaceAll(",([12])([A-G])", ",$1-$2") + BLOCKS,
        DOWN.replaceAll(",([12])([A-G])", ",$1_$2").toLowerCase(Locale.ROOT) + BLOCKS,
        DOWN.replace("P1", "DP1") + BLOCKS.replace("P1,1DP\n", ""),
        DOWN.replaceAll("(?m),(?=,|$)", ",--") + BLOCKS,
        markdown + BLOCKS,
        markdown.replaceAll("(?<=\\| )(\\w+)", "**$1**") + BLOCKS,
        markdown.replaceAll("(?m)^\\| | \\|$", "").replace("|:-:|", "---|") + BLOCKS,
        markdown + "\n| glass | chip |\n|--|--|\n| 5-8 | S10-S7 |\n" + NAMES,
        "```csv\n" + ACROSS + "```\n" + BLOCKS,
        "```\n" + ACROSS + BLOCKS + "```\n",
        "┌───┬───┐\n" + boxed + "└───┴───┘\n" + BLOCKS,
        DOWN.replace(',', '\t').replace("P1", "'P1'").replaceAll("(?m)^", " * ") + BLOCKS,
        "/*\n" + markdown.replaceAll("(?m)^", " * ") + " */\n" + BLOCKS,
        DOWN.replace(",", " | ").replaceAll("(?m)^", " *   ") + BLOCKS,
        ACROSS.replaceAll("(?m),(?=,)", ",-").replace(',', ' ') + BLOCKS,
        """
        LCD Pin  COM1  COM2  COM3  COM4
        1        COM1
        2              COM2
        3                    COM3
        4                          COM4
        5        1A    1F    1E    1D
        6        1B    1G    1C    P1
        7        2A    2F    2E    2D
        8        2B                P2
        8              2G    2C
        """
            + BLOCKS,
        """
        PIN,COM1,COM2,COM3,COM4,PIN,COM1,COM2,COM3,COM4
        1,COM1,,,,5,1A,1F,1E,1D
        2,,COM2,,,6,1B,1G,1C,P1
        3,,,COM3,,7,2A,2F,2E,2D
        4,,,,COM4,8,2B,2G,2C,P2
        """
            + BLOCKS,
        """
        PIN,COM1,COM2,COM3,COM4,,glass,chip,,name,means
        5,1A,1F,1E,1D,,5-6,S10-S9,,P1,1DP
        6,1B,1G,1C,P1,,7,S8,,P2,BELL
        7,2A,2F,2E,2D,,8,S7
        8,2B,2G,2C,P2
        """,
        """
        Pin,5,6
        1 - COM1,1A,1B
        2 - COM2,1F,1G
        3 - COM3,1E,1C
        4 - COM4,1D,P1
        Pin,7,8
        COM1 (1),2A,2B
        COM2 (2),2F,2G
        COM3 (3),2E,2C
        COM4 (4),2D,P2
        """
            + BLOCKS,
        """
        +-----+------+------+------+------+------+
        | PIN | 4    | 5    | 6    | 7    | 8    |
        | LCD | COM3 | SEG0 | SEG1 | SEG2 | SEG3 |
        +-----+------+------+------+------+------+
        | COM0 |      | 1A | 1B | 2A | 2B |
        | COM1 |      | 1F | 1G | 2F | 2G |
        | COM2 |      | 1E | 1C | 2E | 2C |
        | COM3 | COM3 | 1D | P1 | 2D | P2 |
        """
            + BLOCKS,
        """
        | Name | Pin | COM3 | COM2 | COM1 | COM0 | Address |
        |      | no. |      |      |      |      |         |
        | COM3 | 4   | COM3 |      |      |      |         |
        | SEG0 | 5   | 1D   | 1E   | 1F   | 1A   | 0       |
        | SEG1 | 6   | P1   | 1C   | 1G   | 1B   | 1       |
        | SEG2 | 7   | 2D   | 2E   | 2F   | 2A   | 2       |
        | SEG3 | 8   | P2   | 2C   | 2G   | 2B   | 3       |
        """
            + BLOCKS.replace("5-8", "SEG0-SEG3"),
        """
             |PIN5|PIN6|PIN7|PIN8
        -----+----+----+----+----
        COM0 | 1A | 1B | 2A | 2B
        COM1 | 1F | 1G | 2F | 2G
        COM2 | 1E | 1C | 2E | 2C
        COM3 | 1D | P1 | 2D | P2
        """
            + BLOCKS,
        """
             | COM0 COM1 COM2 COM3
        -----+--------------------
        SEG0 | 1A   1F   1E   1D
        SEG1 | 1B   1G   1C   P1

        SEG2 |      2F   2E   2D
        SEG2 | 2A
        SEG3 | 2B   2G   2C   P2
        """
            + BLOCKS.replace("5-8", "SEG0-SEG3"),
        """
        /*
         *      COM0 COM1 COM2 COM3  Comments
         * ---- ---- ---- ---- ----  --------
         * SEG0 1A   1F   1E   1D    The tens, and
         * SEG1 1B   1G   1C   P1      their point
         * SEG2 2A   2F   2E   2D
         * SEG3 2B   2G        P2    The bell
         * SEG3           2C
         */
        """
            + BLOCKS.replace("5-8", "SEG0-SEG3"),
        """
              5   6   7   8
        COM0  1A  1B  2A  2B
        COM1  1F  1G  2F  2G
        COM2  1E  1C  2E  2C
        COM3  1D  P1  2D  P2
        """
            + BLOCKS,
        """
        Glass pin | Net   | Port    | COM0 | COM1 | COM2 | COM3
            4     | LCD_3 | A4 COM3 |      |      |      |
            5     | LCD_4 | A0 SEG0 |  1A  |  1F  |  1E  |  1D
            6     | LCD_5 | A1 SEG1 |  1B  |  1G  |  1C  |  P1
            7     | LCD_6 | A2 SEG2 |  2A  |  2F  |  2E  |  2D
            8     | LCD_7 | A3 SEG3 |  2B  |  2G  |  2C  |  P2
        """
            + BLOCKS,
        ACROSS + BLOCKS.replace("5-8,S10-S7", "8-5,S7-S10"),
        ACROSS + BLOCKS.replace("5-8,S10-S7", "8..5,S7..10"),
        ACROSS + BLOCKS.replace("5-8,S10-S7", "1-8,S10-S7"),
        ACROSS + BLOCKS.replace("5-8,", "1-4,COM1-COM4\n5 – 8,"),
        ACROSS + BLOCKS.replace("5-8,S10-S7", "5,S10,the top left\n6,SEG9\n7,S8\nglass,chip\n8,S7"),
        (ACROSS + BLOCKS).replace(',', ';'),
        (DOWN + BLOCKS).replace(',', '\t'),
        ACROSS.replace(',', ';') + BLOCKS,
        DOWN.replace(',', '\t') + BLOCKS,
        (ACROSS + WIRING).replace(',', ';') + NAMES,
        (ACROSS + BLOCKS).replace("\n", ",,,\n"),
        (DOWN + BLOCKS).replace("\n", "\n,,\n\n").replaceAll("(?m)^", ",,"),
        (ACROSS + BLOCKS).replaceAll("[^,\n]+", "\"$0\""),
        (DOWN + BLOCKS).replace("\n\n", "\n"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormLightsTheSameSegments(String table) {
    Panel panel = Tables.clean(table);
    assertThat(Tables.number(panel, 2.4)).isEqualTo("7:123 8:2 9:124 10:134");
    assertThat(Tables.icon(panel, "BELL")).isEqualTo("7:4");
    assertThat(panel).isEqualTo(Tables.clean(ACROSS + BLOCKS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void savedByWindowsItIsTheSamePanel(String charset) throws Refusal {
    String saved = "\uFEFF" + (DOWN + BLOCKS).replace(',', '\t').replace("\n", "\t\t\r\n");
    assertThat(
            Tables.clean(TextFile.decode("t.csv", saved.getBytes(Charset.forName(charset))).text()))
        .isEqualTo(Tables.clean(DOWN + BLOCKS));
  }

  @ParameterizedTest
  @ValueSource(strings = {ACROSS, DOWN, DOWN + NAMES})
  void theGlassesPinsGetOneMessageWithTheBlockToFillIn(String table) {
    assertThat(Tables.parse(table).faults())
        .singleElement()
        .asString()
        .contains("these are the glass's pins")
        .endsWith("\n    glass,chip\n    5-8,S?-S?");
  }
}
