package org.faceplate.api.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a panel shows at one moment, by the names in its table.
 *
 * @param fields the fields, the main one first
 * @param icons every icon by name, and whether it is lit
 * @param bars every bar by name, and which of its steps are lit
 * @param outputs every output by name, and whether it is high
 * @param lit the display bits that light a segment: 29 for D29
 * @param dark why the chip shows nothing, such as {@code asleep}; empty while it drives the glass
 */
public record Glass(
    List<Field> fields,
    Map<String, Boolean> icons,
    Map<String, List<Boolean>> bars,
    Map<String, Boolean> outputs,
    List<Integer> lit,
    String dark) {
  /**
   * A row of characters.
   *
   * @param name the field's name
   * @param text what it reads as, with {@code ?} for a shape that no font has
   * @param cells the characters from the left
   */
  public record Field(String name, String text, List<Cell> cells) {
    /** Takes an unmodifiable copy. */
    public Field {
      cells = List.copyOf(cells);
    }
  }

  /**
   * One character. A segment character has strokes, and a dot-matrix character has dots.
   *
   * @param strokes the strokes that the glass has, named as in a panel table, and which are lit
   * @param dots rows from the top, with {@code #} for a lit dot and {@code .} for a dark one
   */
  public record Cell(Map<String, Boolean> strokes, List<String> dots) {
    /** Takes unmodifiable copies. */
    public Cell {
      strokes = sorted(strokes);
      dots = List.copyOf(dots);
    }
  }

  /** Takes unmodifiable copies, sorted by name. */
  public Glass {
    fields = List.copyOf(fields);
    icons = sorted(icons);
    bars = sorted(bars);
    outputs = sorted(outputs);
    lit = List.copyOf(lit);
  }

  /** Returns the text of the main field, or the empty string on a panel without fields. */
  public String text() {
    return fields.isEmpty() ? "" : fields.get(0).text();
  }

  /** Returns the text of a field, and throws {@link IllegalArgumentException} if there is none. */
  public String text(String field) {
    return fields.stream()
        .filter(known -> known.name().equalsIgnoreCase(field))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no field "
                        + field
                        + "; use one of "
                        + fields.stream().map(Field::name).toList()))
        .text();
  }

  private static <V> Map<String, V> sorted(Map<String, V> map) {
    return Collections.unmodifiableMap(new TreeMap<>(map));
  }
}
