package org.faceplate.panel.internal.font;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.faceplate.spi.chip.Glyph;

/**
 * A character of a dot matrix.
 *
 * @param custom the user's own glyphs
 * @param inRom which characters the chip can draw by itself
 */
public record DotCell(Map<Integer, Long> custom, IntPredicate inRom) implements Cell {
  @Override
  public Optional<Glyph> draw(int codePoint) {
    Long own = custom.get(codePoint);
    if (own != null) {
      return Optional.of(new Glyph(codePoint, own, true));
    }
    if (codePoint == ' ') {
      return Optional.of(Glyph.BLANK);
    }
    return DotFont.glyph(codePoint).isPresent() || inRom.test(codePoint)
        ? Optional.of(standard(codePoint))
        : Optional.empty();
  }

  /** Returns a character with our drawing of it, or with the placeholder's if we have none. */
  public static Glyph standard(int codePoint) {
    if (codePoint == ' ') {
      return Glyph.BLANK;
    }
    return new Glyph(
        codePoint,
        DotFont.glyph(codePoint).orElseGet(() -> DotFont.glyph(Glyph.PLACEHOLDER).orElseThrow()),
        false);
  }

  @Override
  public Optional<Glyph> punctuate(Glyph mark, Stroke punctuation) {
    return Optional.empty();
  }

  @Override
  public String read(Glyph mark) {
    int codePoint = mark.codePoint();
    if (mark.custom()) {
      codePoint =
          custom.entrySet().stream()
              .filter(glyph -> glyph.getValue() == mark.shape())
              .map(Map.Entry::getKey)
              .findFirst()
              .orElseGet(() -> DotFont.character(mark.shape()));
    }
    return codePoint == Glyph.PLACEHOLDER ? "?" : Character.toString(codePoint);
  }
}
