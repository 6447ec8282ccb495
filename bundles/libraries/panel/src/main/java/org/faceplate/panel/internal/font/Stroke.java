package org.faceplate.panel.internal.font;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The parts of a segment character. A shape is a mask of them; A, D and G are pairs of halves. */
public enum Stroke {
  A1,
  A2,
  B,
  C,
  D1,
  D2,
  E,
  F,
  G1,
  G2,
  H,
  J,
  K,
  L,
  M,
  N,
  DP,
  COL,
  /** The field's own minus, which stands before its first character. */
  SIGN;

  /** A regular expression for the name of a stroke or of a pair. */
  public static final String NAME = "DP|COL|[ADG][12]?|[BCEFHJKLMN]";

  private static final Pattern ANY = Pattern.compile(NAME);

  /** Returns this stroke's bit. */
  public long mask() {
    return 1L << ordinal();
  }

  /** Returns the shape of the strokes named in a text, such as {@code ABG1} or {@code A+B+G1}. */
  public static long shape(String names) {
    return ANY.matcher(names)
        .results()
        .map(java.util.regex.MatchResult::group)
        .mapToLong(
            name ->
                "ADG".contains(name)
                    ? valueOf(name + 1).mask() | valueOf(name + 2).mask()
                    : valueOf(name).mask())
        .reduce(0, (a, b) -> a | b);
  }

  /** Returns the names of a shape's strokes, with two halves as one. */
  public static List<String> names(long shape) {
    return Arrays.stream(values())
        .filter(stroke -> (shape & stroke.mask()) != 0)
        .map(
            stroke -> {
              String pair = stroke.name().replaceFirst("[12]", "");
              return stroke != SIGN && (shape(pair) & ~shape) == 0 ? pair : stroke.name();
            })
        .distinct()
        .toList();
  }
}
