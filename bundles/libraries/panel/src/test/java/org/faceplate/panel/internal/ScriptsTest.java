package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.spi.chip.Glyph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptsTest {
  private static final String CYRILLIC = "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ";
  private static final String GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
  private static final Panel SEVEN = Panels.row(6, Panels.SEVEN);
  private static final Panel FOURTEEN = Panels.row(6, Panels.FOURTEEN);

  @ParameterizedTest
  @CsvSource({"ｶﾞｽ,ｶﾞｽ", "ガス,ｶﾞｽ", "カ\u3099ス,ｶﾞｽ", "がす,ｶﾞｽ", "ポンプ,ﾎﾟﾝﾌﾟ", "ヴ・ー。,ｳﾞ･ｰ｡", "カ゛,ｶﾞ"})
  void aKanaKeepsItsVoicingMark(String text, String cells) {
    assertThat(dots(text, 0).stream().map(Glyph::codePoint).filter(c -> c != ' '))
        .containsExactlyElementsOf(cells.codePoints().boxed().toList());
  }

  @Test
  void aScrollNeverPartsAKanaFromItsMark() {
    String text = "1ガガガガガガガガ";
    for (int step = 0; step < 12; step++) {
      String row =
          dots(text, step).stream()
              .map(glyph -> Character.toString(glyph.codePoint()))
              .collect(joining());
      assertThat(row).matches("1?(ｶﾞ){5,6} *");
    }
  }

  @ParameterizedTest
  @CsvSource({"НАСОС,HACOC", "насос,HACOC", "ΤΑΞΗ,TAΞH", "τάξη,TAΞH", "Ёж,ËЖ"})
  void twinsShareTheLatinDots(String text, String twins) {
    assertThat(dots(text, 0))
        .isEqualTo(dots(twins, 0))
        .noneMatch(glyph -> glyph.codePoint() == Glyph.PLACEHOLDER);
  }

  @Test
  void lambdaAndASubscriptHaveDotsOfTheirOwn() {
    assertThat(DotFont.rows(dots("ΑΝΤΛΙΑ", 0).get(3).shape(), 7))
        .containsExactly("..#..", "..#..", ".#.#.", ".#.#.", "#...#", "#...#", "#...#");
    assertThat(dots("ΑΝΤΛΙΑ", 0).get(0)).isEqualTo(dots("A", 0).get(0));
    assertThat(DotFont.rows(dots("CO₂", 0).get(2).shape(), 7))
        .containsExactly(".....", ".....", ".##..", "...#.", "..#..", ".#...", ".###.");
  }

  @ParameterizedTest
  @CsvSource({
    "НАСОС, BCEFG ABCEFG ADEF ABCDEF ADEF",
    "ΑΝΤΛΙΑ, ABCEFG BCEFHN AJM BCKL ADJM ABCEFG",
    "CO₂, ADEF ABCDEF ABDEG",
    "ЖИР, HJKLMN BCEFKL ABEFG",
    "μA, CDE ABCEFG"
  })
  void fourteenSegmentsDrawThem(String text, String strokes) {
    assertThat(strokes(FOURTEEN, Panels.FOURTEEN, text)).isEqualTo(strokes);
  }

  @ParameterizedTest
  @CsvSource({
    "НАСОС, BCEFG ABCEFG ADEF ABCDEF ADEF",
    "ΝΕΡΟ, ABCEF ADEFG ABEFG ABCDEF",
    "CO₂, ADEF ABCDEF ABDEG"
  })
  void sevenSegmentsDrawTheLatinTwins(String text, String strokes) {
    assertThat(strokes(SEVEN, Panels.SEVEN, text)).isEqualTo(strokes);
  }

  @ParameterizedTest
  @ValueSource(strings = {CYRILLIC, GREEK})
  void everyCapitalIsUnlikeTheOthersTheDigitsAndThePlaceholder(String alphabet) {
    List<String> all =
        (alphabet + "0123456789\uFFFD").chars().mapToObj(Character::toString).toList();
    assertThat(all.stream().map(letter -> strokes(FOURTEEN, Panels.FOURTEEN, letter)))
        .doesNotHaveDuplicates();
    assertThat(all.stream().map(letter -> dots(letter, 0).get(0).shape())).doesNotHaveDuplicates();
  }

  @Test
  void everyHalfWidthKanaHasDotsOfItsOwn() {
    assertThat(IntStream.rangeClosed('｡', 'ﾟ').mapToObj(kana -> DotFont.glyph(kana).orElseThrow()))
        .doesNotHaveDuplicates();
  }

  private static List<Glyph> dots(String text, int step) {
    return Tables.frame(Panels.MATRIX, step, picture -> picture.text(text)).characters();
  }

  /** Names the lit pins, which {@link Panels#row} numbers stroke by stroke. */
  private static String strokes(Panel panel, String order, String text) {
    List<String> names = List.of(order.split(" "));
    Map<Integer, String> characters = new TreeMap<>();
    Tables.frame(panel, 0, picture -> picture.text(text)).lit().stream()
        .map(site -> site.pin() - 1)
        .sorted()
        .forEach(
            pin ->
                characters.merge(
                    pin / names.size(), names.get(pin % names.size()), String::concat));
    return String.join(" ", characters.values()).replace("G1G2", "G");
  }
}
