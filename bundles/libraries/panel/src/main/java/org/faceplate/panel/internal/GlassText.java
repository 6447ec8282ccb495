package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Glass;

/** The glass in a terminal, as {@code sim:glass} and {@code decode} print it. */
public final class GlassText {
  /** Where each stroke goes in a drawing of five rows: its name, row, column and ink. */
  private static final List<String> INK =
      List.of(
          "A1 0 1 --",
          "A2 0 3 -",
          "A 0 1 ---",
          "F 1 0 |",
          "H 1 1 \\",
          "J 1 2 |",
          "K 1 3 /",
          "B 1 4 |",
          "G1 2 1 -",
          "G2 2 3 -",
          "G 2 1 ---",
          "E 3 0 |",
          "L 3 1 /",
          "M 3 2 |",
          "N 3 3 \\",
          "C 3 4 |",
          "D1 4 1 --",
          "D2 4 3 -",
          "D 4 1 ---",
          "DP 4 5 .",
          "COL 2 5 :");

  private GlassText() {}

  /** Returns a drawing of every field, in a frame. */
  public static List<String> drawing(Glass glass) {
    List<String> rows = new ArrayList<>();
    for (Glass.Field field : glass.fields()) {
      List<List<String>> cells = field.cells().stream().map(GlassText::draw).toList();
      for (int i = 0; i < cells.get(0).size(); i++) {
        int row = i;
        rows.add(cells.stream().map(cell -> cell.get(row)).collect(joining()));
      }
    }
    if (rows.isEmpty()) {
      return rows;
    }
    int width = rows.stream().mapToInt(String::length).max().orElseThrow();
    rows.replaceAll(row -> "|  " + row + " ".repeat(width - row.length()) + " |");
    rows.add(0, "+" + "-".repeat(width + 3) + "+");
    rows.add(rows.get(0));
    return rows;
  }

  /** Returns the lines that scripts read. */
  public static List<String> lines(Glass glass) {
    List<String> lines = new ArrayList<>();
    glass.fields().forEach(field -> lines.add(field.name() + ": \"" + field.text() + "\""));
    lines.add(line("icons", lit(glass.icons())));
    if (!glass.bars().isEmpty()) {
      lines.add(
          line(
              "bars",
              glass.bars().entrySet().stream()
                  .map(
                      bar ->
                          bar.getKey()
                              + " "
                              + Collections.frequency(bar.getValue(), true)
                              + "/"
                              + bar.getValue().size())));
    }
    if (!glass.outputs().isEmpty()) {
      lines.add(line("outputs", lit(glass.outputs())));
    }
    lines.add(line("lit", glass.lit().stream().map(bit -> "D" + bit)));
    if (!glass.dark().isEmpty()) {
      lines.add("dark: " + glass.dark());
    }
    return lines;
  }

  private static Stream<String> lit(Map<String, Boolean> parts) {
    return parts.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey);
  }

  private static String line(String label, Stream<String> words) {
    return Stream.concat(Stream.of(label + ":"), words).collect(joining(" "));
  }

  private static List<String> draw(Glass.Cell cell) {
    if (!cell.dots().isEmpty()) {
      return cell.dots().stream().map(row -> row.replace('.', ' ') + " ").toList();
    }
    List<StringBuilder> rows =
        Stream.generate(() -> new StringBuilder(" ".repeat(7))).limit(5).toList();
    for (String ink : INK) {
      String[] parts = ink.split(" ");
      if (cell.strokes().getOrDefault(parts[0], false)) {
        int column = Integer.parseInt(parts[2]);
        rows.get(Integer.parseInt(parts[1])).replace(column, column + parts[3].length(), parts[3]);
      }
    }
    Boolean sign = cell.strokes().get("SIGN");
    for (int row = 0; sign != null && row < rows.size(); row++) {
      rows.get(row).insert(0, sign && row == 2 ? "-- " : "   ");
    }
    return rows.stream().map(StringBuilder::toString).toList();
  }
}
