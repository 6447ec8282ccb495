package org.faceplate.panel.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.spi.chip.Glyph;

/**
 * The rows that a field shows in one pass of its scrolling, one for each step.
 *
 * @param last the first step that shows the text's last character
 * @param end the step by which the text's end has been shown
 * @param wording the text without its numbers, which tells a text that changes from another text
 */
record ScrollRows(List<List<Glyph>> rows, int last, int end, String wording) {
  /** A scrolling text rests at each end for this many steps. */
  private static final int REST_STEPS = 3;

  /** A cell holds at most a character, a point and a colon. */
  private static final int MOST_IN_A_CELL = 3;

  /** A decimal number, a time or a whole number. In a series such as 1.2.3 each part is one. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:(?<![0-9][.,])[0-9]++[.,][0-9]++(?![.,][0-9])|[0-9]++(?::[0-9]++)*+)");

  static ScrollRows of(Content content, List<Cell> cells) {
    List<List<Glyph>> steps = content.steps(cells);
    if (steps.size() == 1 || !(content instanceof Content.Text scrolling)) {
      return new ScrollRows(steps, 0, 0, "");
    }
    String text = scrolling.text().stripTrailing();
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    boolean cutAtStart =
        numbers.stream()
            .anyMatch(
                number ->
                    fits(text.substring(0, number.start() + 1), cells)
                        && !fits(text.substring(0, number.end()), cells));
    boolean cutAtEnd =
        numbers.stream()
            .anyMatch(
                number ->
                    fits(text.substring(number.end() - 1), cells)
                        && !fits(text.substring(number.start()), cells));
    // At rest, a part of a number would be read as the number. So there the text runs on.
    List<List<Glyph>> rows =
        new ArrayList<>(Collections.nCopies(cutAtStart ? 0 : REST_STEPS - 1, steps.get(0)));
    rows.addAll(steps);
    int last = rows.size() - 1;
    rows.addAll(
        cutAtEnd
            ? List.of(runOut(text, cells))
            : Collections.nCopies(REST_STEPS - 1, steps.get(steps.size() - 1)));
    int end = rows.size() - 1;
    if (cutAtStart) {
      rows.add(firstRow(" " + text, cells));
    }
    return new ScrollRows(rows, last, end, NUMBER.matcher(text).replaceAll("").replace(" ", ""));
  }

  private static boolean fits(String text, List<Cell> cells) {
    return text.length() <= cells.size() * MOST_IN_A_CELL
        && new Content.Text(text, TextStyle.LEFT).steps(cells).size() == 1;
  }

  /** Returns the row after the last, in which a blank follows the text. */
  private static List<Glyph> runOut(String text, List<Cell> cells) {
    int from = 0;
    while (from < text.length() && !fits(text.substring(from), cells)) {
      from++;
    }
    return firstRow(text.substring(from).replaceFirst("(?s)^.[.,:]?", ""), cells);
  }

  private static List<Glyph> firstRow(String text, List<Cell> cells) {
    return new Content.Text(text, TextStyle.CLIPPED).steps(cells).get(0);
  }
}
