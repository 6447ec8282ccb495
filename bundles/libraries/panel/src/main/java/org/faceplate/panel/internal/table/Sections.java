package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.faceplate.panel.internal.font.FontFile;
import org.faceplate.spi.settings.Refusal;

/** Finds the tables in a sheet, below or beside each other and turned either way. */
final class Sections {
  private static final Pattern REMARKS = Pattern.compile("(?i)(note|comment|remark|description)s?");

  /** One table: its first column, the column of its row labels, and its labelled columns. */
  private static final class Table {
    private final int start;
    private final int corner;
    private final Row header;
    private final List<Integer> columns = new ArrayList<>();
    private boolean hasBody;

    Table(int start, int corner, Row header) {
      this.start = start;
      this.corner = corner;
      this.header = header;
    }
  }

  /** The filled cells, with those that say "not connected". */
  final List<TableCell> cells = new ArrayList<>();

  /** The numbers of the commons that head a column or a row. */
  final Set<Integer> commons = new HashSet<>();

  private final String source;
  private final Set<String> faults;
  private final Set<Integer> remarkColumns = new HashSet<>();

  Sections(String source, List<Row> rows, Set<String> faults) {
    this.source = source;
    this.faults = faults;
    List<Table> tables = List.of();
    for (int i = 0; i < rows.size() && faults.size() < Refusal.MOST_FAULTS; i++) {
      Row row = rows.get(i);
      if (isHeader(row, tables)) {
        tables = header(row);
      } else if (tables.isEmpty()) {
        aboveFirstHeader(row);
      } else if (!isTitle(row) || i + 1 == rows.size() || !isHeader(rows.get(i + 1), tables)) {
        body(row, tables);
      }
    }
    if (tables.isEmpty()) {
      faults.add(source + ":1: no header row found; start with one like pin,COM1,COM2,COM3");
    }
  }

  static boolean isRemarkHeading(String cell) {
    return REMARKS.matcher(cell).matches();
  }

  /** A header has labels, the first of which is not where the present table has its row labels. */
  private static boolean isHeader(Row row, List<Table> tables) {
    if (row.innerCorner().isPresent()) {
      return true;
    }
    int first = row.firstLabel();
    if (first < 1
        || tables.stream()
            .anyMatch(table -> row.isGlassPin(table.corner) && table.start < table.corner)
        || tables.stream()
            .anyMatch(
                table ->
                    table.corner == first
                        && (table.start < first || row.cell(first - 1).isEmpty()))) {
      return false;
    }
    // Where icons are called S1 or P2, a row with a mistyped pin must not pass for a header.
    return !row.cell(first - 1).matches(".*[0-9].*") || row.heading(first).isPresent();
  }

  private static boolean isTitle(Row row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() == 1 && !filled.get(0).matches("(?is)(S|SEG|KS|KI|COM|P)?[0-9]+\\b.*");
  }

  private void aboveFirstHeader(Row row) {
    if (row.firstLabel() == 0) {
      fault(
          row,
          0,
          Refusal.quote(row.cell(0))
              + " has no header above it; add a row like pin,COM1,COM2,COM3, whose first cell is"
              + " not a pin");
    }
  }

