package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.spi.settings.Refusal;

/**
 * The cells and blocks that were found in a file.
 *
 * @param cells the filled cells of every table, with those that say "not connected"
 * @param commons the numbers of the commons that are named, even over an empty column
 * @param otherNames the second name of each pin that has two
 * @param blocks the blocks
 * @param faults what could not be read
 */
record Reading(
    List<TableCell> cells,
    Set<Integer> commons,
    Map<Label, Label> otherNames,
    Blocks blocks,
    Set<String> faults) {
  /** Reads a text as CSV with the chip's pins, and with no blocks and no markup. */
  static Reading plain(String source, String text) throws Refusal {
    Set<String> faults = new LinkedHashSet<>();
    Sections sections = new Sections(source, Sheet.rows(source, text), faults);
    return new Reading(
        sections.cells, sections.commons, Map.of(), new Blocks(source, List.of()), faults);
  }

  /** Reads a text as makers print it, with the separator that finds the most. */
  static Reading printed(String source, String text) throws Refusal {
    Reading best = printed(source, text, ',');
    for (char separator : List.of(';', '\t')) {
      if (text.indexOf(separator) >= 0) {
        Reading other = printed(source, text, separator);
        int gain = Integer.compare(other.cells.size(), best.cells.size());
        best = gain > 0 || (gain == 0 && other.faults.size() < best.faults.size()) ? other : best;
      }
    }
    return best;
  }

  /** Returns whether this has every cell of another reading, with the same text on the same pin. */
  boolean keeps(Reading other) {
    return withoutPlaces().containsAll(other.withoutPlaces());
  }

  private Set<List<Object>> withoutPlaces() {
    return cells.stream()
        .filter(cell -> !cell.isUnconnected())
        .map(cell -> List.<Object>of(cell.heading(), cell.pin(), cell.text()))
        .collect(toSet());
  }

  private static Reading printed(String source, String text, char separator) throws Refusal {
    Set<String> faults = new LinkedHashSet<>();
    Blocks blocks = new Blocks(source, Markup.rows(source, text, separator, faults));
    PrintedLabels labels = new PrintedLabels(blocks.rest);
    Sections sections = new Sections(source, labels.rows, faults);
    return new Reading(sections.cells, sections.commons, labels.otherNames, blocks, faults);
  }
}
