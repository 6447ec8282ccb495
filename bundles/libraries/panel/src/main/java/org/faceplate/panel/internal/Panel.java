package org.faceplate.panel.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.DotCell;
import org.faceplate.panel.internal.font.SegmentCell;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.SegmentPosition;

/**
 * What a panel table says.
 *
 * @param fields for each field and character, the strokes that each site lights
 * @param icons the sites of each icon
 * @param bars the sites of each bar's steps
 * @param keys the names of keys: 7 for KD7
 * @param outputs the names of ports: 1 for P1
 * @param glyphs the panel's own shapes: strokes, or dots on a matrix
 * @param matrix the main field, if it is a dot matrix
 * @param formerIcons those of the icons that are only the printed names of renamed cells; apps may
 *     switch them, and nothing lists them
 */
public record Panel(
    Map<String, List<Map<SegmentPosition, Long>>> fields,
    Map<String, Set<SegmentPosition>> icons,
    Map<String, List<SegmentPosition>> bars,
    Map<Integer, String> keys,
    Map<Integer, String> outputs,
    Map<Integer, Long> glyphs,
    Optional<Matrix> matrix,
    Set<String> formerIcons) {
  /** A panel without a table. */
  public static final Panel EMPTY =
      new Panel(
          Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Optional.empty(), Set.of());

  /** The KI pins of every chip with keys. */
  public static final int KEY_COLUMNS = 5;

  /** The KS pins of every chip with keys. */
  public static final int KEY_ROWS = 6;

  /** Returns this panel with a dot matrix as its main field. */
  public Panel with(Matrix dots) {
    return new Panel(fields, icons, bars, keys, outputs, glyphs, Optional.of(dots), formerIcons);
  }

  /** Returns what the table alone says, without the matrix that a driver has added. */
  public Panel withoutMatrix() {
    return new Panel(fields, icons, bars, keys, outputs, glyphs, Optional.empty(), formerIcons);
  }

  /** Returns this panel with these ports as outputs, by their pin's name where it gives none. */
  public Panel withPorts(Collection<Integer> ports) {
    Map<Integer, String> named = new TreeMap<>();
    ports.forEach(port -> named.put(port, outputs.getOrDefault(port, "P" + port)));
    return new Panel(fields, icons, bars, keys, named, glyphs, matrix, formerIcons);
  }

  /** Returns the key with a number from 1 to 30. */
  public Keypad.Key key(int number) {
    return new Keypad.Key(
        keys.getOrDefault(number, "KD" + number),
        (number - 1) / KEY_COLUMNS + 1,
        (number - 1) % KEY_COLUMNS + 1);
  }

  /** Returns a key's number: 7 for KD7. */
  public static int number(Keypad.Key key) {
    return (key.row() - 1) * KEY_COLUMNS + key.column();
  }

  /** Returns what apps see of it, given the keys that are scanned. */
  public Face face(List<Keypad.Key> scanned) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    matrix.ifPresent(dots -> widths.put(Picture.MAIN, dots.characters()));
    fields.forEach((name, characters) -> widths.put(name, characters.size()));
    Map<String, Integer> steps = new TreeMap<>();
    bars.forEach((name, sites) -> steps.put(name, sites.size()));
    Set<String> keyNames = new LinkedHashSet<>();
    scanned.stream()
        .map(Keypad.Key::name)
        .filter(name -> keys.isEmpty() || keys.containsValue(name))
        .forEach(keyNames::add);
    return new Face(widths, icons.keySet(), steps, new LinkedHashSet<>(outputs.values()), keyNames);
  }

  /** Returns the names of the icons, without the {@link #formerIcons}. */
  public List<String> iconNames() {
    return icons.keySet().stream().filter(name -> !formerIcons.contains(name)).toList();
  }

  /** Returns a line such as {@code main (7 characters), 25 icons, 14 keys}. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    face(List.of())
        .fields()
        .forEach((name, width) -> parts.add(name + " (" + count(width, "character") + ")"));
    Stream.of(
            count(iconNames().size(), "icon"),
            count(bars.size(), "bar"),
            count(keys.size(), "key"),
            count(outputs.size(), "output"))
        .filter(part -> !part.startsWith("0"))
        .forEach(parts::add);
    return parts.isEmpty() ? "raw segments only" : String.join(", ", parts);
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the cells of a field, with an app's glyphs in front of the panel's on a matrix. */
  public List<Cell> cells(String field, Map<Integer, Long> appGlyphs) {
    if (matrix.isPresent()) {
      Map<Integer, Long> custom = new HashMap<>(glyphs);
      custom.putAll(appGlyphs);
      return Collections.nCopies(
          matrix.get().characters(), new DotCell(custom, matrix.get().rom()::contains));
    }
    return fields.getOrDefault(field, List.of()).stream()
        .<Cell>map(wires -> new SegmentCell(wires.values(), glyphs))
        .toList();
  }
}
