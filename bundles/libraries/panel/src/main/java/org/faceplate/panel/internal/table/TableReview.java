package org.faceplate.panel.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;

/** Judges a table that loads as a whole, so that a misread one does not pass in silence. */
final class TableReview {
  /** No chip has more segments, so a larger table is refused anyway and need not be judged. */
  private static final int MOST_SEGMENTS = 1500;

  private static final Map<String, String> SYMBOLS = Map.of("-", "MINUS", "/", "SLASH");

  private final Survey survey;
  private final Warnings warnings;

  TableReview(Survey survey) {
    this.survey = survey;
    warnings = survey.warnings;
  }

  /** Adds the warnings, given the table's cells as they were read. */
  void run(List<TableCell> cells, boolean matrix) {
    if (survey.segments.size() > MOST_SEGMENTS) {
      return;
    }
    if (!matrix) {
      new LookAlikeCheck(survey).run();
      LetteringCheck letters = new LetteringCheck(survey);
      boolean hidden = letters.spellings();
      letters.lettering();
      new PunctuationCheck(survey).run();
      new PointCheck(survey).run();
      new NumberingCheck(survey).run();
      commons();
      if (!hidden) {
        noField();
      }
    }
    new DigitCheck(survey).run();
    sameButForCase();
    symbolKeys(cells.stream().filter(TableCell::isKey).toList());
    minusBesidePlus(cells);
    survey.renames.unused.stream()
        .filter(row -> !TableCell.meansNothing(row.right()))
        .forEach(
            row ->
                warnings.add(
                    row.fault("names no cell of the table; correct the row or delete it")));
  }

  private void noField() {
    if (!survey.shapes.isEmpty()
        || survey.segments.isEmpty()
        || survey.renames.saysAbsent(Picture.MAIN)) {
      return;
    }
    List<String> bare =
        survey.doubtfulIcons().stream()
            .map(Segment::text)
            .filter(text -> text.toUpperCase(Locale.ROOT).matches(Stroke.NAME))
            .toList();
    boolean digit = bare.size() >= 7;
    warnings.add(
        survey.segments.get(0).place(),
        "the table has no field, so it can show no text and no number; "
            + (digit
                ? "if these are the strokes of one character, add:"
                : "strokes are written like 1A. If the glass has no characters, add:"),
        digit
            ? bare.stream().map(text -> Warnings.row(text, "1" + text)).toList()
            : List.of("main,-"));
  }

  /** Finds the commons' own pins in a table whose pins were renumbered by hand. */
  private void commons() {
    List<Segment> commons =
        survey.doubtfulIcons().stream()
            .filter(icon -> Label.common(icon.text()).isPresent())
            .filter(
                icon ->
                    survey.segments.stream()
                            .filter(other -> other.cell().pin().equals(icon.cell().pin()))
                            .count()
                        == 1)
            .toList();
    if (commons.size() > 1) {
      warnings.add(
          commons.get(0).place(),
          Warnings.some(commons.stream().map(Segment::text).toList())
              + " are read as icons but look like the pins of the commons; if they are, add:",
          commons.stream().map(icon -> Warnings.row(icon.text(), "-")).toList());
    }
  }

  private void sameButForCase() {
    Map<Meaning, Segment> first = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Segment icon : survey.segments) {
      Segment other = icon.isIconByDefault() ? first.putIfAbsent(icon.meaning(), icon) : null;
      if (other != null
          && icon.text().equalsIgnoreCase(other.text())
          && !icon.text().equals(other.text())
          && seen.add(icon.text())) {
        String smaller = icon.text().compareTo(other.text()) > 0 ? icon.text() : other.text();
        warnings.add(
            icon.place(),
            other.text()
                + " and "
                + icon.text()
                + " are one icon, since names ignore letter case, and both light together; to part"
                + " them, add:",
            List.of(Warnings.row(smaller, "SMALL_" + Names.upper(smaller))));
      }
    }
  }

  /** A dash is a key, and no empty place, on a keypad that has other signs or has digits. */
  private void symbolKeys(List<TableCell> keys) {
    boolean signs = keys.stream().anyMatch(key -> key.text().matches("(?i)[+=×÷]|PLUS"));
    boolean digits = keys.stream().anyMatch(key -> key.text().matches("[0-9]"));
    Map<String, List<TableCell>> byText =
        keys.stream()
            .filter(
                key -> SYMBOLS.containsKey(key.text()) && survey.renames.cell(key.text()).isEmpty())
            .collect(groupingBy(TableCell::text, TreeMap::new, toList()));
    byText.forEach(
        (text, cells) -> {
          String name = requireNonNull(SYMBOLS.get(text));
          String why = "the key " + text + " is read as not connected; ";
          if (cells.size() == 1 && (signs || digits)) {
            warnings.add(
                cells.get(0).place(),
                why + "if it is a key, name it with this row (or else leave its cell empty):",
                List.of(Warnings.row(text, name)));
          } else if (signs) {
            warnings.add(
                cells
                    .get(0)
                    .place()
                    .fault(
                        why
                            + "write "
                            + name
                            + " in the cell that is a key, and leave the others empty"));
          }
        });
  }

  private void minusBesidePlus(List<TableCell> cells) {
    List<TableCell> dashes = cells.stream().filter(cell -> cell.text().equals("-")).toList();
    if (dashes.size() == 1
        && dashes.get(0).isSegment()
        && !survey.shapes.isEmpty()
        && survey.renames.cell("-").isEmpty()
        && survey.doubtfulIcons().stream().anyMatch(icon -> icon.text().matches("(?i)\\+|PLUS"))) {
      warnings.add(
          dashes.get(0).place(),
          "- is read as not connected, but the glass has a plus; if it is the minus sign, add (or"
              + " else add -,NC):",
          List.of("-," + survey.mainField() + ":SIGN"));
    }
  }
}
