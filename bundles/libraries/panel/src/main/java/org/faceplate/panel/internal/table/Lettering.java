package org.faceplate.panel.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A maker's letters for the strokes of a 14- or 16-segment character.
 *
 * @param name who uses it
 * @param strokes our stroke for each of the maker's letters
 * @param onOnePin letters that share a pin on that maker's glass, which tells it from a lettering
 *     with the same letters
 */
record Lettering(String name, Map<String, String> strokes, Set<String> onOnePin) {
  /** Our strokes inside a character, row by row, in the order in which letters are given below. */
  private static final String INNER = "H J K  G1 G2  L M N";

  /** The first that fits is taken, so of several with the same letters the commonest is last. */
  static final List<Lettering> KNOWN =
      List.of(
          of(
              "the 16 segments from A to U",
              "A B  H C  G D  F E  K M N  U P  T S R",
              "A1 A2  F B  E C  D1 D2  " + INNER,
              ""),
          of(
              "Densitron's 16 segments, whose centre stays dark",
              "G F  E D  H I J  K M  N O P  L",
              "F E  D1 D2  " + INNER + "  -",
              "I M O P"),
          of("ST's and TI's", "H J K  G M  Q P N", INNER, ""),
          of(
              "that of Pacific Display and of some Varitronix glass",
              "H I J  G K  L M N",
              INNER,
              "J K N"),
          of("that of ST's STM32L476G-EVAL", "G H I  M N  L K J", INNER, "B C I J"),
          of("Atmel's", "G H I  J K  L M N", INNER, "H I K N"),
          of("Varitronix's", "H I J  G K  N M L", INNER, ""),
          of("the one that runs clockwise from H to M", "H I J  G1 G2  M L K", INNER, ""),
          of("Lite-On's", "P G H  N J  M L K", INNER, ""));

  private static Lettering of(String name, String theirs, String ours, String onOnePin) {
    List<String> letters = words(theirs);
    List<String> meanings = words(ours);
    Map<String, String> strokes = new TreeMap<>();
    IntStream.range(0, letters.size()).forEach(i -> strokes.put(letters.get(i), meanings.get(i)));
    return new Lettering(name, strokes, Set.copyOf(words(onOnePin)));
  }

  /** Returns the rows for the block {@code name,means}. */
  List<String> rows() {
    return strokes.entrySet().stream()
        .filter(stroke -> !stroke.getKey().equals(stroke.getValue()))
        .map(stroke -> Warnings.row(stroke.getKey(), stroke.getValue()))
        .toList();
  }

  private static List<String> words(String text) {
    return Pattern.compile(" +").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
