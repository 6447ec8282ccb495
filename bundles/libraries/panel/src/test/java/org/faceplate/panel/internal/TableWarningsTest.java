package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.chip.SegmentPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table that would be misread gets a warning, and the rows in it give the right segments. */
class TableWarningsTest {
  private static final String NAMED_POINTS = Tables.FOUR_DIGITS.replaceAll("([1-3])DP", "DP$1");
  private static final String LETTER_FIRST =
      """
      pin,COM1,COM2,COM3,COM4
      S7,A1,F1,E1,D1
      S8,B1,G1,C1,DP1
      S9,A2,F2,E2,D2
      S10,B2,G2,C2,DP2
      """;

  @Test
  void dp1IsThePointOfCharacterOneAndStillAnIcon() {
    Panel panel = Tables.clean(NAMED_POINTS.replace("4DP", "COL2"));
    assertThat(Tables.number(panel, 21.5)).isEqualTo("9:134 10:12 12:134 13:124 14:23");
    assertThat(Tables.number(panel, 0.4)).isEqualTo("11:1234 12:134 13:2 14:123");
    assertThat(Tables.text(panel, "11:11")).isEqualTo("8:13 10:13 12:13 14:134");
    assertThat(Tables.lit(panel, picture -> picture.icon("DP1", true).text("1")))
        .isEqualTo("8:134");
    assertThat(panel.iconNames()).containsExactly("COL2", "DP1", "DP2", "DP3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"P$1|P1,1DP", "$1P|1P,1DP", "DOT$1|DOT1,1DP", "$1H|H,DP", "$1D.P|1D.P,1DP"})
  void otherNamesForPointsGetTheirRows(String spelling, String row) {
    String table = Tables.FOUR_DIGITS.replaceAll("([1-4])DP", spelling);
    assertThat(Tables.warning(table)).contains("\n    name,means\n    " + row);
    assertThat(Tables.number(Tables.clean(Tables.pasted(table)), 0.4))
        .isEqualTo("11:1234 12:134 13:2 14:123");
  }

  @ParameterizedTest
  @ValueSource(strings = {"COL", "Colon", "COL1"})
  void aColonWithoutItsPlaceIsOfferedTheMiddle(String name) {
    String table = NAMED_POINTS.replace("4DP", name);
    assertThat(Tables.warning(table)).endsWith(name + ",2COL");
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.text(panel, "11:11")).isEqualTo("8:13 10:13 12:13 14:134");
    assertThat(Tables.icon(panel, name)).isEqualTo("14:4");
  }

  @Test
  void aSecondRowAndCountedColonsAreFoundOneAfterTheOther() {
    String table =
        NAMED_POINTS.replace("4DP", "COL1")
            + IntStream.rangeClosed(5, 8)
                .mapToObj(
                    n ->
                        "S"
                            + (5 + 2 * n)
                            + ",nD,nE,nF,nA\nS".replace("n", "" + n)
                            + (6 + 2 * n)
                            + ",DPn,nC,nG,nB\n".replace("n", "" + n))
                .collect(joining())
                .replace("DP8", "COL2");
    assertThat(Tables.warning(table)).endsWith("5-8,second:1-4");
    assertThat(Tables.warning(Tables.pasted(table))).endsWith("COL1,2COL\n    COL2,second:2COL");
    Panel panel = Tables.clean(Tables.pasted(Tables.pasted(table)));
    assertThat(Tables.lit(panel, picture -> picture.text("second", "1:11")))
        .isEqualTo("18:24 20:24 22:124");
  }

  @Test
  void aPointRowThatWasPastedBeforeRenumberingIsNoticed() {
    String table =
        Tables.FOUR_DIGITS.replace("1DP", "P1").replace("4DP", "") + "name,means\n1-4,4-1\n";
    assertThat(Tables.warning(table)).endsWith("P1,4DP");
    assertThat(Tables.warning(table + "P1,1DP")).contains("change the row to P1,4DP");
  }

  /** Each has its upper three, its middle two and its lower three from the left, then its pins. */
  @ParameterizedTest
  @CsvSource({
    "Varitronix, HIJ GK NML, GKHI JNML",
    "Varitronix, HIJ GK NML, IJKL HGNM",
    "Pacific Display, HIJ GK LMN, IJKN HGLM",
    "Atmel's, GHI JK LMN, HIKN GJLM",
    "ST's and TI's, HJK GM QPN, HJKP QNGM",
    "Lite-On, PGH NJ MLK, GHJK LMNP"
  })
  void aKnownLetteringGetsItsBlock(String maker, String drawing, String pins) {
    String table =
        "pin,COM1,COM2,COM3,COM4\nS5,1A,1B,1C,1DP\nS6,1D,1E,1F,\nS7"
            + pins.replaceAll("[A-Z]", ",1$0").replace(" ", "\nS8");
    assertThat(Tables.warning(table)).contains(maker);
    Panel panel = Tables.clean(Tables.pasted(table));
    String letters = drawing.replace(" ", "");
    Map.of("-", "34", "X", "0257", "Y", "026", "/", "25", "|", "16", "<", "27", "→", "035")
        .forEach(
            (text, strokes) ->
                assertThat(Tables.frame(panel, 0, picture -> picture.text(text)).lit())
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(
                        strokes
                            .chars()
                            .map(stroke -> pins.indexOf(letters.charAt(stroke - '0')))
                            .mapToObj(at -> new SegmentPosition(7 + at / 5, 1 + at % 5))
                            .toList()));
  }

  @Test
  void sixteenSegmentsFromAToUAreKnown() {
    String table =
        "pin,COM1,COM2,COM3,COM4\nS1,1a,1b,1c,1d\nS2,1e,1f,1g,1h\nS3,1k,1m,1n,1p\nS4,1r,1s,1t,1u";
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.text(panel, "7")).isEqualTo("1:1234");
    assertThat(Tables.text(panel, "+")).isEqualTo("3:24 4:24");
    assertThat(Tables.text(panel, "Z")).isEqualTo("1:12 2:12 3:3 4:3");
  }

