package org.faceplate.spi.chipfile;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** Replays bytes that are known from elsewhere against a chip file's tables. */
final class Vector {
  static final String TITLE = "vector";

  private Vector() {}

  static void replay(Section section, ChipTables tables, Faults faults) {
    section.allowOnly(List.of("options", "lit"), "", faults);
    Map<String, String> options = new HashMap<>();
    for (String pair :
        section.find("options").map(row -> Section.words(row.value())).orElse(List.of())) {
      String[] parts = pair.split("=", 2);
      options.put(parts[0], parts.length > 1 ? parts[1] : "?");
    }
    // A vector proves the file's own layout, and never opens another file.
    options.keySet().removeIf(key -> key.matches("\\.?LAYOUT"));
    Settings settings = new Settings(options);
    Chip chip = new FileChip(tables, new Board("chip", settings));
    try {
      settings.finish();
    } catch (Refusal e) {
      e.faults()
          .forEach(
              fault ->
                  faults.add(
                      section.line(),
                      "the vector's option " + fault.replaceFirst("^configuration: ", "")));
      return;
    }
    Pinout pinout = chip.pins().pinout();
    List<Integer> lit =
        section
            .find("lit")
            .map(row -> faults.numbers(row.line(), "D", row.value()))
            .orElse(List.of());
    List<Section.Row> wanted = section.all("");
    if (wanted.isEmpty() || lit.stream().anyMatch(bit -> bit > pinout.displayBits())) {
      faults.add(
          section.line(),
          "a vector needs a line of bytes for each transfer, and lit bits within D1-D"
              + pinout.displayBits());
      return;
    }
    Frame frame = new Frame(lit.stream().map(pinout::site).collect(toSet()), List.of(), Set.of());
    ChipPort port = new ChipPort();
    chip.writer(List.of())
        .write(port, new ChipState(frame, false, false, OptionalInt.empty(), Set.of()), true);
    List<String> sent = port.payloads();
    for (int i = 0; i < wanted.size(); i++) {
      String ours = i < sent.size() ? sent.get(i) : "no such transfer";
      if (!String.join(" ", Section.words(wanted.get(i).value())).equals(ours)) {
        faults.add(
            wanted.get(i).line(),
            "the tables give "
                + ours
                + " here; check the layout, and the vector's options and lit");
      }
    }
  }
}
