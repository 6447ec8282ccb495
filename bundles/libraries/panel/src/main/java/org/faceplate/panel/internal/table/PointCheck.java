package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;

/** Warns of points that their pins give away, where their names say nothing or mislead. */
final class PointCheck {
  /** A letter, or a word in another script, and a number. */
  private static final Pattern NUMBERED = Pattern.compile("([A-Z]|\\P{ASCII}+)[-_]?[0-9]{1,3}");

  private final Survey survey;

  PointCheck(Survey survey) {
    this.survey = survey;
  }

  void run() {
    if (!fromZero()) {
      farFromTheirPins();
    }
    beforeTheirCharacters();
    unnamed();
    withoutACharacter();
  }

  /** Beside DP0, DP1 may be the second point. */
  private boolean fromZero() {
    Optional<Segment> zero =
        survey.segments.stream()
            .filter(Segment::isIconByDefault)
            .filter(icon -> printedPoint(icon).filter(at -> at.number() == 0).isPresent())
            .findFirst();
    List<Segment> points = numberedPoints();
    if (zero.isEmpty() || points.isEmpty()) {
      return false;
    }
    List<String> rows = new ArrayList<>();
    for (Segment point : Stream.concat(zero.stream(), points.stream()).toList()) {
      Position printed = printedPoint(point).orElseThrow();
      Position next = survey.renames.position(new Position(printed.field(), printed.number() + 1));
      boolean exists = survey.shapes.containsKey(next);
      rows.add(Warnings.row(point.text(), exists ? next.cell("DP") : "icon:" + point.text()));
    }
    String name = zero.get().text();
    survey.explain(List.of(zero.get()));
    survey.warnings.add(
        zero.get().place(),
        name
            + " is read as an icon, but the glass may count its points from 0, which puts each one"
            + " character too far left; if it does, add (or else add "
            + Warnings.row(name, "icon:" + name)
            + "):",
        rows);
    return true;
  }

  /** A point is wired with its own character or a neighbour, so others are numbered differently. */
  private void farFromTheirPins() {
    List<Segment> points = numberedPoints();
    List<Segment> far =
        points.stream().filter(point -> isFar(point.position().orElseThrow(), point)).toList();
    boolean answered = survey.segments.stream().anyMatch(point -> point.stated() && isPoint(point));
    if (far.size() < 2 || answered || !survey.haveOwnCharacters(points)) {
      return;
    }
    Segment first = far.get(0);
    Position read = first.position().orElseThrow();
    survey.warnings.add(
        first.place(),
        first.text()
            + " is read as the point of "
            + read
            + ", but is wired with "
            + survey.wiredWith(first).orElseThrow()
            + "; see in the drawing which character each point follows, and add (or, if it is read"
            + " rightly, add "
            + Warnings.row(first.text(), read.cell("DP"))
            + "):",
        byPins(points));
  }

  private boolean isFar(Position read, Segment point) {
    return survey.wiredWith(point).filter(at -> !Survey.areNeighbours(at, read)).isPresent();
  }

  private void beforeTheirCharacters() {
    Map<Segment, Position> points = new LinkedHashMap<>();
    survey.segments.stream()
        .filter(PointCheck::isPoint)
        .forEach(point -> points.put(point, point.position().orElseThrow()));
    points.values().removeIf(at -> !at.field().equals(survey.mainField()));
    if (points.keySet().stream().anyMatch(Segment::stated) || !survey.standBefore(points)) {
      return;
    }
    Segment first = points.keySet().iterator().next();
    Position read = first.position().orElseThrow();
    survey.warnings.add(
        first.place(),
        first.text()
            + " is read as the point after "
            + read
            + ", but the points are wired as if each stood before its character; if the drawing"
            + " shows that, add (or else add "
            + Warnings.row(first.text(), read.cell("DP"))
            + "):",
        points.entrySet().stream()
            .map(
                point ->
                    Warnings.row(point.getKey().text(), point.getValue().previous().cell("DP")))
            .toList());
  }

  /** Finds names such as H1 or B4 beside stroke C of each character of a field without points. */
  private void unnamed() {
    List<Position> characters = survey.characters(survey.mainField());
    if (characters.size() < 3 || !characters.stream().allMatch(at -> survey.lacks(at, Stroke.DP))) {
      return;
    }
    List<Position> beforeLast = characters.subList(0, characters.size() - 1);
    survey.doubtfulIcons().stream()
        .filter(icon -> NUMBERED.matcher(Names.upper(icon.text())).matches() && isBesideC(icon))
        .filter(icon -> survey.wiredWith(icon).filter(beforeLast::contains).isPresent())
        .collect(
            groupingBy(
                icon -> Names.upper(icon.text()).replaceAll("[0-9]", ""),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .filter(icons -> icons.size() == beforeLast.size() && survey.haveOwnCharacters(icons))
        .findFirst()
        .ifPresent(this::warnOfUnnamed);
  }

  private void warnOfUnnamed(List<Segment> icons) {
    String name = icons.get(0).text();
    survey.explain(icons);
    survey.warnings.add(
        icons.get(0).place(),
        Warnings.some(icons.stream().map(Segment::text).toList())
            + " are read as icons but are wired like points, and without points numbers lose their"
            + " decimals; if the drawing shows points, add (or else add "
            + Warnings.row(name, "icon:" + name)
            + "):",
        byPins(icons));
  }

  private void withoutACharacter() {
    survey.segments.stream()
        .filter(segment -> survey.renames.isPointOfItsPin(segment.text()) && !isPoint(segment))
        .findFirst()
        .ifPresent(
            segment ->
                survey.warnings.add(
                    segment
                        .place()
                        .fault(
                            segment.text()
                                + " shares its pin with no character, with two, or with one that"
                                + " has a point, so it is no point; give this cell a name of its"
                                + " own")));
  }

  private List<String> byPins(List<Segment> points) {
    return points.stream()
        .map(point -> Warnings.row(point.text(), survey.wiredWith(point).orElseThrow().cell("DP")))
        .toList();
  }

  private boolean isBesideC(Segment icon) {
    return (survey.strokesBeside(icon) & Stroke.C.mask()) != 0;
  }

  /** Returns the cells such as DP1 that were read as points without a row. */
  private List<Segment> numberedPoints() {
    return survey.segments.stream()
        .filter(point -> !point.stated() && isPoint(point) && printedPoint(point).isPresent())
        .toList();
  }

  private Optional<Position> printedPoint(Segment segment) {
    return Optional.of(segment.text())
        .filter(MeaningParser::fits)
        .flatMap(text -> StrokeName.punctuation(text, survey.mainField()))
        .filter(name -> name.letters().contains("DP"))
        .map(StrokeName::position);
  }

  private static boolean isPoint(Segment segment) {
    return segment.shape() == Stroke.DP.mask();
  }
}
