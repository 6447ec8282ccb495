package org.faceplate.panel.internal.font;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Glyph;

/** A character of 7, 14 or 16 segments, or of any subset, some of which may be wired together. */
public final class SegmentCell implements Cell {
  private static final long PUNCTUATION = Stroke.DP.mask() | Stroke.COL.mask() | Stroke.SIGN.mask();

  private static final int RICHEST_FONT = 2;

  /** The forms for 7, 14 and 16 segments, and then those that are only read. */
  private static final List<Map<Integer, Long>> FONTS =
      FontFile.read("segments.txt", Stroke::shape);

  private final long[] wires;
  private final Map<Integer, Long> overrides;

  /**
   * Creates a cell.
   *
   * @param wires the shape that each of its segments lights
   * @param overrides the panel's own glyphs
   */
  public SegmentCell(Collection<Long> wires, Map<Integer, Long> overrides) {
    this.wires = wires.stream().mapToLong(Long::longValue).toArray();
    this.overrides = overrides;
  }

  /** Returns the strokes of a digit on seven segments. */
  public static long plainDigit(int digit) {
    return FONTS.get(0).getOrDefault(digit, 0L);
  }

  @Override
  public Optional<Glyph> draw(int codePoint) {
    if (codePoint == ' ') {
      return Optional.of(Glyph.BLANK);
    }
    Long shape = overrides.get(codePoint);
    for (int font = RICHEST_FONT; font >= 0 && (shape == null || !canLight(shape)); font--) {
      shape = FONTS.get(font).get(codePoint);
    }
    return shape != null && canLight(shape)
        ? Optional.of(new Glyph(codePoint, shape, false))
        : Optional.empty();
  }

  @Override
  public Optional<Glyph> punctuate(Glyph mark, Stroke punctuation) {
    boolean free = (mark.shape() & punctuation.mask()) == 0;
    return free && canLight(punctuation.mask())
        ? Optional.of(new Glyph(mark.codePoint(), mark.shape() | punctuation.mask(), false))
        : Optional.empty();
  }

  @Override
  public String read(Glyph mark) {
    long shape = mark.shape();
    return ((shape & Stroke.SIGN.mask()) == 0 ? "" : "-")
        + character(shape & ~PUNCTUATION)
        + ((shape & Stroke.DP.mask()) == 0 ? "" : ".")
        + ((shape & Stroke.COL.mask()) == 0 ? "" : ":");
  }

  /** Prefers what this cell would draw, and then accepts any form, as other firmware may use it. */
  private String character(long shape) {
    if (shape == 0) {
      return " ";
    }
    Stream<Integer> own =
        Stream.of(FONTS.get(0), overrides, FONTS.get(1), FONTS.get(2))
            .flatMap(font -> font.keySet().stream())
            .filter(codePoint -> draw(codePoint).filter(mark -> mark.shape() == shape).isPresent())
            .sorted(Comparator.comparing(codePoint -> !Character.isLetterOrDigit(codePoint)));
    Stream<Integer> others =
        FONTS.stream()
            .flatMap(font -> font.entrySet().stream())
            .filter(glyph -> glyph.getValue() == shape)
            .map(Map.Entry::getKey);
    // Other firmware's digits come before our own letters of other scripts.
    return Stream.concat(own, others)
        .min(
            Comparator.comparing(
                codePoint ->
                    Character.isLetter(codePoint)
                        && codePoint > 'z'
                        && FONTS.get(RICHEST_FONT + 1).containsValue(shape)))
        .filter(codePoint -> codePoint != Glyph.PLACEHOLDER)
        .map(Character::toString)
        .orElse("?");
  }

  /** Returns whether some of the wires light exactly this shape. */
  private boolean canLight(long shape) {
    long lit = 0;
    for (long wire : wires) {
      if ((wire & ~shape) == 0) {
        lit |= wire;
      }
    }
    return lit == shape;
  }
}
