package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;

/** Warns of strokes that are spelt or lettered in another way than ours. */
final class LetteringCheck {
  /** With this many of A to G under one number, cells are a character and no row of icons. */
  private static final int DIGIT_LETTERS = 5;

  /** With this many letters after G, a character has more than seven segments. */
  private static final int STARBURST_LETTERS = 4;

  private final Survey survey;

  LetteringCheck(Survey survey) {
    this.survey = survey;
  }

  /** Returns whether it found characters among the icons. */
  boolean spellings() {
    List<Segment> icons = survey.doubtfulIcons();
    Set<String> fields = new HashSet<>();
    survey.shapes.keySet().forEach(position -> fields.add(position.field()));
    int before = fields.size();
    Spelling.letters(icons.stream().map(Segment::text))
        .forEach(
            (spelling, letters) -> {
              if (letters.values().stream().anyMatch(set -> Spelling.outer(set) >= DIGIT_LETTERS)) {
                String field =
                    fields.contains(Picture.MAIN) ? "field" + (fields.size() + 1) : Picture.MAIN;
                fields.add(field);
                letters.values().removeIf(set -> Spelling.outer(set) < 2);
                spelling(icons, spelling, field, new TreeSet<>(letters.keySet()));
              }
            });
    return fields.size() > before;
  }

  private void spelling(
      List<Segment> icons, Spelling spelling, String field, NavigableSet<Integer> numbers) {
    List<Segment> cells =
        icons.stream()
            .filter(
                icon ->
                    Spelling.of(icon.text())
                        .filter(
                            spelt ->
                                spelt.spelling().equals(spelling)
                                    && numbers.contains(spelt.number()))
                        .isPresent())
            .toList();
    survey.explain(cells);
    Segment example = cells.get(0);
    Spelling.Spelt spelt = Spelling.of(example.text()).orElseThrow();
    List<String> rows = new ArrayList<>();
    rows.add(
        Warnings.row(
            "like " + example.text(), new Position(field, spelt.number()).cell(spelt.letter())));
    if (numbers.first() != 1 || numbers.last() != numbers.size()) {
      String prefix = field.equals(Picture.MAIN) ? "" : field + ":";
      int next = 1;
      for (Range range : Range.covering(prefix, numbers)) {
        rows.add(range + "," + new Range(prefix, next, next + range.size() - 1, ""));
        next += range.size();
      }
    }
    survey.warnings.add(
        example.place(),
        Warnings.some(cells.stream().map(Segment::text).toList())
            + " are read as icons, but look like the strokes of "
            + (numbers.size() == 1 ? "a character" : numbers.size() + " characters")
            + "; if they are, add:",
        rows);
  }

  void lettering() {
    Map<Position, List<Segment>> characters = new TreeMap<>();
    for (Segment segment : survey.segments) {
      segment
          .strokeName()
          .map(name -> survey.renames.position(name.position()))
          .filter(survey.shapes::containsKey)
          .ifPresent(
              at -> characters.computeIfAbsent(at, unused -> new ArrayList<>()).add(segment));
    }
    characters
        .values()
        .removeIf(cells -> letters(cells.stream(), "[H-Z]").size() < STARBURST_LETTERS);
    List<Segment> all = characters.values().stream().flatMap(List::stream).toList();
    Set<String> letters = letters(all.stream(), "[A-Z][12]?");
    List<Segment> foreign =
        all.stream()
            .filter(cell -> cell.isIconByDefault() && !letters(Stream.of(cell), "[A-Z]").isEmpty())
            .toList();
    if (foreign.isEmpty()) {
      return;
    }
    Optional<Lettering> known =
        Lettering.KNOWN.stream()
            .filter(lettering -> letters.containsAll(lettering.strokes().keySet()))
            .filter(
                lettering ->
                    lettering.strokes().keySet().stream().noneMatch(survey.renames::hasLetter))
            .filter(lettering -> !isSixteen(letters) || lettering.strokes().containsKey("O"))
            .filter(lettering -> shareAPin(all, lettering.onOnePin()))
            .findFirst();
    if (known.isPresent()) {
      warnOfKnown(known.get(), foreign);
    } else if (characters.values().stream()
        .allMatch(cells -> cells.stream().anyMatch(Segment::isIconByDefault))) {
      warnOfUnknown(letters, foreign);
    }
  }

  private void warnOfKnown(Lettering lettering, List<Segment> foreign) {
    List<Segment> cells =
        foreign.stream()
            .filter(
                cell -> lettering.strokes().keySet().containsAll(letters(Stream.of(cell), ".*")))
            .toList();
    survey.explain(cells);
    survey.warnings.add(
        foreign.get(0).place(),
        "the strokes are not in Faceplate's lettering, so characters come out wrong; this looks"
            + " like "
            + lettering.name()
            + ". Add these rows, then hold check --draw against the maker's drawing:",
        lettering.rows());
  }

  private void warnOfUnknown(Set<String> letters, List<Segment> foreign) {
    // A lone P is a point, which has a warning of its own.
    if (letters(foreign.stream(), ".*").equals(Set.of("P"))) {
      return;
    }
    survey.explain(foreign);
    survey.warnings.add(
        foreign.get(0).place(),
        "the strokes are not in Faceplate's lettering, nor in one that it knows. Inside a character"
            + " it has H J K above, G1 G2 in the middle and L M N below, each from the left; add"
            + " these rows, with the stroke from the maker's drawing for each ?:",
        letters.stream()
            .filter(letter -> letter.matches(isSixteen(letters) ? "[A-Z]" : "[G-Z]"))
            .filter(letter -> !survey.renames.hasLetter(letter))
            .map(letter -> letter + ",?")
            .toList());
  }

  /** Letters that run on to P are those of 16 segments, where even A to F may not be ours. */
  private static boolean isSixteen(Set<String> letters) {
    return "ABCDEFGHIJKLMNOP".chars().mapToObj(Character::toString).allMatch(letters::contains);
  }

  private static boolean shareAPin(List<Segment> cells, Set<String> letters) {
    return cells.stream().collect(groupingBy(cell -> cell.cell().pin())).values().stream()
        .anyMatch(pin -> letters(pin.stream(), ".*").containsAll(letters));
  }

  private static Set<String> letters(Stream<Segment> cells, String pattern) {
    return cells
        .flatMap(cell -> cell.strokeName().stream())
        .flatMap(name -> name.letters().stream())
        .filter(Pattern.compile(pattern).asMatchPredicate())
        .collect(toCollection(TreeSet::new));
  }
}
