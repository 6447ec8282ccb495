package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;

/** Takes the blocks {@code glass,chip} and {@code name,means} out of a sheet. */
final class Blocks {
  /** One row of a block. */
  record Pair(String left, String right, Place place) {
    /** Returns a fault in this row. */
    String fault(String why) {
      return place.fault(Refusal.quote(left + "," + right) + " " + why);
    }
  }

  /**
   * A block that is being read, and whether its header had the row to itself or is turned round.
   */
  private record Open(List<Pair> pairs, boolean isWiring, boolean alone, boolean turned) {}

  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)((glass|chip)\\W{1,20}+(glass|chip)|(name|means)\\W{1,20}+(name|means))\\b");
  private static final Pattern CORNER = Pattern.compile("(?i)|pins?|glyph");

  final List<Pair> wiring = new ArrayList<>();
  final List<Pair> names = new ArrayList<>();

  /** The rows that are left for the tables. */
  final List<Row> rest = new ArrayList<>();

  private final String source;
  private final Map<Integer, Open> open = new TreeMap<>();
  private final Set<Integer> remarkColumns = new HashSet<>();
  private boolean found;

  Blocks(String source, List<Row> rows) {
    this.source = source;
    for (int i = 0; i < rows.size(); i++) {
      Row row = unpacked(rows.get(i)).editable();
      Row next = i + 1 < rows.size() ? unpacked(rows.get(i + 1)) : new Row(0, List.of());
      open.entrySet().removeIf(block -> endsAt(row, next, block.getKey(), block.getValue()));
      start(row);
      open.forEach((column, block) -> take(row, column, block));
      if (open.isEmpty()) {
        row.filled().filter(c -> Sections.isRemarkHeading(row.cell(c))).forEach(remarkColumns::add);
      } else if (row.filled().allMatch(remarkColumns::contains)) {
        remarkColumns.forEach(row::clear);
      }
      boolean titlesBlock = isTitle(row) && next.filled().limit(1).anyMatch(c -> isHeader(next, c));
      if (row.filled().findAny().isPresent() && !titlesBlock) {
        rest.add(row);
      }
    }
  }

  static boolean mayBeIn(String text) {
    return HEADER.matcher(text).find();
  }

  /** Returns whether a block starts a row of its own, and is not empty. */
  boolean found() {
    return found && !(wiring.isEmpty() && names.isEmpty());
  }

  private void start(Row row) {
    int first = row.filled().findFirst().orElse(0);
    for (int column : row.filled().filter(column -> isHeader(row, column)).toArray()) {
      boolean isWiring = row.cell(column).matches("(?i)glass|chip");
      boolean turned = row.cell(column).matches("(?i)chip|means");
      boolean alone = column == first && row.firstLabel() < 0;
      open.values().removeIf(block -> block.alone && alone);
      found |= column == first;
      open.put(column, new Open(isWiring ? wiring : names, isWiring, alone, turned));
      row.clear(column);
      row.clear(column + 1);
      if (Sections.isRemarkHeading(row.cell(column + 2))) {
        row.clear(column + 2);
      }
    }
  }

  private void take(Row row, int column, Open block) {
    if (!row.cell(column).isEmpty() || !row.cell(column + 1).isEmpty()) {
      block.pairs.add(
          new Pair(
              row.cell(block.turned ? column + 1 : column),
              row.cell(block.turned ? column : column + 1),
              new Place(source, row.line(), column)));
      // The third column is for remarks.
      IntStream.range(column, column + (block.alone ? 3 : 2)).forEach(row::clear);
    }
  }

  private static boolean isHeader(Row row, int column) {
    String both = (row.cell(column) + "," + row.cell(column + 1)).toLowerCase(Locale.ROOT);
    return Set.of("glass,chip", "chip,glass", "name,means", "means,name").contains(both)
        && row.cell(column - 1).isEmpty();
  }

  /** A block ends at the next header, or at a title above that. */
  private static boolean endsAt(Row row, Row next, int column, Open block) {
    return isAnyHeader(row, column, block)
        || (block.alone && isTitle(row) && isAnyHeader(next, column, block));
  }

  private static boolean isTitle(Row row) {
    return row.filled().count() == 1 && row.filled().noneMatch(c -> namesPinOrCommon(row, c));
  }

  private static boolean isAnyHeader(Row row, int column, Open block) {
    String left = row.cell(column);
    if (isHeader(row, column) || isHeader(row, column - 1)) {
      return true;
    }
    if (namesPinOrCommon(row, column + 1)
        && (CORNER.matcher(left).matches() || namesPinOrCommon(row, column + 2))) {
      return true;
    }
    return (row.heading(column + 1).isPresent()
            && !(block.isWiring && namesPinOrCommon(row, column)))
        || (block.alone
            && row.filled()
                .anyMatch(
                    other ->
                        (other < column || other > column + 1)
                            && row.heading(other).isPresent()
                            && !isHeader(row, other - 1)
                            && !namesPinOrCommon(row, column)));
  }

  private static boolean namesPinOrCommon(Row row, int column) {
    String cell = row.cell(column);
    return row.isLabel(column)
        || Label.common(cell).isPresent()
        || Label.glassPin(cell).isPresent()
        || Range.parse(cell).filter(range -> range.size() > 1).isPresent();
  }

  /** Splits a row that was pasted with commas into a file that has another separator. */
  private Row unpacked(Row row) {
    int[] filled = row.filled().limit(2).toArray();
    String cell = filled.length == 1 ? row.cell(filled[0]) : "";
    Optional<Character> separator =
        Stream.of(',', ';', '\t').filter(known -> cell.indexOf(known) > 0).findFirst();
    boolean header = HEADER.matcher(cell).lookingAt();
    if (separator.isEmpty() || (open.isEmpty() && !header)) {
      return row;
    }
    int column = header ? filled[0] : open.keySet().iterator().next();
    List<String> cells = new ArrayList<>(Collections.nCopies(column, ""));
    try {
      Sheet.split(source, cell, separator.get()).forEach(part -> cells.addAll(part.cells()));
    } catch (Refusal e) {
      return row;
    }
    return new Row(row.line(), cells);
  }
}
