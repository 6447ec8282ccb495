package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the labels of a glass maker's table. A bare 7 is a pin only where it stands across from the
 * commons, so this looks at the rows around it and marks it for {@link Sections}.
 */
final class PrintedLabels {
  /** The rows, with their labels marked. */
  final List<Row> rows = new ArrayList<>();

  /** The other name of each pin that has two, such as 1 and SEG0, or 13 and COM3. */
  final Map<Label, Label> otherNames = new HashMap<>();

  /** The columns that hold pins, in the tables whose commons run across the top. */
  private List<Integer> pinColumns = List.of();

  /** The columns that hold commons, in the tables whose pins run across the top. */
  private List<Integer> commonColumns = List.of();

  private Row header = new Row(0, List.of());

  PrintedLabels(List<Row> printed) {
    List<Row> all = printed.stream().map(Row::editable).toList();
    for (int i = 0; i < all.size(); i++) {
      Row row = all.get(i);
      List<Row> below = all.subList(i + 1, all.size());
      if (!below.isEmpty() && takeSecondNames(row, below.get(0))) {
        continue;
      }
      if (!pinsAcross(row, below) && !commonsAcross(row, below)) {
        body(row);
      }
      if (row.filled().findAny().isPresent()) {
        rows.add(row);
      }
    }
  }

  /** Reads a row of pin numbers above a row of their names, and leaves the names as the header. */
  private boolean takeSecondNames(Row numbers, Row names) {
    int corner = numbers.filled().findFirst().orElse(0);
    int[] columns = numbers.filled().skip(1).toArray();
    if (columns.length < 2
        || isPinOrCommon(numbers, corner)
        || isPinOrCommon(names, corner)
        || !IntStream.of(columns).allMatch(c -> Label.glassPin(numbers.cell(c)).isPresent())
        || IntStream.of(columns).noneMatch(c -> segmentName(names, c).isPresent())) {
      return false;
    }
    for (int column : columns) {
      Label number = Label.glassPin(numbers.cell(column)).orElseThrow();
      Optional<Label> name = segmentName(names, column);
      name.or(() -> Label.common(names.cell(column))).ifPresent(other -> pair(number, other));
      if (name.isEmpty() && column < names.cells().size()) {
        names.cells().set(column, numbers.cell(column));
        names.marked().put(column, number);
      }
    }
    return true;
  }

  private boolean pinsAcross(Row row, List<Row> below) {
    List<Integer> corners =
        IntStream.range(0, below.isEmpty() ? 0 : row.cells().size())
            .filter(c -> Label.common(below.get(0).cell(c)).isPresent())
            .filter(c -> !isPinOrCommon(row, c) && isPinOrCommon(row, c + 1))
            .boxed()
            .toList();
    if (corners.isEmpty()
        || pinColumns.stream().anyMatch(c -> isPin(row, c) && isPin(below.get(0), c))
        || row.filled().anyMatch(c -> c < corners.get(0) && isPin(row, c))) {
      return false;
    }
    pinColumns = List.of();
    commonColumns = corners;
    // The corner may hold anything, such as a part number.
    corners.forEach(corner -> row.cells().set(corner, "pin"));
    for (int column = corners.get(0); column < row.cells().size(); column++) {
      Optional<Label> number = Label.glassPin(row.cell(column));
      if (number.isPresent()) {
        row.marked().put(column, number.get());
      } else if (segmentName(row, column).isEmpty() && Label.common(row.cell(column)).isPresent()) {
        row.cells().set(column, "notes");
      }
    }
    return true;
  }

  private boolean commonsAcross(Row row, List<Row> below) {
    int[] commons = row.filled().filter(c -> Label.common(row.cell(c)).isPresent()).toArray();
    OptionalInt inner = row.innerCorner();
    if (commons.length == 0
        || (inner.isEmpty()
            && (commons[0] == 0
                || commonColumns.contains(commons[0])
                || pinColumns.contains(commons[0])
                || pinColumns.contains(commons[0] + 1)
                || pinColumns.stream().anyMatch(c -> Label.glassPin(row.cell(c)).isPresent())
                || row.filled().anyMatch(c -> c < commons[0] && isPin(row, c))))) {
      return false;
    }
    if (inner.isEmpty()) {
      skipBoardColumns(row, commons[0] - 1, below);
    }
    IntStream.of(commons).forEach(c -> markCommon(row, c));
    header = row;
    commonColumns = List.of();
    pinColumns =
        inner.isPresent()
            ? List.of(inner.getAsInt())
            : IntStream.of(commons).map(c -> c - 1).filter(c -> !row.isLabel(c)).boxed().toList();
    int after = commons[commons.length - 1] + 1;
    if (inner.isEmpty() && isAddressColumn(row.cell(after), after, below)) {
      row.cells().set(after, "notes");
    }
    return true;
  }

