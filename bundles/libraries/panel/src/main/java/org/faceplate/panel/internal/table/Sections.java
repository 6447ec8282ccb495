package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.FontFile;
import org.faceplate.spi.settings.Refusal;

/** Finds the tables in a sheet, below or beside each other and turned either way. */
final class Sections {
  private static final Pattern NOT_CONNECTED = Pattern.compile("(?i)|\\p{Pd}+|N[./]?C\\.?|/");
  private static final Pattern REMARKS = Pattern.compile("(?i)(note|comment|remark|description)s?");

  /** One table: its first column, the column of its row labels, and its labelled columns. */
  private static final class Table {
    private final int start;
    private final int corner;
    private final Sheet.Row header;
    private final List<Integer> columns = new ArrayList<>();

    Table(int start, int corner, Sheet.Row header) {
      this.start = start;
      this.corner = corner;
      this.header = header;
    }
  }

  private final String source;
  private final Set<String> faults;
  private final List<TableCell> entries = new ArrayList<>();
  private final Set<Integer> remarkColumns = new HashSet<>();

  private Sections(String source, Set<String> faults) {
    this.source = source;
    this.faults = faults;
  }

  static List<TableCell> entries(String source, List<Sheet.Row> rows, Set<String> faults) {
    Sections sections = new Sections(source, faults);
    List<Table> tables = List.of();
    for (int i = 0; i < rows.size() && faults.size() < Refusal.MOST_FAULTS; i++) {
      Sheet.Row row = rows.get(i);
      if (isHeader(row, tables)) {
        tables = sections.header(row);
      } else if (tables.isEmpty()) {
        sections.aboveFirstHeader(row);
      } else if (!isTitle(row) || i + 1 == rows.size() || !isHeader(rows.get(i + 1), tables)) {
        sections.body(row, tables);
      }
    }
    if (tables.isEmpty()) {
      faults.add(source + ":1: no header row found; start with one like pin,COM1,COM2,COM3");
    }
    return sections.entries;
  }

  /** A header has labels, the first of which is not where the present table has its row labels. */
  private static boolean isHeader(Sheet.Row row, List<Table> tables) {
    if (innerCorner(row).isPresent()) {
      return true;
    }
    int first = firstLabel(row);
    if (first < 1
        || tables.stream()
            .anyMatch(
                table ->
                    table.corner == first
                        && (table.start < first || row.cell(first - 1).isEmpty()))) {
      return false;
    }
    // Where icons are called S1 or P2, a row with a mistyped pin must not pass for a header.
    return !row.cell(first - 1).matches(".*[0-9].*") || Label.heading(row.cell(first)).isPresent();
  }

  /**
   * Returns the column headed {@code pin}, if there are headings to the left of it and nothing
   * else.
   */
  private static OptionalInt innerCorner(Sheet.Row row) {
    int[] others =
        IntStream.range(0, row.cells().size())
            .filter(
                column -> !row.cell(column).isEmpty() && Label.heading(row.cell(column)).isEmpty())
            .toArray();
    boolean found =
        others.length == 1
            && row.cell(others[0]).equalsIgnoreCase("pin")
            && firstLabel(row) >= 0
            && firstLabel(row) < others[0];
    return found ? OptionalInt.of(others[0]) : OptionalInt.empty();
  }

