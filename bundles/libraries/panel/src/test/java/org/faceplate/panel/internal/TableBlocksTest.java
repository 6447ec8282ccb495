package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.panel.internal.MakersTableTest.ACROSS;
import static org.faceplate.panel.internal.MakersTableTest.DOWN;
import static org.faceplate.panel.internal.MakersTableTest.NAMES;
import static org.faceplate.panel.internal.MakersTableTest.WIRING;

import java.util.Map;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the blocks glass,chip and name,means can say, and how they are refused. */
class TableBlocksTest {
  @Test
  void segmentsFromZeroAreTheGlassesAndCommonsFromZeroMoveUp() {
    String table = "pin,COM0,COM1\nSEG0,1B,1C\nSEG1,,PUMP\n";
    assertThat(Tables.parse(table).faults()).singleElement().asString().endsWith("SEG0-SEG1,S?-S?");
    assertThat(Tables.parse("PIN,7,8\nLCD,SEG1,SEG2\nCOM0,1B,1C").faults())
        .singleElement()
        .asString()
        .endsWith("SEG1-SEG2,S?-S?");
    Panel panel = Tables.clean(table + "glass,chip\nSEG0-SEG23,S1-S24");
    assertThat(Tables.text(panel, "1")).isEqualTo("1:12");
    assertThat(Tables.icon(panel, "PUMP")).isEqualTo("2:2");
    assertThat(Tables.text(Tables.clean("pin,COM0,COM1\nS5,1B,1C"), "1")).isEqualTo("5:12");
  }

