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

  private Fallback() {}

  /**
   * Returns stand-ins, best first: the other case, a look-alike, then the letter without accents.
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
        .flatMap(base -> Stream.of(base, Character.toUpperCase(base), Character.toLowerCase(base)))
        .distinct()
        .toList();
  }
}
