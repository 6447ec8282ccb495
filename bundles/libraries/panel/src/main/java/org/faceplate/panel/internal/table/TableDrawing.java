package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.SegmentPosition;

/** Draws characters with the table's own name on each stroke, to hold against a maker's drawing. */
public final class TableDrawing {
  private static final List<String> OUTLINE =
      List.of(
          "        aaaaaaaaaaaaa bbbbbbbbbbbbb",
          "       f  h          j          k  B",
          "       f    h        j        k    B",
          "       f      h      j      k      B",
          "       f        h    j    k        B",
          "       f          h  j  k          B",
          "        ggggggggggggg GGGGGGGGGGGGG",
          "       e          l  m  n          c",
          "       e        l    m    n        c",
          "       e      l      m      n      c",
          "       e    l        m        n    c",
          "       e  l          m          n  c",
          "        ddddddddddddd DDDDDDDDDDDDD");

  /** A stroke's letter in the outline, its ink, and the middle of its name. */
  private record Part(String stroke, char key, char ink, int row, int column) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("A1", 'a', '-', 0, 14),
          new Part("A2", 'b', '-', 0, 28),
          new Part("A", '?', '-', 0, 21),
          new Part("G1", 'g', '-', 6, 14),
          new Part("G2", 'G', '-', 6, 28),
          new Part("G", '?', '-', 6, 21),
          new Part("D1", 'd', '-', 12, 14),
          new Part("D2", 'D', '-', 12, 28),
          new Part("D", '?', '-', 12, 21),
          new Part("F", 'f', '|', 4, 7),
          new Part("B", 'B', '|', 4, 35),
          new Part("E", 'e', '|', 8, 7),
          new Part("C", 'c', '|', 8, 35),
          new Part("H", 'h', '\\', 3, 14),
          new Part("J", 'j', '|', 2, 21),
          new Part("K", 'k', '/', 3, 28),
          new Part("L", 'l', '/', 9, 14),
          new Part("M", 'm', '|', 10, 21),
          new Part("N", 'n', '\\', 9, 28));

  private static final int WIDTH = 40;
  private static final int LONGEST_NAME = 7;

  private TableDrawing() {}

  /** Returns, for each field, its richest character and the names along the field. */
  public static List<String> lines(PanelTable table) {
    List<String> lines = new ArrayList<>();
    table
        .panel()
        .fields()
        .forEach(
            (field, characters) -> {
              Map<SegmentPosition, Long> richest =
                  characters.stream()
                      .max(Comparator.comparingInt(TableDrawing::richness))
                      .orElseThrow();
              lines.add("");
              lines.add(
                  field
                      + ", character "
                      + (characters.indexOf(richest) + 1)
                      + " of "
                      + characters.size()
                      + ":");
              lines.addAll(character(names(table, richest)));
              lines.add("from the left: " + along(table, characters));
            });
    return lines;
  }

  private static int richness(Map<SegmentPosition, Long> wires) {
    return (int) wires.values().stream().filter(shape -> shape != Stroke.SIGN.mask()).count();
  }

  /** Returns the printed name of each of our strokes. */
  private static Map<String, String> names(PanelTable table, Map<SegmentPosition, Long> wires) {
    Map<String, String> names = new TreeMap<>();
    wires.entrySet().stream()
        .sorted(Comparator.comparing(wire -> wire.getKey().toString()))
        .forEach(
            wire ->
                Stroke.names(wire.getValue())
                    .forEach(
                        stroke ->
                            names.putIfAbsent(
                                stroke, table.printed().getOrDefault(wire.getKey(), ""))));
    return names;
  }

  private static List<String> character(Map<String, String> names) {
    long shape =
        names.keySet().stream().filter(name -> !name.equals("SIGN")).mapToLong(Stroke::shape).sum();
    List<StringBuilder> rows = new ArrayList<>();
    for (String outline : OUTLINE) {
      StringBuilder row = new StringBuilder(" ".repeat(WIDTH));
      for (Part part : PARTS) {
        if ((shape & Stroke.shape(part.stroke)) != 0) {
          IntStream.range(0, outline.length())
              .filter(i -> outline.charAt(i) == part.key)
              .forEach(i -> row.setCharAt(i, part.ink));
        }
      }
      rows.add(row);
    }
    for (Part part : PARTS) {
      String name = names.get(part.stroke);
      if (name != null) {
        String bare = name.substring(name.indexOf(':') + 1);
        String label = bare.substring(0, Math.min(LONGEST_NAME, bare.length()));
        label = part.ink == '-' ? " " + label + " " : label;
        int start = part.column - label.length() / 2;
        rows.get(part.row).replace(start, start + label.length(), label);
      }
    }
    Optional.ofNullable(names.get("COL")).ifPresent(name -> rows.get(6).append(": ").append(name));
    Optional.ofNullable(names.get("DP")).ifPresent(name -> rows.get(12).append(". ").append(name));
    return rows.stream().map(row -> row.toString().stripTrailing()).toList();
  }

  /** Returns a line such as {@code -(MINUS) [1A] .(P1) [2A] :(COL)}. */
  private static String along(PanelTable table, List<Map<SegmentPosition, Long>> characters) {
    List<String> parts = new ArrayList<>();
    for (Map<SegmentPosition, Long> wires : characters) {
      Map<String, String> names = names(table, wires);
      Optional.ofNullable(names.remove("SIGN")).ifPresent(name -> parts.add("-(" + name + ")"));
      Optional<String> point = Optional.ofNullable(names.remove("DP"));
      Optional<String> colon = Optional.ofNullable(names.remove("COL"));
      parts.add("[" + names.values().stream().findFirst().orElse("") + "]");
      point.ifPresent(name -> parts.add(".(" + name + ")"));
      colon.ifPresent(name -> parts.add(":(" + name + ")"));
    }
    return String.join(" ", parts);
  }
}