  @Test
  void anEmptyCom0MovesNothingUnasked() {
    String table = "pin,COM0,COM1,COM2\nS5,-,1B,1C";
    assertThat(Tables.text(Tables.parse(table).panel(), "1")).isEqualTo("5:12");
    assertThat(Tables.text(Tables.clean(Tables.pasted(table)), "1")).isEqualTo("5:23");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COM0-COM3,COM4-COM1",
        "1-4,COM4-COM1",
        "COM0,COM4\nCOM1,COM3\nCOM2,COM2\nCOM3,COM1"
      })
  void commonsMayBeWiredInAnyOrder(String rows) {
    assertThat(Tables.number(Tables.clean(ACROSS + NAMES + WIRING + rows), 2.4))
        .isEqualTo("7:234 8:3 9:134 10:124");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| pin | COM1 | COM2 |\n|---|---|---|\n| S5 | 1B | 1C |\n",
        "| **pin** | **COM1** | **COM2** |\n|---|---|---|\n| **S5** | **1B** | `1C` |\n",
        "```\npin,COM1,COM2\nS5,1B,1C\n```\n",
        "```\n| pin | COM1 | COM2 |\n|---|---|---|\n| S5 | 1B | 1C |\n```\n"
      })
  void markdownLoads(String table) {
    assertThat(Tables.text(Tables.clean(table), "1")).isEqualTo("5:12");
  }

  @Test
  void keysOutputsAndGlyphsMayFollowTheBlocks() {
    String more =
        """
        pin,KI1,KI2,KI3
        KS6,1,2,P1
        name,means
        P1,1DP
        Keys
        pin,output
        P1,LIGHT
        glyph,shape
        7,A+B+C+F
        """;
    Panel panel = Tables.clean(DOWN.replace("P2", "BELL").replace(",", "|") + WIRING + more);
    assertThat(panel.keys()).isEqualTo(Map.of(26, "1", 27, "2", 28, "P1"));
    assertThat(panel.outputs()).isEqualTo(Map.of(1, "LIGHT"));
    assertThat(Tables.text(panel, "7.")).isEqualTo("9:134 10:12");
  }

  @Test
  void charactersCanBeTurnedRoundAndPartedIntoFields() {
    String table = Tables.FOUR_DIGITS.replace("4DP", "DP4") + "name,means\n";
    assertThat(Tables.text(Tables.clean(table + "1-4,4-1"), "1.7")).isEqualTo("11:1 12:13 14:134");
    Panel two = Tables.clean(table + "3-4,timer:1-2");
    assertThat(Tables.lit(two, picture -> picture.text("timer", "1"))).isEqualTo("12:13");
    assertThat(Tables.number(two, 1)).isEqualTo("10:13");
  }

  @Test
  void allLettersChangeAtOnce() {
    assertThat(Tables.text(Tables.clean(Tables.FOUR_DIGITS + "name,means\nB,F\nF,B"), "1"))
        .isEqualTo("7:2 8:3");
  }

  @Test
  void aRangeOfCellsMayBecomeABarAndAPinMayStayUnwired() {
    Panel panel =
        Tables.clean(
            """
            pin,COM1,COM2
            1,1B/1C,X
            2,L1,L2
            3,OLD,
            glass,chip
            1-2,S5-S6
            3,-
            name,means
            L1-L2,level:2-1
            X,-
            """);
    assertThat(Tables.lit(panel, picture -> picture.text("1").bar("level", 50)))
        .isEqualTo("5:1 6:2");
    assertThat(panel.icons()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5-8,S?-S?                        | names no pins of the chip
          5-8,S0-S3                        | names no pins of the chip
          5-8,7-10                         | names no pins of the chip
          5-8,S7-S9                        | wires 4 of the glass's pins to 3
          5-7,S7-S9                        | are not wired yet
          5-8,S7-S10/8,S11                 | wires pin 8 again
          5-7,S7-S9/8,S7                   | pin 5 and pin 8 are both on the chip's S7
          5-8,S7-S10/COM0,COM4             | COM0 and COM3 are both on the chip's COM4
          5-8,COM1-COM4                    | joins a common to a segment's pin
          8-May,S10-S7                     | turned into a date
          05.08.2024,S10-S7                | turned into a date
          1-999999999,S1-S999999999        | names no pins of the glass
          5-8,S7-S10/name,means/4-Jan,1-Apr | turned into a date
          5-8,S7-S10/name,means/1-2,1-3    | make the ranges equally long
          5-8,S7-S10/name,means/P1,?       | is not filled in
          5-8,S7-S10/name,means/P1,1DP/P1,X | gives a second meaning
          5-8,S7-S10/name,means/P1,1A      | is given twice
          5-8,S7-S10/name,means/P1,x:SIGN  | has a sign and no characters
          5-8,S7-S10/name,means/like A1,2A | does not spell one stroke in two ways
          """)
  void aFaultInABlockNamesItsCause(String rows, String fault) {
    assertThat(Tables.parse(ACROSS + "glass,chip\n" + rows.replace('/', '\n')).faults())
        .singleElement()
        .asString()
        .startsWith("t.csv:")
        .contains(fault, "; ");
  }

  @Test
  void thousandsOfLongRangesAreRefusedEarly() {
    String rows = IntStream.range(0, 4000).mapToObj(i -> "X1-X999,Y1-Y999\n").collect(joining());
    assertThat(Tables.parse(ACROSS + WIRING + "name,means\n" + rows).faults())
        .singleElement()
        .asString()
        .startsWith("t.csv:15:")
        .contains("more than 5000 names");
  }

  @Test
  void aSheetTooLargeToBeAGlassIsRefused() {
    assertThat(Tables.parse("pin,COM1,".repeat(2000) + "\n" + "1,A\n".repeat(4000)).faults())
        .isNotEmpty();
  }

  @Test
  void aGuessedCodePageInABlockIsWarnedOf() {
    assertThat(
            PanelTable.parse(
                    "t.csv", new TextFile(ACROSS + WIRING + NAMES.replace("BELL", "TÜR"), true))
                .remarks())
        .singleElement()
        .asString()
        .contains("Windows-1252");
  }

  @Test
  void spacesThatHideAnEmptyCellAreRefused() {
    assertThat(Tables.parse("PIN COM1 COM2 COM3\nS5 1B 1C\nS6 A B C").faults())
        .singleElement()
        .asString()
        .contains("write - in each empty cell");
  }
}
