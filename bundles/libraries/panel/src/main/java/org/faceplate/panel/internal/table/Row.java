package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A row of a sheet.
 *
 * @param line the line on which it starts
 * @param cells its trimmed cells
 * @param marked the labels of cells that are labels only by where they stand, such as a bare 7
 */
record Row(long line, List<String> cells, Map<Integer, Label> marked) {
  Row(long line, List<String> cells) {
    this(line, cells, Map.of());
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns what a cell names: two things for {@code KS1/S40}, and none if it is no label. */
  List<Label> labels(int column) {
    Label label = marked.get(column);
    return label == null ? Label.all(cell(column)) : List.of(label);
  }

  boolean isLabel(int column) {
    return !labels(column).isEmpty();
  }

  boolean isGlassPin(int column) {
    return labels(column).stream().anyMatch(label -> label.kind() == Label.Kind.GLASS);
  }

  /** Returns what a cell names as a heading: COM4 for {@code COM4/S39}. */
  Optional<Label> heading(int column) {
    return labels(column).stream().filter(label -> !label.kind().isPin()).findFirst();
  }

  /** Returns the columns of the cells that are not empty. */
  IntStream filled() {
    return IntStream.range(0, cells.size()).filter(column -> !cells.get(column).isEmpty());
  }

  /** Returns the column headed {@code pin}, if there are headings to its left and nothing else. */
  OptionalInt innerCorner() {
    int[] others = filled().filter(column -> heading(column).isEmpty()).limit(2).toArray();
    boolean found =
        others.length == 1
            && cell(others[0]).equalsIgnoreCase("pin")
            && firstLabel() >= 0
            && firstLabel() < others[0];
    return found ? OptionalInt.of(others[0]) : OptionalInt.empty();
  }

  /** Returns the column of the first label, or -1. */
  int firstLabel() {
    return filled().filter(this::isLabel).findFirst().orElse(-1);
  }

  /** Returns a copy whose cells and marks may be changed. */
  Row editable() {
    return new Row(line, new ArrayList<>(cells), new HashMap<>(marked));
  }

  /** Empties a cell of an {@link #editable} row. */
  void clear(int column) {
    if (column >= 0 && column < cells.size()) {
      cells.set(column, "");
    }
  }
}
