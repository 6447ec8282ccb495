package org.faceplate.panel.internal.scene;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.text.NumberLayout;
import org.faceplate.spi.chip.Glyph;

/** Finds the digits in a row, wherever its layout has put them. */
final class Digits {
  private Digits() {}

  /** Returns the cells that hold a digit, from the right. */
  static List<Integer> fromRight(List<Glyph> row) {
    return IntStream.iterate(row.size() - 1, i -> i >= 0, i -> i - 1)
        .filter(i -> row.get(i).codePoint() >= '0' && row.get(i).codePoint() <= '9')
        .boxed()
        .toList();
  }

  /**
   * Blanks the zeros with which a number was padded, but for a count of digits before its point.
   */
  static List<Glyph> padded(
      List<Glyph> row, List<Cell> cells, BigDecimal value, NumberStyle style) {
    NumberStyle bare =
        style.decimals().isPresent()
            ? NumberStyle.decimals(style.decimals().getAsInt())
            : NumberStyle.NATURAL;
    int own = fromRight(NumberLayout.of(cells, value, bare)).size();
    long whole = Math.max(1, (long) value.precision() - value.scale());
    long kept = own + Math.max(0, style.paddedDigits() - (value.signum() == 0 ? 1 : whole));
    List<Glyph> trimmed = new ArrayList<>(row);
    fromRight(row).stream()
        .skip(kept)
        .filter(i -> row.get(i).codePoint() == '0')
        // A field's own minus is a stroke of its first cell, and stays.
        .forEach(i -> trimmed.set(i, without(row.get(i), cells.get(i).draw('0').orElseThrow())));
    return trimmed;
  }

  private static Glyph without(Glyph mark, Glyph part) {
    return new Glyph(' ', mark.shape() & ~part.shape(), false);
  }
}
