package org.faceplate.panel.internal.font;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Glyph;

/** The 5x7 font. The dot in row r and column c, counted from 0 at top left, is bit 5r + c. */
public final class DotFont {
  /** The dots in a row. */
  public static final int WIDTH = 5;

  private static final Map<Integer, Long> GLYPHS =
      FontFile.read("dots.txt", rows -> shape(List.of(rows.split(" ")))).get(0);
  private static final long TOP_TWO_ROWS = (1L << (2 * WIDTH)) - 1;

  private DotFont() {}

  /** Returns a character's dots. A Latin letter with one accent is put together from the two. */
  public static OptionalLong glyph(int codePoint) {
    Long drawn = GLYPHS.get(codePoint);
    if (drawn != null) {
      return OptionalLong.of(drawn);
    }
    int[] parts =
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
            .codePoints()
            .toArray();
    Long letter = GLYPHS.get(parts[0] == 'i' ? (int) 'ı' : parts[0]);
    Long accent = parts.length == 2 ? GLYPHS.get(parts[1]) : null;
    if (letter == null || accent == null) {
      return OptionalLong.empty();
    }
    boolean tall = (letter & TOP_TWO_ROWS) != 0;
    if ((accent & TOP_TWO_ROWS) == 0) {
      return OptionalLong.of(
          accent | ((tall ? squeezed(letter, 0, 1, 2, 3, 5, 6) : letter) >> WIDTH));
    }
    return OptionalLong.of(accent | (tall ? squeezed(letter, 0, 1, 3, 5, 6) : letter));
  }

  /** Returns the character that has these dots, or the placeholder. */
  public static int character(long shape) {
    if (shape == 0) {
      return ' ';
    }
    return Stream.concat(GLYPHS.keySet().stream(), IntStream.range(0xC0, 0x180).boxed())
        .filter(codePoint -> glyph(codePoint).orElse(0) == shape)
        .findFirst()
        .orElse(Glyph.PLACEHOLDER);
  }

  /** Returns the dots of a drawing, given from the top as rows like {@code .###.}. */
  public static long shape(List<String> rows) {
    if (rows.isEmpty()
        || rows.size() > 9
        || !rows.stream().allMatch(row -> row.matches("[.#]{5}"))) {
      throw new IllegalArgumentException(
          "a glyph is 1 to 9 rows, each five of '#' and '.', such as .###.");
    }
    String dots = String.join("", rows);
    return IntStream.range(0, dots.length())
        .filter(i -> dots.charAt(i) == '#')
        .mapToLong(i -> 1L << i)
        .sum();
  }

  /** Returns the drawing of some dots. */
  public static List<String> rows(long shape, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            row ->
                IntStream.range(0, WIDTH)
                    .mapToObj(column -> (shape >> (row * WIDTH + column) & 1) == 0 ? "." : "#")
                    .collect(joining()))
        .toList();
  }

  /** Keeps some rows of a tall letter, at the bottom, to make room for an accent. */
  private static long squeezed(long letter, int... kept) {
    long shape = 0;
    for (int i = 0; i < kept.length; i++) {
      shape |= ((letter >> (kept[i] * WIDTH)) & 0x1F) << ((i + 7 - kept.length) * WIDTH);
    }
    return shape;
  }
}