  private static int firstLabel(Sheet.Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> !Label.all(row.cell(column)).isEmpty())
        .findFirst()
        .orElse(-1);
  }

  private static boolean isTitle(Sheet.Row row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() == 1 && !filled.get(0).matches("(?is)(S|SEG|KS|KI|COM|P)?[0-9]+\\b.*");
  }

  private void aboveFirstHeader(Sheet.Row row) {
    if (firstLabel(row) == 0) {
      fault(
          row,
          0,
          Refusal.quote(row.cell(0))
              + " has no header above it; add a row like pin,COM1,COM2,COM3, whose first cell is"
              + " not a pin");
    }
  }

  private List<Table> header(Sheet.Row row) {
    int first = firstLabel(row);
    int corner = innerCorner(row).orElse(first - 1);
    List<Table> tables = new ArrayList<>(List.of(new Table(Math.min(first, corner), corner, row)));
    for (int column = first; column < row.cells().size(); column++) {
      String cell = column == corner ? "" : row.cell(column);
      if (!Label.all(cell).isEmpty()) {
        remarkColumns.remove(column);
        tables.get(tables.size() - 1).columns.add(column);
      } else if (REMARKS.matcher(cell).matches() || isRemark(row, column, corner)) {
        remarkColumns.add(column);
        tables.get(tables.size() - 1).columns.add(column);
      } else if (!cell.isEmpty()
          && (row.cell(column - 1).isEmpty() || cell.equalsIgnoreCase(row.cell(corner)))) {
        tables.add(new Table(column, column, row));
      } else if (!cell.isEmpty()) {
        tables.get(tables.size() - 1).columns.add(column);
        fault(
            row,
            column,
            Refusal.quote(cell)
                + " is not a heading; use one like COM2, KI2 or S7, or call the column notes");
      }
    }
    return tables;
  }

  /**
   * A column of remarks may run on through a later header. With a digit, the cell may be a mistyped
   * heading; after a gap, the corner of another table.
   */
  private boolean isRemark(Sheet.Row header, int column, int corner) {
    String cell = header.cell(column);
    return remarkColumns.contains(column)
        && cell.matches("[^0-9]+")
        && !cell.equalsIgnoreCase(header.cell(corner))
        && !(header.cell(column - 1).isEmpty() && !Label.all(header.cell(column + 1)).isEmpty());
  }

  private void body(Sheet.Row row, List<Table> tables) {
    for (int i = 0; i < tables.size(); i++) {
      Table table = tables.get(i);
      int end = i + 1 < tables.size() ? tables.get(i + 1).start : row.cells().size();
      boolean glyphs =
          table.columns.stream()
              .anyMatch(column -> table.header.cell(column).equalsIgnoreCase("shape"));
      String label = row.cell(table.corner);
      if (!glyphs && !label.isEmpty() && Label.all(label).isEmpty()) {
        fault(
            row,
            table.corner,
            Refusal.quote(label)
                + " is not a pin; write the chip's name for it, like S7 or KS3, or start a remark"
                + " with #");
        continue;
      }
      for (int column = table.start; column < end; column++) {
        if (column != table.corner && !NOT_CONNECTED.matcher(row.cell(column)).matches()) {
          cell(row, column, table);
        }
      }
    }
  }

  private void cell(Sheet.Row row, int column, Table table) {
    String across = table.header.cell(column);
    String down = row.cell(table.corner);
    if (!table.columns.contains(column) || down.isEmpty()) {
      fault(
          row,
          column,
          Refusal.quote(row.cell(column))
              + (down.isEmpty()
                  ? " is in a row without a pin; name the pin"
                  : " is under no heading; look for a cell too many in this row, or add the"
                      + " heading"));
    } else if (across.equalsIgnoreCase("shape")) {
      FontFile.codePoint(down)
          .ifPresentOrElse(
              codePoint -> add(new Label(Label.Kind.SHAPE, 0), codePoint, row, column),
              () ->
                  fault(
                      row,
                      table.corner,
                      Refusal.quote(down)
                          + " is not one character; write one, or its code like U+0023"));
    } else if (!Label.all(across).isEmpty()
        && !meet(across, down, row, column, table, false)
        && !meet(down, across, row, column, table, true)) {
      fault(
          row,
          column,
          Refusal.quote(down)
              + " does not go with "
              + Refusal.quote(across)
              + "; S pins go with COM, KS with KI and P with output, each under a header of its"
              + " own");
    }
  }

  /** Adds the cell if one of its labels is a heading and the other a pin that goes with it. */
  private boolean meet(
      String headingCell, String pinCell, Sheet.Row row, int column, Table table, boolean turned) {
    Optional<Label> heading = Label.heading(headingCell);
    Optional<Label> pin =
        heading
            .flatMap(label -> label.kind().pins())
            .flatMap(
                kind ->
                    Label.all(pinCell).stream().filter(label -> label.kind() == kind).findFirst());
    if (pin.isEmpty()) {
      return false;
    }
    Place top = new Place(source, table.header.line(), column);
    Place left = new Place(source, row.line(), table.corner);
    boolean numbered =
        heading.get().kind() == Label.Kind.COM || heading.get().kind() == Label.Kind.KI;
    if (pin.get().number() == 0) {
      countedFromZero(turned ? top : left, pinCell);
    } else if (numbered && heading.get().number() == 0) {
      countedFromZero(turned ? left : top, headingCell);
    } else {
      add(heading.get(), pin.get().number(), row, column);
    }
    return true;
  }

  private void countedFromZero(Place place, String label) {
    faults.add(
        place.fault(
            label
                + " counts from 0, and the chip's pins count from 1; renumber them as the board"
                + " wires them, usually by adding 1"));
  }

  private void add(Label heading, int pin, Sheet.Row row, int column) {
    entries.add(
        new TableCell(heading, pin, row.cell(column), new Place(source, row.line(), column)));
  }

  private void fault(Sheet.Row row, int column, String why) {
    faults.add(new Place(source, row.line(), column).fault(why));
  }
}
