package org.faceplate.panel.internal.font;

import java.util.Optional;
import org.faceplate.spi.chip.Glyph;

/** The place of one character. */
public sealed interface Cell permits SegmentCell, DotCell {
  /** Draws exactly this character, if the cell can. */
  Optional<Glyph> draw(int codePoint);

  /** Adds a point, a colon or the field's sign to a character, if the cell has one. */
  Optional<Glyph> punctuate(Glyph mark, Stroke punctuation);

  /** Returns what a mark reads as, with its point and colon. */
  String read(Glyph mark);

  /** Draws a character or the nearest one that the cell can, if there is any. */
  default Optional<Glyph> drawSimilar(int codePoint) {
    return draw(codePoint)
        .or(
            () ->
                Fallback.of(codePoint).stream()
                    .flatMap(similar -> draw(similar).stream())
                    .findFirst());
  }
}
