package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.TextStyle;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.panel.internal.text.TextLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final Panel FOUR = Panels.FOUR_DIGITS;
  private static final Panel STARBURST = Panels.row(4, Panels.FOURTEEN + " DP");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1...2|1. . .2",
        "1234.|1234.",
        ".5|' .5  '",
        "1,5|'1.5  '",
        "21°C|21°C",
        "''|'    '"
      })
  void pointsFoldIntoTheCellBefore(String text, String shown) {
    assertThat(Panels.text(FOUR, text)).isEqualTo(shown);
    assertThat(Panels.glass(FOUR, 5, List.of(picture -> picture.text(text))).text())
        .as("no overflow")
        .isEqualTo(shown);
  }

  @Test
  void aColonFoldsWhereTheGlassHasOneAndAPointIsNeverDropped() {
    assertThat(
            Panels.text(
                Panels.of(
                    List.of(Panels.SEVEN, Panels.SEVEN + " COL", Panels.SEVEN, Panels.SEVEN), ""),
                "12:34"))
        .isEqualTo("12:34");
    assertThat(Panels.text(Panels.row(4, Panels.SEVEN), "21.5")).isEqualTo("21_5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "aşb|'asb '",
        "As\u0327B|'AsB '",
        "A😀B|'A?B '",
        "A👨‍👩‍👧B|'A?B '",
        "A🇩🇪B|'A?B '",
        "Ａ−٣|'A-3 '",
        "10²|'10? '",
        "5℃|'5°C '",
        "A\u200bB|'AB  '",
        "Łß|'Ls  '"
      })
  void whatNoFontHasFallsBackPredictably(String text, String shown) {
    assertThat(Panels.text(STARBURST, text)).isEqualTo(shown);
  }

  @Test
  void sevenSegmentsFallBackToo() {
    assertThat(Panels.text(FOUR, "aşb")).isEqualTo(Panels.text(FOUR, "asb")).isEqualTo("A5b ");
  }

  @Test
  void noCodePointThrows() {
    for (Panel panel : List.of(FOUR, STARBURST, Panels.MATRIX)) {
      Cell cell = panel.cells(Picture.MAIN, Map.of()).get(0);
      IntStream.concat(
              IntStream.range(0, 0x3000), new Random(1).ints(5000, 0, Character.MAX_CODE_POINT + 1))
          .forEach(
              codePoint ->
                  assertThat(
                          new TextLayout(
                                  List.of(cell, cell, cell),
                                  Character.toString(codePoint),
                                  TextStyle.LEFT)
                              .steps())
                      .hasSize(1));
    }
  }

  @Test
  void nothingAndALineBreakAreBlank() {
    assertThat(Panels.text(FOUR, "\n")).isBlank();
    assertThat(Panels.glass(FOUR, 9, List.of(picture -> picture.text("\n".repeat(9)))).text())
        .isBlank();
  }

  @Test
  void textScrollsByCellsRestsAtBothEndsAndStartsAgain() {
    assertThat(
            IntStream.range(0, 7)
                .mapToObj(
                    step ->
                        Panels.glass(FOUR, step, List.of(picture -> picture.text("1.2.3.4.5.")))
                            .text()))
        .containsExactly(
            "1.2.3.4.", "1.2.3.4.", "1.2.3.4.", "2.3.4.5.", "2.3.4.5.", "2.3.4.5.", "1.2.3.4.");
  }

  @ParameterizedTest
  @CsvSource({"LEFT,1.2,'1.2  '", "CENTER,1.2,' 1.2 '", "RIGHT,1.2,'  1.2'", "CLIPPED,123456,1234"})
  void textIsAligned(TextStyle style, String text, String shown) {
    assertThat(Panels.glass(FOUR, 3, List.of(picture -> picture.text("MAIN", text, style))).text())
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"1999,1999", "Err,' Err'", "25,' 25 '", "2500,' ---'"})
  void aHalfDigitShowsOnlyWhatItCan(String text, String shown) {
    assertThat(
            Panels.text(
                Panels.of(List.of("B+C", Panels.SEVEN, Panels.SEVEN, Panels.SEVEN), ""), text))
        .isEqualTo(shown);
  }

  @Test
  void tiedStrokesAreUsedOnlyTogether() {
    Panel tied = Panels.row(3, Panels.SEVEN + " J+M");
    assertThat(Panels.text(tied, "TID")).isEqualTo("TID");
    assertThat(
            Panels.glass(tied, 0, List.of(picture -> picture.text("'")))
                .fields()
                .get(0)
                .cells()
                .get(0)
                .strokes())
        .containsEntry("F", true)
        .containsEntry("J", false);
  }

  @Test
  void aPanelMayDrawItsOwnGlyphs() {
    Panel own =
        Panels.of(List.of(Panels.SEVEN, Panels.SEVEN), "glyph,shape\n7,A+B+C+F\nU+0023,a d");
    Glass glass = Panels.glass(own, 0, List.of(picture -> picture.text("7#")));
    assertThat(glass.text()).isEqualTo("7#");
    assertThat(glass.fields().get(0).cells().get(0).strokes()).containsEntry("F", true);
  }

  @Test
  void lettersAndDigitsAreAllDistinctWhereTheGlassAllows() {
    String all = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    assertThat(Panels.text(Panels.row(all.length(), Panels.FOURTEEN), all)).isEqualTo(all);
    assertThat(Panels.text(Panels.row(all.length(), Panels.SIXTEEN), all)).isEqualTo(all);
    assertThat(
            IntStream.rangeClosed('!', '~')
                .mapToLong(c -> DotFont.glyph(c).orElseThrow())
                .distinct())
        .hasSize(94);
  }

  @ParameterizedTest
  @CsvSource({"-5,0", "NaN,0", "12,0", "13,1", "50,2", "100,4", "250,4"})
  void aBarFillsToTheNearestStep(double percent, int lit) {
    Panel panel = Panels.of(List.of(), "S1,level:1\nS2,level:2\nS3,level:3\nS4,level:4");
    assertThat(
            Panels.glass(panel, 0, List.of(picture -> picture.bar("Level", percent)))
                .bars()
                .get("level"))
        .isEqualTo(IntStream.range(0, 4).mapToObj(step -> step < lit).toList());
  }
}
