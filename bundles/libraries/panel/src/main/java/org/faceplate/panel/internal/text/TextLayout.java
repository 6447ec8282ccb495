package org.faceplate.panel.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.Glyph;

/** One text on one row of cells, at each step of its scrolling. */
public final class TextLayout {
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[0-9]+([.,][0-9]*)?\\s*");

  private final List<Cell> cells;
  private final int[] text;
  private final List<List<Glyph>> steps = new ArrayList<>();

  /** What a run of cells shows of the text, and where in the text it ends. */
  private record Run(List<Glyph> marks, int end, int afterFirstCell) {}

  /** Lays a text out. */
  public TextLayout(List<Cell> cells, String text, TextStyle style) {
    this.cells = cells;
    this.text = characters(text);
    // A half digit at the left can show little but a 1.
    int firstFull = cells.size() > 1 && cells.get(0).draw('8').isEmpty() ? 1 : 0;
    if (place(style, firstFull)) {
      return;
    }
    if (firstFull > 0 && NUMBER.matcher(text).matches() && run(0, 0).end == this.text.length) {
      steps.add(NumberLayout.dashes(cells));
      return;
    }
    Run run = run(firstFull, 0);
    steps.add(padded(firstFull, run.marks));
    while (style != TextStyle.CLIPPED && hasMoreAfter(run)) {
      run = run(firstFull, run.afterFirstCell);
      steps.add(padded(firstFull, run.marks));
    }
  }

  /** Returns the row at each step: one if the text fits, and else one more for each character. */
  public List<List<Glyph>> steps() {
    return steps;
  }

  /** Returns one code point for each character that a reader would count. */
  static int[] characters(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace("℃", "°C")
            .replace("℉", "°F")
            .replace("…", "...");
    return CLUSTER
        .matcher(plain)
        .results()
        .mapToInt(cluster -> cluster.group().codePointAt(0))
        .filter(
            first ->
                Character.getType(first) != Character.FORMAT
                    && Character.getType(first) != Character.NON_SPACING_MARK)
        .map(first -> Character.isISOControl(first) || Character.isSpaceChar(first) ? ' ' : first)
        .toArray();
  }

  /** Adds the only step if the whole text fits somewhere. */
  private boolean place(TextStyle style, int firstFull) {
    List<Integer> starts =
        IntStream.range(0, cells.size())
            .filter(
                start ->
                    start >= firstFull
                        || text.length == 0
                        || cells.get(0).drawSimilar(text[0]).isPresent())
            .filter(start -> run(start, 0).end == text.length)
            .boxed()
            .toList();
    if (starts.isEmpty()) {
      return false;
    }
    int start =
        switch (style) {
          case LEFT, CLIPPED -> starts.get(0);
          case CENTER -> starts.get((starts.size() - 1) / 2);
          case RIGHT -> starts.get(starts.size() - 1);
        };
    steps.add(padded(start, run(start, 0).marks));
    return true;
  }

  private boolean hasMoreAfter(Run run) {
    return IntStream.range(run.end, text.length).anyMatch(i -> text[i] != ' ');
  }

  private Run run(int firstCell, int from) {
    List<Glyph> marks = new ArrayList<>();
    int next = from;
    int afterFirstCell = from;
    for (int i = firstCell; i < cells.size() && next < text.length; i++) {
      Cell cell = cells.get(i);
      // A point with no character before it stands on a blank one, and may follow no other.
      Optional<Glyph> alone = fold(cell, Glyph.BLANK, next);
      Glyph mark = alone.orElse(null);
      if (mark == null) {
        mark =
            cell.drawSimilar(text[next]).or(() -> cell.draw(Glyph.PLACEHOLDER)).orElse(Glyph.BLANK);
        for (Optional<Glyph> more = fold(cell, mark, next + 1);
            more.isPresent();
            more = fold(cell, mark, next + 1)) {
          mark = more.get();
          next++;
        }
      }
      next++;
      marks.add(mark);
      afterFirstCell = i == firstCell ? next : afterFirstCell;
    }
    return new Run(marks, next, afterFirstCell);
  }

  private Optional<Glyph> fold(Cell cell, Glyph mark, int index) {
    return switch (index < text.length ? text[index] : ' ') {
      case '.', ',' -> cell.punctuate(mark, Stroke.DP);
      case ':' -> cell.punctuate(mark, Stroke.COL);
      default -> Optional.empty();
    };
  }

  private List<Glyph> padded(int start, List<Glyph> marks) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> i >= start && i - start < marks.size() ? marks.get(i - start) : Glyph.BLANK)
        .toList();
  }
}
