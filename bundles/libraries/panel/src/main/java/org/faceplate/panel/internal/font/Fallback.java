package org.faceplate.panel.internal.font;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What stands in for a character that a cell cannot draw. */
final class Fallback {
  /** Pairs of a character and its look-alike. */
  private static final String ALIKE =
      "−-–-—-‐-‑-‘'’'′'“\"”\"„\"″\"«<»>×x·-º°˚°μµµußsØOøoŁLłlĐDđdıiÆAæaŒOœo€E£L._,_:=;=";

  /** Pairs of a Cyrillic or Greek capital and the letter that is drawn alike, or nearly so. */
  private static final String TWINS =
      "АAВBЕEЁËКKМMНHОOРPСCТTУYХXЅSІIЇÏЈJЄEҐГФΦ" + "ΑAΒBΕEΖZΗHΙIΪÏΚKΜMΝNΟOΡPΤTΥYΫŸΧXΓГΠП";

  private Fallback() {}

  /**
   * Returns stand-ins, best first: the other case, a look-alike, then the letter without accents,
   * and after each of these its twin in another script.
   */
  static List<Integer> of(int codePoint) {
    List<Integer> bases = new ArrayList<>(List.of(codePoint));
    for (int i = 0; i < ALIKE.length(); i += 2) {
      if (bases.contains((int) ALIKE.charAt(i))) {
        bases.add((int) ALIKE.charAt(i + 1));
      }
    }
    if (Character.isDigit(codePoint)) {
      bases.add('0' + Character.digit(codePoint, 10));
    }
    String plain =
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "");
    // Never a digit that was not one: 10² must not become 102.
    if (plain.codePointCount(0, plain.length()) == 1 && !Character.isDigit(plain.codePointAt(0))) {
      bases.add(plain.codePointAt(0));
    }
    return bases.stream()
        .flatMap(base -> cases(base).flatMap(Fallback::withTwin))
        .distinct()
        .toList();
  }

  private static Stream<Integer> cases(int base) {
    // Micro is never a capital, which would read as mega.
    if (base == 'µ' || base == 'μ') {
      return Stream.of(base);
    }
    // The few small Greek letters are for formulas, and would stand out in a word.
    return Character.UnicodeScript.of(base) == Character.UnicodeScript.GREEK
        ? Stream.of(base, Character.toUpperCase(base))
        : Stream.of(base, Character.toUpperCase(base), Character.toLowerCase(base));
  }

  private static Stream<Integer> withTwin(int letter) {
    for (int i = 0; i < TWINS.length(); i += 2) {
      if (TWINS.charAt(i) == letter) {
        return Stream.concat(Stream.of(letter), cases(TWINS.charAt(i + 1)));
      }
    }
    return Stream.of(letter);
  }
}
