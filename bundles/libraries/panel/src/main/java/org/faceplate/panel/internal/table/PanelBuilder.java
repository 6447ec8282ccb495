package org.faceplate.panel.internal.table;

import static java.util.Objects.requireNonNull;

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
  private final Map<SegmentPosition, String> printed = new HashMap<>();
  private final Map<SegmentPosition, String> signs = new LinkedHashMap<>();
  private final Set<String> formerIcons = new HashSet<>();
  private final Set<String> faults;
  private final boolean matrix;

  PanelBuilder(boolean matrix, Set<String> faults) {
    this.matrix = matrix;
    this.faults = faults;
  }

  /** Adds a key, an output or a glyph. */
  void add(TableCell entry) {
    switch (entry.heading().kind()) {
      case KI -> key(entry);
      case OUTPUT -> output(entry);
      default -> glyph(entry);
    }
  }

  void add(Segment segment) {
    TableCell entry = segment.cell();
    SegmentPosition site = segment.site();
    if (!once(site.toString(), entry)) {
      return;
    }
    sites.put(site, entry.place());
    printed.put(site, entry.text());
    Meaning meaning = segment.meaning();
    if (meaning instanceof Meaning.Strokes strokes) {
      strokes(entry, site, strokes);
    } else if (meaning instanceof Meaning.Sign sign) {
      signs.put(site, sign.field());
    } else if (meaning instanceof Meaning.Step step
        && once("step " + step.step() + " of " + step.bar(), entry)) {
      bars.computeIfAbsent(step.bar(), unused -> new TreeMap<>()).put(step.step(), site);
    } else if (meaning instanceof Meaning.Icon icon) {
      icons.computeIfAbsent(icon.name(), unused -> new HashSet<>()).add(site);
    } else if (meaning instanceof Meaning.Nonsense nonsense) {
      fault(entry, Refusal.quote(entry.text()) + " " + nonsense.why());
    }
  }

  /** Lets apps go on switching a cell by its printed name after it has got another meaning. */
  void keepIconNames(List<Segment> segments, boolean renamed) {
    Set<String> taken = Set.copyOf(icons.keySet());
    for (Segment segment : segments) {
      if (Meaning.of(segment.text()) instanceof Meaning.Icon icon
          && !icon.equals(segment.meaning())
          && !(segment.stated() && taken.contains(icon.name()))) {
        icons.computeIfAbsent(icon.name(), unused -> new HashSet<>()).add(segment.site());
        if (renamed && !taken.contains(icon.name())) {
          formerIcons.add(icon.name());
        }
      }
    }
  }

  Panel panel() {
    signs.forEach(this::sign);
    Map<String, List<Map<SegmentPosition, Long>>> allFields = new LinkedHashMap<>();
    fields.forEach(
        (name, characters) -> {
          // Makers often count the sign as character 1.
          int first = signs.containsValue(name) && characters.firstKey() == 2 ? 2 : 1;
          allFields.put(name, withoutGaps(characters, first, "character", name));
        });
    Map<String, List<SegmentPosition>> allBars = new LinkedHashMap<>();
    bars.forEach((name, steps) -> allBars.put(name, withoutGaps(steps, 1, "step", name)));
    return new Panel(
        allFields, icons, allBars, keys, outputs, glyphs, Optional.empty(), formerIcons);
  }

  PanelTable table(Panel panel, List<String> remarks) {
    return new PanelTable(
        panel,
        sites,
        keyPlaces,
        portPlaces,
        List.copyOf(faults),
        remarks,
        matrix,
        Optional.ofNullable(given.get(FIRST_GLYPH)),
        printed);
  }

  /** A sign is kept as a stroke of its field's first character. */
  private void sign(SegmentPosition site, String field) {
    SortedMap<Integer, Map<SegmentPosition, Long>> characters = fields.get(field);
    if (characters == null) {
      faults.add(
          requireNonNull(sites.get(site))
              .fault(
                  "the field "
                      + field
                      + " has a sign and no characters; correct the field's name"));
    } else {
      characters.values().iterator().next().put(site, Stroke.SIGN.mask());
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
    // The two dots of a colon may have a cell each, and so may an icon that became a point.
    boolean mayRepeat =
        strokes.shape() == Stroke.COL.mask()
            || (strokes.shape() == Stroke.DP.mask() && entry.text().matches("(?i)DP.*"));
    for (Stroke stroke : Stroke.values()) {
      Place first =
          mayRepeat || (strokes.shape() & stroke.mask()) == 0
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
    String where = "KS" + entry.pin().number() + "/KI" + column;
    if (entry.pin().number() > Panel.KEY_ROWS || column > Panel.KEY_COLUMNS) {
      fault(entry, "no chip has " + where + "; use KS1 to KS6 and KI1 to KI5");
    } else if (once(where, entry)) {
      int number = (entry.pin().number() - 1) * Panel.KEY_COLUMNS + column;
      name("key", "KD", number, entry).ifPresent(name -> keys.put(number, name));
      keyPlaces.put(number, entry.place());
    }
  }

  private void output(TableCell entry) {
    if (once("P" + entry.pin().number(), entry)) {
      name("output", "P", entry.pin().number(), entry)
          .ifPresent(name -> outputs.put(entry.pin().number(), name));
      portPlaces.put(entry.pin().number(), entry.place());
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
    if (!once("glyph " + Character.toString(entry.pin().number()), entry)) {
      return;
    }
    given.putIfAbsent(FIRST_GLYPH, entry.place());
    if (matrix && shape.matches("[.#]{5}([ /][.#]{5}){0,8}")) {
      glyphs.put(entry.pin().number(), DotFont.shape(List.of(shape.split("[ /]"))));
    } else if (!matrix && shape.matches("((" + Stroke.NAME + ")[ +]{0,3}){1,18}")) {
      glyphs.put(entry.pin().number(), Stroke.shape(shape));
    } else {
      fault(
          entry,
          Refusal.quote(entry.text())
              + " is not a shape for this glass; write "
              + (matrix ? "rows of five dots, like .###./#...#/.###." : "strokes, like A+B+C+F"));
    }
  }

  private <T> List<T> withoutGaps(
      SortedMap<Integer, T> parts, int first, String kind, String name) {
    int expected = first;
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
                        + " icon. A row like 5-8,1-4 under name,means renumbers characters"));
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
