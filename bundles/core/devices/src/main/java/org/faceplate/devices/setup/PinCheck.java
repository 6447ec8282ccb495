package org.faceplate.devices.setup;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.panel.internal.table.Place;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentPosition;

/** Finds the cells of a panel table that a chip, as configured, cannot serve. */
final class PinCheck {
  private final PinPlan plan;
  private final Panel panel;
  private final Pinout pinout;
  private final String chip;

  /** The first cell with each fault, so that a wrong row or column is said once. */
  private final Map<String, Place> faults = new LinkedHashMap<>();

  PinCheck(PinPlan plan, Panel panel) {
    this.panel = panel;
    this.plan = plan;
    this.pinout = plan.pinout();
    this.chip = "the " + pinout.chip();
  }

  List<String> faults(PanelTable table) {
    table.sites().forEach((site, place) -> note(segment(site), place));
    table.keys().forEach((number, place) -> note(key(panel.key(number)), place));
    table.ports().forEach((port, place) -> note(output(port), place));
    table
        .firstGlyph()
        .filter(unused -> table.forMatrix() != (pinout.commons() == 0))
        .ifPresent(
            place ->
                faults.put(
                    table.forMatrix()
                        ? chip + " has no dot matrix; give glyphs as strokes, like A+B+C"
                        : chip + " has no strokes; give glyphs as rows of dots, like .###./#...#",
                    place));
    return faults.entrySet().stream().map(fault -> fault.getValue().fault(fault.getKey())).toList();
  }

  private void note(Optional<String> fault, Place place) {
    fault.ifPresent(why -> faults.putIfAbsent(why, place));
  }

  private Optional<String> segment(SegmentPosition site) {
    if ((site.common() == SegmentPosition.ACCESSORY) != (pinout.commons() == 0)) {
      return Optional.of(
          pinout.commons() == 0
              ? chip + " has a dot matrix and no COM columns; head the table pin,accessory"
              : chip + " has no accessory segments; head the table pin,COM1,COM2,COM3");
    }
    if (site.common() > pinout.commons()) {
      return Optional.of(
          chip
              + " has no COM"
              + site.common()
              + " at 1/"
              + pinout.commons()
              + " duty; check chip and duty, or move the segments");
    }
    if (!pinout.pins().contains(site.pin()) && !pinout.taken().containsKey(site.pin())) {
      return Optional.of(
          chip
              + " has no pin S"
              + site.pin()
              + "; use S1 to S"
              + Collections.max(pinout.pins())
              + ", by the chip's numbers and not the glass's");
    }
    return plan.otherUse(site.pin()).map(use -> "S" + site.pin() + " is " + use);
  }

  private Optional<String> key(Keypad.Key key) {
    if (pinout.keyRowCounts().isEmpty()) {
      return Optional.of(chip + " has no keys; delete this table, or check the chip");
    }
    if (key.row() > plan.keyRowsAsSegments()) {
      return Optional.empty();
    }
    String why =
        key.row() <= pinout.keyRowPins().size()
            ? " is the segment pin S" + pinout.keyRowPins().get(key.row() - 1)
            : " is not scanned";
    return Optional.of(
        "KS"
            + key.row()
            + why
            + " with key.rows = "
            + plan.keyRows()
            + "; move the key "
            + key.name()
            + ", or scan "
            + (Panel.KEY_ROWS + 1 - key.row())
            + " rows");
  }

  private Optional<String> output(int port) {
    if (panel.outputs().containsKey(port)) {
      return Optional.empty();
    }
    if (pinout.portCounts().stream().anyMatch(count -> count >= port)) {
      return Optional.of(
          "P"
              + port
              + " is the segment pin S"
              + port
              + " with ports = "
              + plan.ports()
              + "; raise ports, or leave it out");
    }
    return Optional.of(
        chip + " has no output P" + port + " as it is configured; move or delete the output");
  }
}
