package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.faceplate.spi.settings.Refusal;

/** Moves cells from the glass's pins to the chip's, as the block {@code glass,chip} says. */
final class GlassWiring {
  private static final Label UNWIRED = new Label(Label.Kind.S, -1);

  private final Reading reading;
  private final Set<String> faults;
  private final List<TableCell> segments;
  private final boolean fromCom0;

  /** The common that each pin carries, for the pins that carry nothing else. */
  private final Map<Label, Label> commonPins = new HashMap<>();

  private final Map<Label, Label> wires = new HashMap<>();
  private final Map<Label, Place> rows = new HashMap<>();

  GlassWiring(Reading reading, Set<String> faults) {
    this.reading = reading;
    this.faults = faults;
    segments = reading.cells().stream().filter(TableCell::isSegment).toList();
    fromCom0 = reading.commons().contains(0) && isMakers(reading);
  }

  /** Returns whether the table has the glass's own numbers, and not only the chip's. */
  static boolean isMakers(Reading reading) {
    return !reading.blocks().wiring.isEmpty() || hasGlassNumbers(reading);
  }

  /** Returns whether the table itself, whatever its blocks, has numbers that no chip has. */
  static boolean hasGlassNumbers(Reading reading) {
    return reading.cells().stream()
        .filter(cell -> cell.isSegment() && !cell.isUnconnected())
        .anyMatch(
            cell -> isGlassPin(cell.pin()) || cell.heading().equals(new Label(Label.Kind.COM, 0)));
  }

  /** Returns the fault of a block whose rows name no pin and no common of the table. */
  static Optional<String> strayBlock(Reading reading) {
    Set<Label> printed = new HashSet<>();
    reading.cells().forEach(cell -> printed.addAll(List.of(cell.pin(), cell.heading())));
    List<Blocks.Pair> rows = reading.blocks().wiring;
    return rows.stream().flatMap(row -> labels(row.left()).stream()).anyMatch(printed::contains)
        ? Optional.empty()
        : rows.stream()
            .findFirst()
            .map(row -> row.fault("wires no pin of the table; correct the block or delete it"));
  }

  /** Returns the segments' cells on the chip's pins; none if it is not known where they go. */
  List<TableCell> cells() {
    if (!isMakers(reading)) {
      return segments;
    }
    int before = faults.size();
    findCommonPins();
    reading.blocks().wiring.stream()
        .takeWhile(unused -> faults.size() <= Refusal.MOST_FAULTS)
        .forEach(this::read);
    List<TableCell> used =
        segments.stream().filter(cell -> !commonPins.containsKey(cell.pin())).toList();
    // SEG pins are the glass's if one is wired, is SEG0, or is printed with a pin number.
    boolean ownNames =
        wires.keySet().stream().anyMatch(pin -> pin.kind() == Label.Kind.S)
            || used.stream()
                .anyMatch(
                    cell ->
                        cell.pin().equals(new Label(Label.Kind.S, 0))
                            || (cell.pin().kind() == Label.Kind.S
                                && reading.otherNames().containsKey(cell.pin())));
    Map<Label, Label> byGlass = new HashMap<>();
    List<TableCell> unwired = new ArrayList<>();
    List<TableCell> wired = new ArrayList<>();
    for (TableCell cell : used) {
      Label other = reading.otherNames().getOrDefault(cell.pin(), cell.pin());
      Label pin = wires.getOrDefault(cell.pin(), wires.get(other));
      if (pin == null && (ownNames || isGlassPin(cell.pin()))) {
        unwired.add(cell);
      } else if (!UNWIRED.equals(pin) && !common(cell.heading()).equals(UNWIRED)) {
        TableCell moved =
            new TableCell(
                common(cell.heading()), pin == null ? cell.pin() : pin, cell.text(), cell.place());
        wired.add(moved);
        if (!cell.isUnconnected()) {
          claim(moved.pin(), cell.pin(), cell, byGlass);
          claim(moved.heading(), cell.heading(), cell, byGlass);
        }
      }
    }
    unwired.removeIf(TableCell::isUnconnected);
    if (faults.size() == before && !unwired.isEmpty()) {
      askFor(unwired);
    }
    return faults.size() == before ? wired : List.of();
  }

  private void findCommonPins() {
    Set<Label> withSegments = new HashSet<>();
    for (TableCell cell : segments) {
      Optional<Label> common =
          cell.text().matches("(?i)COM(MON)?|BP")
              ? Optional.of(cell.heading())
              : Label.common(cell.text());
      if (common.isPresent()) {
        commonPins.put(cell.pin(), common.get());
      } else if (!cell.isUnconnected()) {
        withSegments.add(cell.pin());
      }
    }
    reading
        .otherNames()
        .forEach(
            (pin, other) -> {
              if (other.kind() == Label.Kind.COM) {
                commonPins.put(pin, other);
              }
            });
    commonPins.keySet().removeAll(withSegments);
  }

