package org.faceplate.panel.internal.table;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;

/**
 * A table as far as it could be read. It knows no chip, so it says where each pin is used, and a
 * driver adds its own faults to these.
 *
 * @param panel what it describes
 * @param sites the cell of each segment
 * @param keys the cell of each key: 7 for KD7
 * @param ports the cell of each output: 1 for P1
 * @param faults what is wrong with it
 * @param remarks what may not be meant as it was read
 * @param forMatrix true if it has accessories or glyphs of dots
 * @param firstGlyph the cell of its first glyph
 */
public record PanelTable(
    Panel panel,
    Map<SegmentPosition, Place> sites,
    Map<Integer, Place> keys,
    Map<Integer, Place> ports,
    List<String> faults,
    List<String> remarks,
    boolean forMatrix,
    Optional<Place> firstGlyph) {
  /** The table of a device that has none. */
  public static final PanelTable NONE = failed(List.of());

  /** Reads a file. Nothing is thrown: what goes wrong is in {@link #faults}. */
  public static PanelTable read(Path file) {
    try {
      return parse(file.toString(), TextFile.read(file));
    } catch (Refusal e) {
      return failed(e.faults());
    }
  }

  /** Parses a table's text. */
  public static PanelTable parse(String source, TextFile file) {
    Set<String> faults = new LinkedHashSet<>();
    List<TableCell> entries;
    try {
      entries = Sections.entries(source, Sheet.rows(source, file.text()), faults);
    } catch (Refusal e) {
      return failed(e.faults());
    }
    PanelBuilder builder =
        new PanelBuilder(entries.stream().anyMatch(PanelTable::isForMatrix), faults);
    entries.stream()
        .takeWhile(unused -> faults.size() <= Refusal.MOST_FAULTS)
        .forEach(builder::add);
    if (entries.isEmpty() && faults.isEmpty()) {
      faults.add(
          source + ":1: no segment, key or output is named; fill in the cells under the header");
    }
    return builder.build(
        entries.stream()
            .filter(entry -> file.guessed() && entry.text().chars().anyMatch(c -> c > '~'))
            .limit(1)
            .map(
                entry ->
                    entry
                        .place()
                        .fault(
                            Refusal.quote(entry.text())
                                + " was read as Windows-1252; if that is wrong, save as UTF-8 or"
                                + " add a line like # encoding: windows-1251"))
            .toList());
  }

  private static boolean isForMatrix(TableCell entry) {
    return entry.heading().kind() == Label.Kind.ACCESSORY
        || (entry.heading().kind() == Label.Kind.SHAPE && entry.text().matches("[.#].*"));
  }

  private static PanelTable failed(List<String> faults) {
    return new PanelTable(
        Panel.EMPTY, Map.of(), Map.of(), Map.of(), faults, List.of(), false, Optional.empty());
  }
}
