package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.SegmentCell;
import org.faceplate.panel.internal.font.Stroke;

/** Warns of characters that lack strokes, and of icons that look like strokes. */
final class DigitCheck {
  private static final long DIGIT = Stroke.shape("ABCDEFG");
  private static final Pattern LIKE_A_STROKE = Pattern.compile("[0-9]+ ?[A-Za-z]{1,3}[0-9]?");

  /** What a field's first character may be: a sign, a half digit, or the tens of a clock. */
  private static final Set<Long> LEADING =
      Stream.of("G", "BC", "BCG", "ABCDEG").map(Stroke::shape).collect(toSet());

  private final Survey survey;

  DigitCheck(Survey survey) {
    this.survey = survey;
  }

  void run() {
    tiedStrokes();
    survey.shapes.forEach(this::digit);
    survey.doubtfulIcons().stream()
        .filter(icon -> LIKE_A_STROKE.matcher(icon.text()).matches())
        .collect(
            groupingBy(
                icon -> Names.upper(icon.text()).replaceFirst("[0-9]+", ""),
                LinkedHashMap::new,
                toList()))
        .values()
        .forEach(this::noStroke);
  }

  /** Finds cells such as 1BC and 1B/1C. */
  private void tiedStrokes() {
    for (Segment icon : survey.doubtfulIcons()) {
      Optional<StrokeName> name = StrokeName.parse(icon.text(), true);
      String letters = name.map(found -> String.join("", found.letters())).orElse("");
      if (name.isEmpty() || !letters.matches("[A-G]+")) {
        continue;
      }
      Position at = survey.renames.position(name.get().position());
      long shape = Stroke.shape(letters);
      boolean beside = survey.shapes.containsKey(new Position(at.field(), at.number() + 1));
      if ((survey.shapes.getOrDefault(at, beside && at.number() > 0 ? 0 : shape) & shape) == 0) {
        survey.shapes.merge(at, shape, (a, b) -> a | b);
        survey.explain(List.of(icon));
        survey.warnings.add(
            icon.place(),
            icon.text()
                + " is read as an icon but looks like strokes of "
                + at
                + "; if it is, add:",
            List.of(Warnings.row(icon.text(), at.cell(String.join("+", Stroke.names(shape))))));
      }
    }
  }

  private void digit(Position at, long shape) {
    if (survey.warnings.isFull()) {
      return;
    }
    List<String> missing =
        Stroke.names(DIGIT & ~shape).stream()
            .filter(stroke -> !survey.renames.saysAbsent(at.cell(stroke)))
            .toList();
    Map<String, Segment> mistyped = new HashMap<>();
    for (String stroke : missing) {
      mistyped(at, stroke)
          .ifPresent(
              icon -> {
                mistyped.put(stroke, icon);
                survey.explain(List.of(icon));
              });
    }
    boolean leading =
        LEADING.contains(shape & DIGIT)
            && survey.shapes.subMap(new Position(at.field(), 0), at).values().stream()
                .allMatch(before -> before == Stroke.shape("G"));
    if (missing.isEmpty() || (leading && (mistyped.isEmpty() || missing.size() > 1))) {
      return;
    }
    long lacking = DIGIT & ~shape;
    List<String> digits =
        IntStream.rangeClosed('0', '9')
            .filter(digit -> (SegmentCell.plainDigit(digit) & lacking) != 0)
            .mapToObj(Character::toString)
            .toList();
    Optional<Segment> suspect =
        missing.stream().filter(mistyped::containsKey).map(mistyped::get).findFirst();
    survey.warnings.add(
        suspect
            .or(() -> survey.strokesOf(at).stream().findFirst())
            .orElse(survey.segments.get(0))
            .place(),
        at
            + " cannot draw the digits "
            + String.join(" ", digits)
            + ", since it has no "
            + String.join(", ", missing.stream().map(at::cell).toList())
            + suspect
                .map(icon -> "; if " + icon.text() + " is mistyped, correct it or add:")
                .orElse("; look for a mistyped cell or, if the glass is made so, add:"),
        missing.stream()
            .map(
                stroke ->
                    mistyped.containsKey(stroke)
                        ? Warnings.row(mistyped.get(stroke).text(), at.cell(stroke))
                        : Warnings.row(at.cell(stroke), "-"))
            .toList());
  }

  /** Returns an icon on one of the character's pins whose name is one slip from a stroke's. */
  private Optional<Segment> mistyped(Position at, String stroke) {
    List<Segment> strokes = survey.strokesOf(at);
    Set<Label> pins = strokes.stream().map(segment -> segment.cell().pin()).collect(toSet());
    String right =
        strokes.stream()
            .flatMap(segment -> segment.strokeName().stream())
            .map(StrokeName::position)
            .findFirst()
            .orElse(at)
            .cell(stroke);
    return survey.doubtfulIcons().stream()
        .filter(icon -> isOneSlip(Names.upper(icon.text()), Names.upper(right)))
        .filter(
            icon ->
                pins.contains(icon.cell().pin())
                    || icon.text().startsWith(String.valueOf(at.number())))
        .findFirst();
  }

  private static boolean isOneSlip(String typed, String right) {
    return typed.length() == right.length()
        && (IntStream.range(0, typed.length())
                    .filter(i -> typed.charAt(i) != right.charAt(i))
                    .count()
                == 1
            || typed.contentEquals(new StringBuilder(right).reverse()));
  }

  /** Warns once of a letter, in however many characters it is. */
  private void noStroke(List<Segment> icons) {
    Segment icon = icons.get(0);
    String name = Names.upper(icon.text());
    survey.warnings.add(
        icon.place(),
        name + " is no stroke, so it is an icon; write icon:" + name + " if that is meant, or add:",
        icons.stream()
            .map(each -> Warnings.row(each.text(), "icon:" + Names.upper(each.text())))
            .toList());
  }
}
