package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.SegmentPosition;

/**
 * Digits and letters on every field of segments, by which a wrong table shows on real glass.
 *
 * @param description what the glass should read as
 * @param lit the segments that are on
 */
public record TestPattern(String description, Set<SegmentPosition> lit) {
  private static final String ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  /** Returns each character's number, which shows their order, and then the alphabet in parts. */
  public static List<TestPattern> of(Panel panel) {
    List<TestPattern> patterns = new ArrayList<>();
    for (String field : panel.fields().keySet()) {
      List<Cell> cells = panel.cells(field, Map.of());
      patterns.add(
          pattern(
              panel,
              field,
              IntStream.rangeClosed(1, cells.size())
                  .mapToObj(n -> String.valueOf(n % 10))
                  .collect(joining())));
      int next = 0;
      while (next < ALPHABET.length() && cells.stream().anyMatch(TestPattern::isWhole)) {
        StringBuilder part = new StringBuilder();
        for (Cell cell : cells) {
          part.append(isWhole(cell) && next < ALPHABET.length() ? ALPHABET.charAt(next++) : ' ');
        }
        patterns.add(pattern(panel, field, part.toString()));
      }
    }
    return patterns;
  }

  private static boolean isWhole(Cell cell) {
    return cell.draw('8').isPresent();
  }

  private static TestPattern pattern(Panel panel, String field, String text) {
    List<Cell> cells = panel.cells(field, Map.of());
    List<Map<SegmentPosition, Long>> wires = panel.fields().getOrDefault(field, List.of());
    Set<SegmentPosition> lit = new HashSet<>();
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      long shape = cells.get(i).drawSimilar(text.charAt(i)).orElse(Glyph.BLANK).shape();
      shown.append(shape == 0 ? ' ' : text.charAt(i));
      wires
          .get(i)
          .forEach(
              (site, strokes) -> {
                if ((strokes & ~shape) == 0) {
                  lit.add(site);
                }
              });
    }
    return new TestPattern(field + " should read \"" + shown + "\"", lit);
  }
}
