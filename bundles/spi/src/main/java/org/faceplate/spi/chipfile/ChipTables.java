package org.faceplate.spi.chipfile;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;

/**
 * All that a chip file says, but its vectors.
 *
 * @param otherNames the evidence for each other name of the chip
 * @param inhibit the line that keeps it dark
 * @param resets whether it stays dark from power-on until every transfer has arrived
 * @param layouts one for each duty, with the default first
 */
record ChipTables(
    int address,
    Evidence evidence,
    Map<String, Evidence> otherNames,
    Optional<Wiring.Control> inhibit,
    boolean resets,
    Optional<KeyCircuit> keys,
    Map<String, ControlTable> tables,
    List<DutyLayout> layouts) {
  private static final int MOST_TABLES = 64;
  private static final Set<String> DEVICE_KEYS =
      Set.of(
          "name",
          "bus",
          "chip",
          "panel",
          "description",
          "layout",
          "write.mode",
          "key.diodes",
          "wake.key",
          "oscillator.khz",
          "on.stop",
          "remote.outputs",
          "sleep.outputs");

  static ChipTables read(List<Section> sections, Faults faults) throws Refusal {
    Section top = sections.get(0);
    top.allowOnly(
        List.of("address", "evidence", "dark.until", "zero", "key.pins", "key.request"),
        "also",
        faults);
    Map<String, ControlTable> tables = tables(sections, faults);
    int address = address(top, faults);
    Set<String> bits = new LinkedHashSet<>();
    tables.values().forEach(table -> bits.addAll(table.bits()));
    top.find("zero")
        .ifPresent(row -> bits.addAll(ControlTable.bitNames(row.line(), row.value(), faults)));
    // The rest builds on the tables, and would only repeat their faults.
    faults.refuseIfAny();
    List<String> darkUntil =
        top.find("dark.until").map(row -> Section.words(row.value())).orElse(List.of());
    if (!String.join(" ", darkUntil).matches("(INH|RES|RESET|(INH|RES) RESET)?")) {
      faults.add(
          top.find("dark.until").orElseThrow().line(),
          "use INH, RES or reset, or a pin and then reset");
    }
    ChipTables chip =
        new ChipTables(
            address,
            top.find("evidence")
                .flatMap(row -> faults.evidence(row.line(), row.value()))
                .orElse(new Evidence(Evidence.Grade.USER, faults.source)),
            otherNames(top, faults),
            Stream.of(Wiring.Control.values())
                .filter(line -> darkUntil.contains(line.name()))
                .findFirst(),
            darkUntil.contains("RESET"),
            KeyCircuit.read(top, tables, faults),
            tables,
            layouts(sections, List.copyOf(bits), faults));
    chip.crossCheck(faults);
    faults.refuseIfAny();
    Contradictions.find(chip, top, faults);
    faults.refuseIfAny();
    return chip;
  }

  Optional<ControlTable> table(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  List<ControlTable> plainOptions() {
    return tables.values().stream().filter(ControlTable::isPlainOption).toList();
  }

  Setting<String> duty() {
    return ChipSettings.duty(layouts.stream().map(DutyLayout::duty).toArray(String[]::new));
  }

  DutyLayout layout(int commons) {
    return layouts.stream().filter(layout -> layout.commons() == commons).findFirst().orElseThrow();
  }

  private void crossCheck(Faults faults) {
    Set<String> duties = layouts.stream().map(DutyLayout::duty).collect(toSet());
    table(ControlTable.DUTY)
        .filter(table -> !duties.isEmpty() && !table.words().containsAll(duties))
        .ifPresent(
            table -> faults.add(table.line(), "add a row for each layout's duty, as in 1/4 = 0"));
    table(ControlTable.PORTS)
        .filter(
            table ->
                !layouts.stream()
                    .allMatch(
                        layout ->
                            layout
                                .pins()
                                .containsAll(Pinout.range(1, Collections.max(table.numbers())))))
        .ifPresent(
            table ->
                faults.add(
                    table.line(),
                    "ports are the pins from S1 on, and a layout lacks some of them; check both"));
    if (table(ControlTable.BLANK).isEmpty()
        || (table(ControlTable.SLEEP).isEmpty() && table(ControlTable.WAKE_ROWS).isEmpty())) {
      faults.add(
          1,
          "Faceplate must be able to switch the glass off; add the tables [blank: SC] and [sleep:"
              + " BU], each with the rows false = 0 and true = 1");
    }
  }

  private static Map<String, ControlTable> tables(List<Section> sections, Faults faults) {
    Map<String, ControlTable> tables = new LinkedHashMap<>();
    for (Section section : sections.subList(1, sections.size())) {
      String title = section.title();
      if (DEVICE_KEYS.contains(title) || title.endsWith(".ms")) {
        faults.add(
            section.line(),
            title
                + " is a key of every device; give this table another name, or write [layout 1/4]");
      } else if (!title.startsWith(DutyLayout.TITLE)
          && !title.equals(Vector.TITLE)
          && (tables.put(title, ControlTable.read(section, faults)) != null
              || tables.size() > MOST_TABLES)) {
        faults.add(
            section.line(),
            "a second table of this name, or more than " + MOST_TABLES + " tables; delete it");
      }
    }
    return tables;
  }

  private static List<DutyLayout> layouts(
      List<Section> sections, List<String> bits, Faults faults) {
    Map<Integer, DutyLayout> layouts = new LinkedHashMap<>();
    List<Section> found =
        sections.stream().filter(section -> section.title().startsWith(DutyLayout.TITLE)).toList();
    if (found.isEmpty()) {
      faults.add(
          1, "there is no layout; copy the datasheet's figure under a heading like [layout 1/4]");
    }
    for (Section section : found) {
      Optional<DutyLayout> layout = DutyLayout.read(section, bits, faults);
      if (layout.isPresent() && layouts.put(layout.get().commons(), layout.get()) != null) {
        faults.add(section.line(), "a second layout for this duty; keep one");
        break;
      }
    }
    return List.copyOf(layouts.values());
  }

  private static int address(Section top, Faults faults) {
    Optional<Section.Row> row = top.find("address");
    String digits = row.map(found -> found.value().replaceAll("(?i)^0x|h$", "")).orElse("");
    if (!digits.matches("\\p{XDigit}{2}") || Integer.parseInt(digits, 16) == KeyScan.ADDRESS) {
      faults.add(
          row.map(Section.Row::line).orElse(1),
          "give the address for writes before the first heading, as in address = 41H; 43H is for"
              + " key reads");
      return 0;
    }
    return Integer.parseInt(digits, 16);
  }

  private static Map<String, Evidence> otherNames(Section top, Faults faults) {
    Map<String, Evidence> names = new LinkedHashMap<>();
    for (Section.Row row : top.all("also")) {
      String[] parts = row.value().split("[\\s,]+", 2);
      if (parts.length < 2 || !ChipFile.isName(parts[0])) {
        faults.add(
            row.line(), "give a name and its evidence, as in also = PT6524, A: its datasheet");
      } else {
        faults
            .evidence(row.line(), parts[1])
            .ifPresent(evidence -> names.put(parts[0].toLowerCase(Locale.ROOT), evidence));
      }
    }
    return names;
  }
}
