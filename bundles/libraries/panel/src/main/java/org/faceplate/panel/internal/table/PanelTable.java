package org.faceplate.panel.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param remarks what may not be meant as it was read; each starts with {@code warning:}, and may
 *     go on over indented lines with rows to paste
 * @param forMatrix true if it has accessories or glyphs of dots
 * @param firstGlyph the cell of its first glyph
 * @param printed the text of each segment's cell
 */
public record PanelTable(
    Panel panel,
    Map<SegmentPosition, Place> sites,
    Map<Integer, Place> keys,
    Map<Integer, Place> ports,
    List<String> faults,
    List<String> remarks,
    boolean forMatrix,
    Optional<Place> firstGlyph,
    Map<SegmentPosition, String> printed) {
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

  /**
   * Parses a table's text. What loads as plain CSV is read as that, unless it has blocks or more
   * tables, so that the makers' forms cannot change a table that is in use.
   */
  public static PanelTable parse(String source, TextFile file) {
    try {
      String text = file.text();
      Reading plain = Reading.plain(source, text);
      PanelTable asPlain = TableAssembler.assemble(source, plain, file.guessed(), new Warnings());
      boolean loads = asPlain.faults.isEmpty() && !GlassWiring.isMakers(plain);
      if (loads && !Blocks.mayBeIn(text) && !Markup.hasBars(text)) {
        return asPlain;
      }
      Reading printed;
      try {
        printed = Reading.printed(source, text);
      } catch (Refusal e) {
        return loads || !asPlain.faults.isEmpty() ? asPlain : failed(e.faults());
      }
      PanelTable asPrinted =
          TableAssembler.assemble(source, printed, file.guessed(), new Warnings());
      if (!loads) {
        return asPrinted;
      }
      if (!printed.blocks().found() && printed.cells().size() <= plain.cells().size()) {
        return asPlain;
      }
      boolean sameFields =
          printed.blocks().found() || asPrinted.panel.fields().equals(asPlain.panel.fields());
      List<String> faults = GlassWiring.strayBlock(printed).map(List::of).orElse(asPrinted.faults);
      if (faults.isEmpty() && printed.keeps(plain) && sameFields) {
        return asPrinted;
      }
      Warnings skipped = new Warnings();
      skipped.add(
          source
              + ": only the plain table is read, without the blocks and rows around it; "
              + (faults.isEmpty()
                  ? "write the whole file with one separator, and without markup"
                  : "mend what follows"));
      faults.forEach(skipped::add);
      return TableAssembler.assemble(source, plain, file.guessed(), skipped);
    } catch (Refusal e) {
      return failed(e.faults());
    }
  }

  private static PanelTable failed(List<String> faults) {
    return new PanelTable(
        Panel.EMPTY,
        Map.of(),
        Map.of(),
        Map.of(),
        faults,
        List.of(),
        false,
        Optional.empty(),
        Map.of());
  }
}
