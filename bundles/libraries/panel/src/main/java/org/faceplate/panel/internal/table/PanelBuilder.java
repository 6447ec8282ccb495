package org.faceplate.panel.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;

/** Puts a panel together from its table's cells, and finds what contradicts itself. */
final class PanelBuilder {
  private static final String FIRST_GLYPH = "the first glyph";
  private static final Comparator<String> MAIN_FIRST =
      Comparator.comparing((String name) -> !name.equals(Picture.MAIN))
          .thenComparing(Comparator.naturalOrder());

  private final Map<String, SortedMap<Integer, Map<SegmentPosition, Long>>> fields =
      new TreeMap<>(MAIN_FIRST);
  private final Map<String, SortedMap<Integer, SegmentPosition>> bars = new TreeMap<>();
  private final Map<String, Set<SegmentPosition>> icons = new TreeMap<>();
  private final Map<Integer, String> keys = new TreeMap<>();
  private final Map<Integer, String> outputs = new TreeMap<>();
  private final Map<Integer, Long> glyphs = new TreeMap<>();

  /** Where each thing that may be given only once was first given. */
  private final Map<String, Place> given = new HashMap<>();

  private final Map<SegmentPosition, Place> sites = new LinkedHashMap<>();
  private final Map<Integer, Place> keyPlaces = new TreeMap<>();
  private final Map<Integer, Place> portPlaces = new TreeMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final Set<String> faults;
  private final boolean matrix;

  PanelBuilder(boolean matrix, Set<String> faults) {
    this.matrix = matrix;
    this.faults = faults;
  }

  void add(TableCell entry) {
    switch (entry.heading().kind()) {
      case KI -> key(entry);
      case OUTPUT -> output(entry);
      case SHAPE -> glyph(entry);
      default -> segment(entry, new SegmentPosition(entry.pin(), entry.heading().number()));
    }
  }

  PanelTable build(List<String> otherRemarks) {
    Map<String, List<Map<SegmentPosition, Long>>> allFields = new LinkedHashMap<>();
    fields.forEach(
        (name, characters) -> allFields.put(name, withoutGaps(characters, "character", name)));
    Map<String, List<SegmentPosition>> allBars = new LinkedHashMap<>();
    bars.forEach((name, steps) -> allBars.put(name, withoutGaps(steps, "step", name)));
    remarks.addAll(otherRemarks);
    return new PanelTable(
        new Panel(allFields, icons, allBars, keys, outputs, glyphs, Optional.empty()),
        sites,
        keyPlaces,
        portPlaces,
        List.copyOf(faults),
        remarks,
        matrix,
        Optional.ofNullable(given.get(FIRST_GLYPH)));
  }

  private void segment(TableCell entry, SegmentPosition site) {
    if (!once(site.toString(), entry)) {
      return;
    }
    sites.put(site, entry.place());
    Meaning meaning = Meaning.of(entry.text());
    if (meaning instanceof Meaning.Strokes strokes) {
      strokes(entry, site, strokes);
    } else if (meaning instanceof Meaning.Step step
        && once("step " + step.step() + " of " + step.bar(), entry)) {
      bars.computeIfAbsent(step.bar(), unused -> new TreeMap<>()).put(step.step(), site);
    } else if (meaning instanceof Meaning.Icon icon) {
      icons.computeIfAbsent(icon.name(), unused -> new HashSet<>()).add(site);
      if (entry.text().matches("[0-9]+ ?[A-Za-z]{1,3}[0-9]?")) {
        remarks.add(
            entry
                .place()
                .fault(
                    icon.name()
                        + " is no stroke, so it is an icon; write icon:"
                        + icon.name()
                        + " if that is meant"));
      }
    } else if (meaning instanceof Meaning.Nonsense nonsense) {
      fault(entry, Refusal.quote(entry.text()) + " " + nonsense.why());
    }
  }

