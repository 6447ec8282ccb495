package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.settings.Refusal;

/** Turns what was read from a file into a table: wires it, renames it, builds it and judges it. */
final class TableAssembler {
  private TableAssembler() {}

  static PanelTable assemble(
      String source, Reading reading, boolean guessedEncoding, Warnings warnings) {
    Set<String> faults = new LinkedHashSet<>(reading.faults());
    boolean makers = GlassWiring.isMakers(reading);
    List<TableCell> wired = new GlassWiring(reading, faults).cells();
    // A row such as -,MINUS names a key if one is spelt so, and leaves the segments' dashes alone.
    Set<String> keySymbols =
        reading.cells().stream()
            .filter(cell -> cell.isKey() && cell.isUnconnected())
            .map(TableCell::text)
            .collect(toSet());
    Renames renames =
        new Renames(
            wired.isEmpty() && !faults.isEmpty() ? List.of() : reading.blocks().names,
            Stream.concat(wired.stream().map(TableCell::text), keySymbols.stream()).toList(),
            faults);
    List<Segment> segments =
        new Interpreter(
                wired.stream().filter(cell -> !keySymbols.contains(cell.text())).toList(),
                renames,
                makers)
            .segments();
    List<TableCell> others =
        reading.cells().stream()
            .filter(cell -> !cell.isSegment())
            .map(
                cell ->
                    cell.isKey() && cell.isUnconnected()
                        ? cell.with(renames.cell(cell.text()).map(Blocks.Pair::right).orElse(""))
                        : cell)
            .filter(cell -> !cell.isUnconnected())
            .toList();

    boolean matrix =
        Stream.concat(segments.stream().map(Segment::cell), others.stream())
            .anyMatch(TableAssembler::isForMatrix);
    PanelBuilder builder = new PanelBuilder(matrix, faults);
    segments.stream()
        .takeWhile(unused -> faults.size() <= Refusal.MOST_FAULTS)
        .forEach(builder::add);
    others.stream().takeWhile(unused -> faults.size() <= Refusal.MOST_FAULTS).forEach(builder::add);
    if (!GlassWiring.hasGlassNumbers(reading)) {
      builder.keepIconNames(segments, !reading.blocks().names.isEmpty());
    }
    if (segments.isEmpty() && others.isEmpty() && faults.isEmpty()) {
      faults.add(
          source + ":1: no segment, key or output is named; fill in the cells under the header");
    }
    Panel panel = builder.panel();
    if (faults.isEmpty()) {
      new TableReview(new Survey(segments, renames, warnings)).run(reading.cells(), matrix);
    }
    if (!makers && reading.commons().contains(0)) {
      warnings.add(
          Warnings.withRows(
              source
                  + ":1: COM0 is empty, so COM1 is read as the chip's COM1; delete COM0 or, if the"
                  + " glass counts from it, add:",
              List.of("glass,chip", "COM0-COM3,COM1-COM4")));
    }
    if (guessedEncoding) {
      warnOfEncoding(reading, warnings);
    }
    return builder.table(panel, warnings.list());
  }

  private static void warnOfEncoding(Reading reading, Warnings warnings) {
    Stream.concat(
            reading.cells().stream().map(cell -> Map.entry(cell.text(), cell.place())),
            reading.blocks().names.stream().map(row -> Map.entry(row.right(), row.place())))
        .filter(
            name ->
                !TableCell.meansNothing(name.getKey())
                    && name.getKey().chars().anyMatch(c -> c > '~'))
        .findFirst()
        .ifPresent(
            name ->
                warnings.add(
                    name.getValue()
                        .fault(
                            Refusal.quote(name.getKey())
                                + " was read as Windows-1252; if that is wrong, save as UTF-8 or"
                                + " add a line like # encoding: windows-1251")));
  }

  private static boolean isForMatrix(TableCell cell) {
    return cell.heading().kind() == Label.Kind.ACCESSORY
        || (cell.heading().kind() == Label.Kind.SHAPE && cell.text().matches("[.#].*"));
  }
}
