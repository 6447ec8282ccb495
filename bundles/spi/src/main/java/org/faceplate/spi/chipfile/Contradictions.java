package org.faceplate.spi.chipfile;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faceplate.spi.chip.Pinout;

/**
 * Finds the lines of a chip file that are well formed, but that the rest of it leaves no effect.
 */
final class Contradictions {
  private Contradictions() {}

  static void find(ChipTables chip, Section top, Faults faults) {
    Set<Integer> pins =
        chip.layouts().stream().flatMap(layout -> layout.pins().stream()).collect(toSet());
    takenPins(chip, pins, faults);
    top.find("key.pins")
        .ifPresent(
            row ->
                chip.keys().map(KeyCircuit::pins).orElse(List.of()).stream()
                    .filter(pin -> !pins.contains(pin))
                    .forEach(pin -> faults.add(row.line(), "key.pins has " + lacking(pin))));
    top.find("zero").ifPresent(row -> zeros(chip, row, faults));
    if (chip.table(ControlTable.SLEEP).isEmpty()) {
      chip.table(ControlTable.WAKE_ROWS).ifPresent(table -> sleepModes(table, faults));
    }
  }

  private static void takenPins(ChipTables chip, Set<Integer> pins, Faults faults) {
    Set<Integer> outputs = new HashSet<>();
    chip.table(ControlTable.PORTS)
        .ifPresent(table -> outputs.addAll(Pinout.range(1, Collections.max(table.numbers()))));
    chip.tables().values().forEach(table -> table.output().ifPresent(outputs::add));
    for (ControlTable table : chip.plainOptions()) {
      for (ControlTable.Choice row : table.rows()) {
        row.takenPins().stream()
            .filter(pin -> !pins.contains(pin))
            .findFirst()
            .ifPresent(pin -> faults.add(table.line(), row.word() + " takes " + lacking(pin)));
        row.takenOutputs().stream()
            .filter(output -> !outputs.contains(output))
            .findFirst()
            .ifPresent(
                output ->
                    faults.add(
                        table.line(),
                        row.word()
                            + " takes P"
                            + output
                            + ", which is no output; check its number"));
      }
    }
  }

  private static void zeros(ChipTables chip, Section.Row row, Faults faults) {
    for (ControlTable table : chip.tables().values()) {
      Section.words(row.value()).stream()
          .filter(table.bits()::contains)
          .forEach(
              bit ->
                  faults.add(
                      row.line(),
                      bit
                          + " is in the table "
                          + table.name()
                          + ", so it is not always 0; delete it here"));
    }
  }

  private static void sleepModes(ControlTable table, Faults faults) {
    table.rows().stream()
        .filter(row -> !row.digits().contains("1"))
        .forEach(
            row ->
                faults.add(
                    table.line(),
                    "the row "
                        + row.word()
                        + " has only zeros, as an awake chip has; delete it, or add a table [sleep:"
                        + " BU]"));
  }

  private static String lacking(int pin) {
    return "S" + pin + ", which no layout has; check it against the layouts' pins";
  }
}