  private void strokes(TableCell entry, SegmentPosition site, Meaning.Strokes strokes) {
    if (matrix) {
      fault(
          entry,
          entry.text()
              + " is a stroke, and a dot matrix's accessories are icons or bar steps; write icon:"
              + entry.text());
      return;
    }
    String character = "character " + strokes.character() + " of " + strokes.field();
    given.putIfAbsent(character, entry.place());
    for (Stroke stroke : Stroke.values()) {
      Place first =
          (strokes.shape() & stroke.mask()) == 0
              ? null
              : given.putIfAbsent(stroke + " of " + character, entry.place());
      if (first != null) {
        twice("stroke " + entry.text(), entry, first);
        return;
      }
    }
    fields
        .computeIfAbsent(strokes.field(), unused -> new TreeMap<>())
        .computeIfAbsent(strokes.character(), unused -> new HashMap<>())
        .put(site, strokes.shape());
  }

  private void key(TableCell entry) {
    int column = entry.heading().number();
    String where = "KS" + entry.pin() + "/KI" + column;
    if (entry.pin() > Panel.KEY_ROWS || column > Panel.KEY_COLUMNS) {
      fault(entry, "no chip has " + where + "; use KS1 to KS6 and KI1 to KI5");
    } else if (once(where, entry)) {
      int number = (entry.pin() - 1) * Panel.KEY_COLUMNS + column;
      name("key", "KD", number, entry).ifPresent(name -> keys.put(number, name));
      keyPlaces.put(number, entry.place());
    }
  }

  private void output(TableCell entry) {
    if (once("P" + entry.pin(), entry)) {
      name("output", "P", entry.pin(), entry).ifPresent(name -> outputs.put(entry.pin(), name));
      portPlaces.put(entry.pin(), entry.place());
    }
  }

  /** Returns a name that is new, and is not what another pin is called when it has none. */
  private Optional<String> name(String kind, String prefix, int number, TableCell entry) {
    String name = Names.upper(entry.text());
    if (name.length() > MeaningParser.LONGEST_NAME || entry.text().contains("\n")) {
      fault(
          entry,
          Refusal.quote(entry.text())
              + " is too long for a name; keep to "
              + MeaningParser.LONGEST_NAME
              + " characters on one line");
      return Optional.empty();
    }
    if (name.matches(prefix + "[0-9]+") && !name.equals(prefix + number)) {
      fault(
          entry,
          name + " is the chip's own name for another " + kind + "; choose a different name");
      return Optional.empty();
    }
    return Optional.of(name).filter(unused -> once(kind + " " + name, entry));
  }

  private void glyph(TableCell entry) {
    String shape = entry.text().toUpperCase(Locale.ROOT);
    if (!once("glyph " + Character.toString(entry.pin()), entry)) {
      return;
    }
    given.putIfAbsent(FIRST_GLYPH, entry.place());
    if (matrix && shape.matches("[.#]{5}([ /][.#]{5}){0,8}")) {
      glyphs.put(entry.pin(), DotFont.shape(List.of(shape.split("[ /]"))));
    } else if (!matrix && shape.matches("((" + Stroke.NAME + ")[ +]{0,3}){1,18}")) {
      glyphs.put(entry.pin(), Stroke.shape(shape));
    } else {
      fault(
          entry,
          Refusal.quote(entry.text())
              + " is not a shape for this glass; write "
              + (matrix ? "rows of five dots, like .###./#...#/.###." : "strokes, like A+B+C+F"));
    }
  }

  private <T> List<T> withoutGaps(SortedMap<Integer, T> parts, String kind, String name) {
    int expected = 1;
    for (int number : parts.keySet()) {
      if (number != expected) {
        faults.add(
            requireNonNull(given.get(kind + " " + number + " of " + name))
                .fault(
                    name
                        + " has "
                        + kind
                        + " "
                        + number
                        + " and no "
                        + kind
                        + " "
                        + (number - 1)
                        + "; count from 1 without gaps, or write icon: before a cell that is an"
                        + " icon"));
      }
      expected = number + 1;
    }
    return List.copyOf(parts.values());
  }

  private boolean once(String thing, TableCell entry) {
    Place first = given.putIfAbsent(thing, entry.place());
    if (first != null) {
      twice(thing, entry, first);
    }
    return first == null;
  }

  private void twice(String thing, TableCell entry, Place first) {
    fault(
        entry, thing + " is given twice, first in cell " + first.cell() + "; correct one of them");
  }

  private void fault(TableCell entry, String why) {
    faults.add(entry.place().fault(why));
  }
}
