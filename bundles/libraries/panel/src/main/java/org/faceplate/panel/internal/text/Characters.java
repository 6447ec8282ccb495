package org.faceplate.panel.internal.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.Cell;

/** Turns a text into one code point for each character that a reader would count on the glass. */
final class Characters {
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final Pattern GREEK_WORD = Pattern.compile("(?![μµ]Ω)\\p{IsGreek}{2,}");
  private static final Pattern SMALL_DIGITS = Pattern.compile("(?<=\\p{L})[₀-₉⁰¹²³⁴-⁹]+");
  private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';
  private static final Map<Integer, Integer> HALF_WIDTH = halfWidthForms();

  private Characters() {}

  /** Returns the characters of a text, in the forms that suit a cell. */
  static int[] of(String text, Cell cell) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace("℃", "°C")
            .replace("℉", "°F")
            .replace("…", "...");
    // A word in which only some letters have a small form reads better in capitals.
    plain = unlessDrawn(GREEK_WORD, plain, cell, word -> word.toUpperCase(Locale.ROOT));
    // After a letter, as in CO₂, a full-size digit cannot be taken for part of a number.
    plain =
        unlessDrawn(
            SMALL_DIGITS,
            plain,
            cell,
            digits -> Normalizer.normalize(digits, Normalizer.Form.NFKC));
    return CLUSTER
        .matcher(plain)
        .results()
        .flatMapToInt(cluster -> cluster(cluster.group(), cell))
        .filter(
            first ->
                Character.getType(first) != Character.FORMAT
                    && Character.getType(first) != Character.NON_SPACING_MARK)
        .map(first -> Character.isISOControl(first) || Character.isSpaceChar(first) ? ' ' : first)
        .toArray();
  }

  /** Returns whether a character is a voicing mark, without which its kana is another one. */
  static boolean isVoicingMark(int codePoint) {
    return codePoint == 'ﾞ' || codePoint == 'ﾟ';
  }

  private static String unlessDrawn(
      Pattern pattern, String text, Cell cell, UnaryOperator<String> other) {
    return pattern
        .matcher(text)
        .replaceAll(
            found ->
                found.group().codePoints().allMatch(c -> cell.draw(c).isPresent())
                    ? found.group()
                    : other.apply(found.group()));
  }

  /**
   * A kana becomes its half-width form and then its voicing mark, which takes a cell of its own.
   */
  private static IntStream cluster(String cluster, Cell cell) {
    int first = cluster.codePointAt(0);
    if (first < '、' || (cluster.length() == 1 && cell.draw(first).isPresent())) {
      return IntStream.of(first);
    }
    int[] kana =
        Normalizer.normalize(cluster, Normalizer.Form.NFD)
            .codePoints()
            .map(c -> c >= 'ぁ' && c <= 'ゖ' ? c + HIRAGANA_TO_KATAKANA : c)
            .map(c -> HALF_WIDTH.getOrDefault(c, c))
            .filter(c -> c >= '｡' && c <= 'ﾟ')
            .toArray();
    return kana.length > 0 && cell.draw(kana[0]).isPresent()
        ? IntStream.of(kana)
        : IntStream.of(first);
  }

  private static Map<Integer, Integer> halfWidthForms() {
    Map<Integer, Integer> forms = new HashMap<>();
    for (int half = '｡'; half <= 'ﾟ'; half++) {
      forms.put(
          Normalizer.normalize(Character.toString(half), Normalizer.Form.NFKC).codePointAt(0),
          half);
    }
    String withoutOne = "゛ﾞ゜ﾟヮﾜヵｶヶｹヰｲヱｴ";
    for (int i = 0; i < withoutOne.length(); i += 2) {
      forms.put((int) withoutOne.charAt(i), (int) withoutOne.charAt(i + 1));
    }
    return Map.copyOf(forms);
  }
}