  @Test
  void anUnknownLetteringGetsRowsToFillIn() {
    String table = "pin,COM1,COM2,COM3,COM4\nS1,1A,1B,1C,1D\nS2,1E,1F,1G,1H\nS3,1S,1T,1V,1W";
    assertThat(Tables.warning(table)).contains("nor in one that it knows").endsWith("V,?\n    W,?");
    assertThat(Tables.parse(Tables.pasted(table)).faults()).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1$2", "$2-$1", "$1_$2", "A$2$1", "DIG$2_$1"})
  void anotherSpellingBecomesCharactersByOneRow(String spelling) {
    String table = LETTER_FIRST.replaceAll("(?<=,)([A-G]|DP)([12])", spelling);
    assertThat(Tables.parse(table).panel().fields()).isEmpty();
    assertThat(Tables.warning(table).lines()).hasSize(3);
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.number(panel, 2.4)).isEqualTo("7:134 8:124 9:2 10:123");
    assertThat(panel.summary()).isEqualTo("main (2 characters)");
    assertThat(Tables.icon(panel, "F2".replaceAll("(F)(2)", spelling))).isEqualTo("9:2");
  }

  @Test
  void iconsBesideLetterFirstStrokesStayIcons() {
    Panel panel =
        Tables.clean(
            Tables.pasted(
                LETTER_FIRST.replace("1\n", "0\n").replace("1,", "0,").replace("COM0", "COM1")
                    + "S11,L2,A9"));
    assertThat(panel.iconNames()).containsExactly("A9", "L2");
    assertThat(Tables.text(panel, "17")).isEqualTo("8:13 9:1 10:13");
  }

  @Test
  void aMistypedStrokeIsFound() {
    String table = Tables.FOUR_DIGITS.replace("3G", "36");
    assertThat(Tables.warning(table))
        .contains("t.csv:7: cell C7: character 3 cannot draw the digits 2 3 4 5 6 8 9")
        .endsWith("36,3G");
    assertThat(Tables.number(Tables.clean(Tables.pasted(table)), 1230))
        .isEqualTo("8:13 9:134 10:12 11:14 12:123 13:1234 14:13");
  }

