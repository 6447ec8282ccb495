package org.faceplate.panel.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.Glyph;

/** One text on one row of cells, at each step of its scrolling. */
public final class TextLayout {
  private static final Pattern NEGATIVE = Pattern.compile("(?s)( *)[-−]([.,]?[0-9].*)");
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[0-9]+([.,][0-9]*)?\\s*");

  private final List<Cell> cells;
  private final int[] text;
  private final List<List<Glyph>> steps = new ArrayList<>();

  /**
   * What a run of cells shows of the text, and where in the text it ends.
   *
   * @param strays how many points and colons between digits have not found the glass's own
   */
  private record Run(List<Glyph> marks, int end, int afterFirstCell, int strays) {}

  /** Lays a text out. */
  public TextLayout(List<Cell> cells, String text, TextStyle style) {
    this.cells = cells;
    this.text = cells.isEmpty() ? new int[0] : Characters.of(text, cells.get(cells.size() - 1));
    // A half digit at the left can show little but a 1, and a sign before it nothing but itself.
    int narrow = (int) cells.stream().limit(2).takeWhile(cell -> cell.draw('8').isEmpty()).count();
    int firstFull =
        narrow == 2 && cells.size() > 2 && cells.get(0).draw('1').isEmpty()
            ? 2
            : Math.min(narrow, cells.size() > 1 ? 1 : 0);
    if (placeWithSign(text, style) || place(style, firstFull)) {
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

  /** Adds the only step if the text is a negative value that fits behind the field's own sign. */
  private boolean placeWithSign(String whole, TextStyle style) {
    Matcher negative = NEGATIVE.matcher(whole);
    if (!NumberLayout.hasSign(cells) || !negative.matches()) {
      return false;
    }
    String rest = negative.group(1) + negative.group(2);
    List<List<Glyph>> unsigned = new TextLayout(cells, rest, style).steps;
    if (unsigned.size() > 1) {
      return false;
    }
    List<Glyph> row = unsigned.get(0);
    steps.add(row.equals(NumberLayout.dashes(cells)) ? row : NumberLayout.withSign(cells, row));
    return true;
  }

  /** Adds the only step if the whole text fits somewhere, with its colons on the glass's own. */
  private boolean place(TextStyle style, int firstFull) {
    Map<Integer, Run> runs = new TreeMap<>();
    for (int start = 0; start < cells.size(); start++) {
      Run run = run(start, 0);
      if (!hasMoreAfter(run) && canBegin(start, firstFull)) {
        runs.put(start, run);
      }
    }
    int fewest = runs.values().stream().mapToInt(Run::strays).min().orElse(0);
    // Spaces at the end are kept, unless losing them is what lines a colon up.
    boolean linesUp = runs.values().stream().anyMatch(run -> run.strays > fewest);
    runs.values().removeIf(run -> run.strays > fewest);
    if (!linesUp || runs.values().stream().anyMatch(run -> run.end == text.length)) {
      runs.values().removeIf(run -> run.end < text.length);
    }
    List<Integer> starts = List.copyOf(runs.keySet());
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

  /** Returns whether the narrow cells from a start on can draw the characters that fall on them. */
  private boolean canBegin(int start, int firstFull) {
    return IntStream.range(start, Math.min(firstFull, start + text.length))
        .allMatch(i -> cells.get(i).drawSimilar(text[i - start]).isPresent());
  }

  private boolean hasMoreAfter(Run run) {
    return IntStream.range(run.end, text.length).anyMatch(i -> text[i] != ' ');
  }

  private Run run(int firstCell, int from) {
    List<Glyph> marks = new ArrayList<>();
    int next = from;
    int afterFirstCell = from;
    int strays = 0;
    for (int i = firstCell; i < cells.size() && next < text.length; i++) {
      boolean voiced = next + 1 < text.length && Characters.isVoicingMark(text[next + 1]);
      if (voiced && i == cells.size() - 1 && i > firstCell) {
        break;
      }
      Cell cell = cells.get(i);
      strays += partsDigits(next) ? 1 : 0;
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
      if (i == firstCell) {
        afterFirstCell = voiced && i < cells.size() - 1 ? next + 1 : next;
      }
    }
    return new Run(marks, next, afterFirstCell, strays);
  }

  private boolean partsDigits(int index) {
    return index > 0
        && index + 1 < text.length
        && ".,:".indexOf(text[index]) >= 0
        && Character.isDigit(text[index - 1])
        && Character.isDigit(text[index + 1]);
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
