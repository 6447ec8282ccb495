package org.faceplate.panel.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.SegmentCell;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.Glyph;
import org.jspecify.annotations.Nullable;

/** Writes a number so that it reads as its correctly rounded value, or as dashes. */
public final class NumberLayout {
  /** The marks of a number, and the cell in which they begin. */
  private record Placed(int start, List<Glyph> marks) {
    int end() {
      return start + marks.size();
    }
  }

  private final List<Cell> cells;
  private final NumberStyle style;

  private NumberLayout(List<Cell> cells, NumberStyle style) {
    this.cells = cells;
    this.style = style;
  }

  /** Returns the row for a value; null stands for one that is not a number. */
  public static List<Glyph> of(List<Cell> cells, @Nullable BigDecimal value, NumberStyle style) {
    return value == null ? dashes(cells) : new NumberLayout(cells, style).layOut(value);
  }

  /** Returns a number as the decimal that it is written as, or null for NaN and infinity. */
  public static @Nullable BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal exact) {
      return exact;
    }
    try {
      BigDecimal written = new BigDecimal(number.toString());
      return written.scale() > 0 ? written.stripTrailingZeros() : written;
    } catch (NumberFormatException e) {
      return Double.isFinite(number.doubleValue())
          ? BigDecimal.valueOf(number.doubleValue())
          : null;
    }
  }

  static List<Glyph> dashes(List<Cell> cells) {
    return cells.stream().map(cell -> cell.draw('-').orElse(Glyph.BLANK)).toList();
  }

  /** Returns whether a field has a minus of its own. */
  static boolean hasSign(List<Cell> cells) {
    return !cells.isEmpty() && cells.get(0).punctuate(Glyph.BLANK, Stroke.SIGN).isPresent();
  }

  /** Returns a row with the field's own minus lit. */
  static List<Glyph> withSign(List<Cell> cells, List<Glyph> row) {
    List<Glyph> signed = new ArrayList<>(row);
    signed.set(0, cells.get(0).punctuate(row.get(0), Stroke.SIGN).orElseThrow());
    return signed;
  }

  private List<Glyph> layOut(BigDecimal value) {
    // Settled by magnitude first, since rounding 1E+999999999 would take all memory.
    long magnitude = value.signum() == 0 ? 0 : (long) value.precision() - value.scale();
    if (magnitude > cells.size()) {
      return dashes(cells);
    }
    BigDecimal safe = value.signum() == 0 || magnitude < -cells.size() ? BigDecimal.ZERO : value;
    for (int decimals = Math.min(cells.size(), style.decimals().orElse(Math.max(0, value.scale())));
        decimals >= 0;
        decimals--) {
      BigDecimal rounded = safe.setScale(decimals, RoundingMode.HALF_UP);
      List<Placed> places = places(rounded.toPlainString());
      // The field's sign would stand before a label, so a labelled number keeps its minus beside
      // it.
      boolean labelled = !places.isEmpty() && label(chosen(places)).isPresent();
      if (rounded.signum() < 0 && hasSign(cells) && !labelled) {
        places = places(rounded.negate().toPlainString());
        if (!places.isEmpty()) {
          return withSign(cells, row(chosen(places), false));
        }
      } else if (!places.isEmpty()) {
        return row(chosen(places), true);
      }
    }
    return dashes(cells);
  }

  /** Returns where a number can stand, rightmost first. Its point may fit only further left. */
  private List<Placed> places(String number) {
    List<Placed> places = new ArrayList<>();
    for (int end = cells.size(); end > 0; end--) {
      Optional<Placed> placed = Optional.empty();
      for (int zeros = style.zeroPadded() ? end : 0; zeros >= 0 && placed.isEmpty(); zeros--) {
        int sign = number.startsWith("-") ? 1 : 0;
        placed =
            endingAt(end, number.substring(0, sign) + "0".repeat(zeros) + number.substring(sign));
      }
      placed.ifPresent(places::add);
      // The places further left serve only to make room for a unit.
      if (placed.isPresent() && style.unit().isEmpty()) {
        break;
      }
    }
    return places;
  }

  private Optional<Placed> endingAt(int end, String number) {
    Deque<Glyph> marks = new ArrayDeque<>();
    int index = end;
    for (int i = number.length() - 1; i >= 0; i--) {
      if (--index < 0) {
        return Optional.empty();
      }
      // A half digit cannot draw a minus, but the cell to its left may be just that.
      if (number.charAt(i) == '-'
          && index == 1
          && cells.get(1).draw('-').isEmpty()
          && cells.get(0).draw('1').isEmpty()) {
        marks.addFirst(Glyph.BLANK);
        index--;
      }
      Cell cell = cells.get(index);
      // On a dot matrix the point is a character; on segments it must be the glass's own.
      boolean folded = number.charAt(i) == '.' && cell instanceof SegmentCell;
      Optional<Glyph> mark =
          folded
              ? cell.draw(number.charAt(--i)).flatMap(digit -> cell.punctuate(digit, Stroke.DP))
              : cell.draw(number.charAt(i));
      if (mark.isEmpty()) {
        return Optional.empty();
      }
      marks.addFirst(mark.get());
    }
    return Optional.of(new Placed(index, List.copyOf(marks)));
  }

  private Placed chosen(List<Placed> places) {
    return places.stream()
        .filter(placed -> unitAfter(placed).isPresent())
        .findFirst()
        .orElse(places.get(0));
  }

  private List<Glyph> row(Placed number, boolean withLabel) {
    List<Glyph> row = new ArrayList<>(Collections.nCopies(cells.size(), Glyph.BLANK));
    put(row, number);
    unitAfter(number).ifPresent(unit -> put(row, unit));
    label(number).filter(unused -> withLabel).ifPresent(label -> put(row, label));
    return row;
  }

  private Optional<Placed> label(Placed number) {
    return word(0, style.label())
        .filter(label -> !label.marks.isEmpty() && label.end() < number.start());
  }

  private Optional<Placed> unitAfter(Placed number) {
    return word(number.end(), style.unit())
        .filter(
            unit ->
                unit.marks.isEmpty()
                    || !cells.get(unit.start).read(unit.marks.get(0)).matches("[0-9I|З]"));
  }

  private Optional<Placed> word(int start, String word) {
    if (word.isEmpty()) {
      return Optional.of(new Placed(start, List.of()));
    }
    List<Glyph> marks = new ArrayList<>();
    for (int character : Characters.of(word, cells.get(cells.size() - 1))) {
      int index = start + marks.size();
      Optional<Glyph> mark =
          index < cells.size() ? cells.get(index).drawSimilar(character) : Optional.empty();
      if (mark.isEmpty()) {
        return Optional.empty();
      }
      marks.add(mark.get());
    }
    return Optional.of(new Placed(start, marks));
  }

  private static void put(List<Glyph> row, Placed placed) {
    for (int i = 0; i < placed.marks.size(); i++) {
      row.set(placed.start + i, placed.marks.get(i));
    }
  }
}
