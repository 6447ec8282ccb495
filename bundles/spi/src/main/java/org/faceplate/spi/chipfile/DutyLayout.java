package org.faceplate.spi.chipfile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.settings.Refusal;

/**
 * A chip's transfers and pins at one duty.
 *
 * @param pins the S pins that have display bits, in the order of the bits
 * @param reversed true if each pin's first bit is its last common
 * @param transfers the layout, one transfer a line
 */
record DutyLayout(
    int commons,
    List<Integer> pins,
    boolean reversed,
    Optional<Evidence> evidence,
    LayoutRules rules,
    String transfers) {
  static final String TITLE = "layout";

  private static final Pattern HEADING = Pattern.compile("layout +(?:1/([1-9]|10)|static)");

  static Optional<DutyLayout> read(Section section, List<String> controlBits, Faults faults) {
    section.allowOnly(List.of("pins", "commons", "evidence"), "", faults);
    Matcher heading = HEADING.matcher(section.title());
    List<Integer> pins =
        section
            .find("pins")
            .map(row -> faults.numbers(row.line(), "S", row.value()))
            .orElse(List.of());
    if (!heading.matches() || pins.isEmpty() || section.all("").isEmpty()) {
      faults.add(
          section.line(),
          "a layout needs a heading from [layout 1/1] to [layout 1/10], a line like pins = S1-S52,"
              + " and a line for each transfer of the datasheet's figure");
      return Optional.empty();
    }
    int commons = heading.group(1) == null ? 1 : Integer.parseInt(heading.group(1));
    Optional<Section.Row> order = section.find("commons");
    order
        .filter(row -> !row.value().equalsIgnoreCase("reversed"))
        .ifPresent(
            row ->
                faults.add(row.line(), "write commons = reversed, or leave it out if D1 is COM1"));
    LayoutRules rules = new LayoutRules(pins.size() * commons, controlBits);
    // Each transfer stays on its line, so that the layout's faults name the file's lines.
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Section.Row row : section.all("")) {
      text.append("\n".repeat(row.line() - line)).append(row.value());
      line = row.line();
    }
    try {
      FrameLayout.parse(faults.source, text.toString(), rules);
    } catch (Refusal e) {
      faults.addAll(section.line(), e);
    }
    return Optional.of(
        new DutyLayout(
            commons,
            pins,
            order.isPresent(),
            section.find("evidence").flatMap(row -> faults.evidence(row.line(), row.value())),
            rules,
            text.toString().strip()));
  }

  String duty() {
    return "1/" + commons;
  }

  /** Returns the pins, with none of them put to another use. */
  Pinout pinout(String chip) {
    return new Pinout(
        chip.toUpperCase(Locale.ROOT),
        commons,
        pins,
        reversed,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Map.of());
  }
}