  private void read(Blocks.Pair row) {
    List<Label> glass = labels(row.left());
    List<Label> chip =
        !row.right().isEmpty() && TableCell.meansNothing(row.right())
            ? Collections.nCopies(glass.size(), UNWIRED)
            : labels(row.right());
    if (glass.isEmpty()) {
      faults.add(
          row.fault(
              Range.dateFault(row.left())
                  .orElse(
                      "names no pins of the glass; write them like 5, 5-8, SEG0-SEG23 or COM0")));
      return;
    }
    if (chip.isEmpty() || chip.stream().anyMatch(GlassWiring::isGlassPin)) {
      faults.add(
          row.fault(
              "names no pins of the chip, which count from 1; fill them in like S7, S10-S7 or COM4,"
                  + " or write - for a pin that is not wired"));
      return;
    }
    List<Label> counted =
        glass.size() == chip.size()
            ? glass
            : glass.stream().filter(pin -> !commonPins.containsKey(pin)).toList();
    if (counted.size() != chip.size()) {
      faults.add(
          row.fault(
              "wires "
                  + counted.size()
                  + " of the glass's pins to "
                  + chip.size()
                  + " of the chip's; make the ranges equally long"));
      return;
    }
    for (int i = 0; i < chip.size(); i++) {
      if (!wire(counted.get(i), chip.get(i), row)) {
        return;
      }
    }
  }

  private boolean wire(Label glass, Label chip, Blocks.Pair row) {
    boolean toCommon = chip.kind() == Label.Kind.COM;
    Label from = toCommon ? commonPins.getOrDefault(glass, glass) : glass;
    if (!chip.equals(UNWIRED) && toCommon != (from.kind() == Label.Kind.COM)) {
      faults.add(
          row.fault("joins a common to a segment's pin; wire commons to COM, and others to S"));
      return false;
    }
    Label other = reading.otherNames().getOrDefault(from, from);
    Place first = rows.getOrDefault(from, rows.get(other));
    if (first != null) {
      faults.add(
          row.fault("wires " + from + " again, after cell " + first.cell() + "; keep one of them"));
      return false;
    }
    rows.put(from, row.place());
    wires.put(from, chip);
    return true;
  }

  private Label common(Label heading) {
    boolean shifted = fromCom0 && heading.kind() == Label.Kind.COM;
    return wires.getOrDefault(
        heading, shifted ? new Label(Label.Kind.COM, heading.number() + 1) : heading);
  }

  private void claim(Label chip, Label glass, TableCell cell, Map<Label, Label> byGlass) {
    Label first = byGlass.putIfAbsent(chip, glass);
    if (first != null && !first.equals(glass)) {
      faults.add(
          rows.getOrDefault(glass, rows.getOrDefault(first, cell.place()))
              .fault(
                  "the glass's "
                      + first
                      + " and "
                      + glass
                      + " are both on the chip's "
                      + chip
                      + "; give each a pin of its own under glass,chip"));
    }
  }

  private void askFor(List<TableCell> unwired) {
    List<String> block = new ArrayList<>(List.of("glass,chip"));
    for (Label.Kind kind : List.of(Label.Kind.GLASS, Label.Kind.S)) {
      TreeSet<Integer> numbers = new TreeSet<>();
      unwired.stream()
          .filter(cell -> cell.pin().kind() == kind)
          .forEach(cell -> numbers.add(cell.pin().number()));
      Range.covering(kind == Label.Kind.S ? "SEG" : "", numbers)
          .forEach(range -> block.add(range + (range.size() == 1 ? ",S?" : ",S?-S?")));
    }
    String why =
        wires.isEmpty()
            ? "these are the glass's pins, and not the chip's; add this block"
            : "some of the glass's pins are not wired yet; add these rows";
    faults.add(
        Warnings.withRows(
            unwired
                .get(0)
                .place()
                .fault(why + ", with the chip's pin for each ? as your board wires it:"),
            block));
  }

  private static List<Label> labels(String cell) {
    Optional<Label> one =
        Label.all(cell).stream()
            .filter(label -> label.kind() == Label.Kind.S || label.kind() == Label.Kind.COM)
            .findFirst()
            .or(() -> Label.glassPin(cell))
            .or(() -> Label.common(cell));
    if (one.isPresent()) {
      return List.of(one.get());
    }
    return Range.parse(cell)
        .filter(range -> range.size() > 1)
        .flatMap(
            range ->
                labels(range.names().get(0)).stream()
                    .findFirst()
                    .map(
                        first ->
                            range.numbers().stream().map(n -> new Label(first.kind(), n)).toList()))
        .orElse(List.of());
  }

  private static boolean isGlassPin(Label pin) {
    return pin.kind() == Label.Kind.GLASS || pin.number() == 0;
  }
}