  private List<Table> header(Row row) {
    int first = row.firstLabel();
    int corner = row.innerCorner().orElse(first - 1);
    List<Table> tables = new ArrayList<>(List.of(new Table(Math.min(first, corner), corner, row)));
    for (int column = first; column < row.cells().size(); column++) {
      String cell = column == corner ? "" : row.cell(column);
      if (column != corner && row.isLabel(column)) {
        remarkColumns.remove(column);
        tables.get(tables.size() - 1).columns.add(column);
      } else if (isRemarkHeading(cell) || isRemark(row, column, corner)) {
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
  private boolean isRemark(Row header, int column, int corner) {
    String cell = header.cell(column);
    return remarkColumns.contains(column)
        && cell.matches("[^0-9]+")
        && !cell.equalsIgnoreCase(header.cell(corner))
        && !(header.cell(column - 1).isEmpty() && header.isLabel(column + 1));
  }

  private void body(Row row, List<Table> tables) {
    for (int i = 0; i < tables.size(); i++) {
      Table table = tables.get(i);
      int end = i + 1 < tables.size() ? tables.get(i + 1).start : row.cells().size();
      boolean glyphs =
          table.columns.stream()
              .anyMatch(column -> table.header.cell(column).equalsIgnoreCase("shape"));
      String label = row.cell(table.corner);
      if (!glyphs && !label.isEmpty() && !row.isLabel(table.corner)) {
        fault(
            row,
            table.corner,
            Refusal.quote(label)
                + " is not a pin; write the chip's name for it, like S7 or KS3, or start a remark"
                + " with #");
        continue;
      }
      noteCommon(row, table.corner);
      if (!table.hasBody) {
        table.hasBody = true;
        table.columns.forEach(column -> noteCommon(table.header, column));
      }
      for (int column = table.start; column < end; column++) {
        if (column != table.corner && !TableCell.meansNothing(row.cell(column))) {
          cell(row, column, table);
        } else if (column != table.corner && !row.cell(column).isEmpty()) {
          meet(row, column, table).filter(cell -> !countsFromZero(cell)).ifPresent(cells::add);
        }
      }
    }
  }

  private void noteCommon(Row row, int column) {
    row.heading(column)
        .filter(label -> label.kind() == Label.Kind.COM)
        .ifPresent(common -> commons.add(common.number()));
  }

  private void cell(Row row, int column, Table table) {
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
              codePoint ->
                  cells.add(
                      at(
                          row,
                          column,
                          new Label(Label.Kind.SHAPE, 0),
                          new Label(Label.Kind.SHAPE, codePoint))),
              () ->
                  fault(
                      row,
                      table.corner,
                      Refusal.quote(down)
                          + " is not one character; write one, or its code like U+0023"));
    } else if (table.header.isLabel(column)) {
      Optional<TableCell> cell = meet(row, column, table);
      if (cell.isEmpty()) {
        fault(
            row,
            column,
            Refusal.quote(down)
                + " does not go with "
                + Refusal.quote(across)
                + "; S pins go with COM, KS with KI and P with output, each under a header of its"
                + " own");
      } else if (countsFromZero(cell.get())) {
        boolean top = table.header.labels(column).stream().anyMatch(Sections::isZero);
        fault(
            top ? table.header : row,
            top ? column : table.corner,
            (top ? across : down)
                + " counts from 0, and the chip's pins count from 1; renumber them as the board"
                + " wires them, usually by adding 1");
      } else {
        cells.add(cell.get());
      }
    }
  }

  /** Returns the cell if one of its labels is a heading and the other a pin that goes with it. */
  private Optional<TableCell> meet(Row row, int column, Table table) {
    return table
        .header
        .heading(column)
        .flatMap(top -> pin(top, row.labels(table.corner)).map(pin -> at(row, column, top, pin)))
        .or(
            () ->
                row.heading(table.corner)
                    .flatMap(
                        left ->
                            pin(left, table.header.labels(column))
                                .map(pin -> at(row, column, left, pin))));
  }

  private static Optional<Label> pin(Label heading, List<Label> labels) {
    return labels.stream().filter(label -> heading.kind().meets(label.kind())).findFirst();
  }

  /** A glass may count from 0. Keys and outputs are always on the chip's own pins. */
  private static boolean countsFromZero(TableCell cell) {
    return isZero(cell.heading()) || isZero(cell.pin());
  }

  private static boolean isZero(Label label) {
    return label.number() == 0
        && Set.of(Label.Kind.KS, Label.Kind.KI, Label.Kind.P).contains(label.kind());
  }

  private TableCell at(Row row, int column, Label heading, Label pin) {
    return new TableCell(heading, pin, row.cell(column), new Place(source, row.line(), column));
  }

  private void fault(Row row, int column, String why) {
    faults.add(new Place(source, row.line(), column).fault(why));
  }
}