  /** Programmers put their board's nets and ports between the glass's pins and the commons. */
  private static void skipBoardColumns(Row heads, int corner, List<Row> below) {
    int pins = heads.filled().findFirst().orElse(corner);
    List<Row> body =
        below.stream().takeWhile(row -> Label.glassPin(row.cell(pins)).isPresent()).toList();
    // A heading with a digit may be a mistyped common.
    if (pins >= corner
        || IntStream.rangeClosed(pins + 1, corner).anyMatch(c -> !heads.cell(c).matches("[^0-9]+"))
        || body.isEmpty()
        || body.stream().anyMatch(row -> row.cell(corner).isEmpty() || isPin(row, corner))) {
      return;
    }
    for (Row row : Stream.concat(Stream.of(heads), body.stream()).toList()) {
      row.cells().set(corner, row.cell(pins));
      IntStream.range(pins, corner).forEach(row::clear);
    }
  }

  /** Makers and programmers add a column of addresses or bit numbers, which holds no segment. */
  private boolean isAddressColumn(String heading, int column, List<Row> below) {
    return heading.matches("(?i)(?!CO)[^0-9]+")
        && header.cell(column + 1).isEmpty()
        && below.stream()
            .takeWhile(row -> pinColumns.stream().anyMatch(c -> isPinOrCommon(row, c)))
            .allMatch(row -> row.cell(column).matches("(?i)(0x[0-9A-F]+|[0-9]*|N/?[AC]|-+)"));
  }

  private void body(Row row) {
    boolean otherTable =
        row.filled().anyMatch(c -> row.isLabel(c))
            && Stream.concat(pinColumns.stream(), commonColumns.stream())
                .noneMatch(c -> isPinOrCommon(row, c) || row.cell(c).matches("|.*[0-9].*"));
    if (otherTable) {
      pinColumns = List.of();
      commonColumns = List.of();
    }
    commonColumns.forEach(column -> markCommon(row, column));
    pinColumns.forEach(column -> markPin(row, column));
  }

  private void markCommon(Row row, int column) {
    String cell = row.cell(column);
    Label.common(cell)
        .ifPresent(
            common -> {
              row.marked().put(column, common);
              Label.pinOfCommon(cell).ifPresent(pin -> pair(pin, common));
            });
  }

  private void markPin(Row row, int column) {
    // A column without a label to the left of the pins may give them a second name.
    int left = header.isLabel(column - 1) || header.cell(column - 1).isEmpty() ? -1 : column - 1;
    Optional<Label> number =
        Label.glassPin(row.cell(column)).or(() -> Label.glassPin(row.cell(left)));
    Optional<Label> common = Label.common(row.cell(column)).or(() -> Label.common(row.cell(left)));
    Optional<Label> name = segmentName(row, column).or(() -> segmentName(row, left));
    number.ifPresent(pin -> name.or(() -> common).ifPresent(other -> pair(pin, other)));
    boolean headerGoesOn =
        !rows.isEmpty()
            && rows.get(rows.size() - 1).line() == header.line()
            && !row.cell(column).matches(".*[0-9].*")
            && row.filled().allMatch(c -> c <= column);
    if (headerGoesOn) {
      IntStream.rangeClosed(0, column).forEach(row::clear);
    } else if (segmentName(row, column).isEmpty() && number.isPresent()) {
      row.marked().put(column, number.get());
    } else if (name.isEmpty() && common.isPresent()) {
      row.filled()
          .filter(c -> Label.common(row.cell(c)).isPresent())
          .boxed()
          .toList()
          .forEach(row::clear);
    }
    if (isPinOrCommon(row, left)) {
      row.clear(left);
    }
  }

  private void pair(Label one, Label other) {
    otherNames.put(one, other);
    otherNames.put(other, one);
  }

  private static Optional<Label> segmentName(Row row, int column) {
    return Label.all(row.cell(column)).stream()
        .filter(label -> label.kind() == Label.Kind.S)
        .findFirst();
  }

  private static boolean isPin(Row row, int column) {
    return Label.glassPin(row.cell(column)).isPresent()
        || row.labels(column).stream().anyMatch(label -> label.kind().isPin());
  }

  private static boolean isPinOrCommon(Row row, int column) {
    return isPin(row, column) || row.isLabel(column) || Label.common(row.cell(column)).isPresent();
  }
}
