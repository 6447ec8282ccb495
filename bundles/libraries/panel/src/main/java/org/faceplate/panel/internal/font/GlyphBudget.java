package org.faceplate.panel.internal.font;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;

/** Keeps a row of a dot matrix within the drawings that the chip's CGRAM can hold at once. */
public final class GlyphBudget {
  /**
   * A row that the chip can show.
   *
   * @param row its characters
   * @param replaced the characters that gave way to stand-ins; empty if all fit
   */
  public record Fitted(List<Glyph> row, String replaced) {}

  private GlyphBudget() {}

  /**
   * Gives the slots to spaces and digits first, and then to the others from the left. What is left
   * becomes a look-alike from the ROM, or else a question mark.
   */
  public static Fitted fit(List<Glyph> row, Matrix matrix) {
    List<Glyph> drawn = row.stream().filter(glyph -> !isInRom(glyph, matrix)).toList();
    if (drawn.stream().map(Glyph::shape).distinct().count() <= matrix.glyphSlots()) {
      return new Fitted(row, "");
    }
    Glyph unknown = DotCell.standard('?');
    Set<Long> kept =
        Stream.concat(
                Stream.of(unknown).filter(glyph -> !isInRom(glyph, matrix)),
                drawn.stream()
                    .sorted(
                        Comparator.comparing(
                            glyph -> " 0123456789-.".indexOf(glyph.codePoint()) < 0)))
            .map(Glyph::shape)
            .distinct()
            .limit(matrix.glyphSlots())
            .collect(toSet());
    Predicate<Glyph> fits = glyph -> isInRom(glyph, matrix) || kept.contains(glyph.shape());
    return new Fitted(
        row.stream()
            .map(glyph -> fits.test(glyph) ? glyph : standIn(glyph, matrix).orElse(unknown))
            .toList(),
        row.stream()
            .filter(fits.negate())
            .map(glyph -> Character.toString(glyph.codePoint()))
            .distinct()
            .collect(joining(" ")));
  }

  private static Optional<Glyph> standIn(Glyph glyph, Matrix matrix) {
    return Fallback.of(glyph.codePoint()).stream()
        .filter(matrix.rom()::contains)
        .findFirst()
        .map(DotCell::standard);
  }

  private static boolean isInRom(Glyph glyph, Matrix matrix) {
    return !glyph.custom() && matrix.rom().contains(glyph.codePoint());
  }
}