  @Test
  void aMissingStrokeCanBeDeclaredAndALeadingHalfDigitNeedNotBe() {
    String table = Tables.FOUR_DIGITS.replace("3F", "");
    assertThat(Tables.warning(table)).endsWith("3F,-");
    Tables.clean(Tables.pasted(table));
    Tables.clean(Tables.FOUR_DIGITS.replace("1F", ""));
    Tables.clean(Tables.FOUR_DIGITS.replaceAll("1[AFEG]|1D\\b", ""));
    assertThat(Tables.warning(Tables.FOUR_DIGITS.replace("1F", "IF"))).endsWith("IF,1F");
  }

  @Test
  void tiedStrokesInOneWordGetTheirRow() {
    String table = Tables.FOUR_DIGITS.replace("1A,1F,1E,1D", "1ADEG").replace("1G,", ",");
    assertThat(Tables.warning(table)).endsWith("1ADEG,1A+D+E+G");
    assertThat(Tables.text(Tables.clean(Tables.pasted(table)), "2")).isEqualTo("7:1 8:1");
  }

  @Test
  void iconsThatDifferOnlyInCaseCanBeParted() {
    String table = "pin,COM1,COM2,COM3,COM4\nS7,m,M,k,V\n";
    assertThat(Tables.parse(table).remarks())
        .satisfiesExactly(
            first -> assertThat(first).contains("has no field"),
            second -> assertThat(second).contains("m and M are one icon").endsWith("m,SMALL_M"));
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.icon(panel, "SMALL_M")).isEqualTo("7:1");
    assertThat(Tables.icon(panel, "M")).isEqualTo("7:2");
  }

  @Test
  void minusAndSlashKeysCanBeNamed() {
    String table =
        Tables.FOUR_DIGITS.replace("4DP", "-") + "pin,KI1,KI2,KI3,KI4,KI5\nKS6,+,-,/,ENTER,\n";
    assertThat(Tables.parse(table).remarks())
        .hasSize(2)
        .allMatch(text -> text.contains("read as not connected"));
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(panel.keys()).isEqualTo(Map.of(26, "+", 27, "MINUS", 28, "SLASH", 29, "ENTER"));
    assertThat(panel.icons()).isEmpty();
    Tables.clean(table.replace("+", "UP"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S15,MINUS               | MINUS,main:SIGN
          S15,+,-                 | -,main:SIGN
          S15,4Z                  | 4Z,icon:4Z
          S1,COM1/S2,,COM2        | COM2,-
          """)
  void otherDoubtfulCellsGetARowThatEndsTheWarning(String rows, String row) {
    String table = Tables.FOUR_DIGITS + rows.replace('/', '\n');
    assertThat(Tables.warning(table)).endsWith(row);
    Tables.clean(Tables.pasted(table));
  }

  @Test
  void aRowThatNamesNothingIsReported() {
    assertThat(Tables.warning(Tables.FOUR_DIGITS + "name,means\nPUMB,PUMP"))
        .contains("names no cell");
  }

  @Test
  void namesThatOnlyLookLikeBlocksOrMarkupStayAsTheyWere() {
    Panel panel = Tables.clean(Tables.FOUR_DIGITS + "S15,,GLASS,CHIP\nS16,**HOT**,COM2,1-A");
    assertThat(panel.iconNames()).containsExactly("**HOT**", "1-A", "CHIP", "COM2", "GLASS");
    PanelTable titled = Tables.parse("Glass,Chip\nAB-12,LC75854\n" + Tables.FOUR_DIGITS);
    assertThat(titled.faults()).isEmpty();
    assertThat(titled.remarks().get(0)).contains("only the plain table is read");
    assertThat(Tables.text(titled.panel(), "1")).isEqualTo("8:13");
  }

  @Test
  void theExamplesAreClean() throws IOException {
    try (Stream<Path> files =
        Files.walk(Path.of("../../../features/felix/src/main/gateway/examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")).map(PanelTable::read))
          .isNotEmpty()
          .allSatisfy(table -> assertThat(table.faults()).isEmpty())
          .allSatisfy(table -> assertThat(table.remarks()).isEmpty());
    }
  }
}
