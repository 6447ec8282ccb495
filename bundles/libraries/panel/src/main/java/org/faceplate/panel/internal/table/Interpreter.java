package org.faceplate.panel.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.font.Stroke;

/** Finds what each segment's cell means, with the table's {@link Renames}. */
final class Interpreter {
  /** Fewer strokes than these under one number are more likely icons, such as A1 or L1. */
  private static final int FEWEST_OUTER = 2;

  private static final int FEWEST_INNER = 4;

  private final Renames renames;
  private final boolean makers;
  private final List<TableCell> cells;
  private final Map<Spelling, NavigableMap<Integer, Set<String>>> spellings;

  Interpreter(List<TableCell> cells, Renames renames, boolean makers) {
    this.cells = cells;
    this.renames = renames;
    this.makers = makers;
    spellings = Spelling.letters(cells.stream().map(TableCell::text));
  }

  List<Segment> segments() {
    List<Segment> segments = cells.stream().flatMap(cell -> segment(cell).stream()).toList();
    Map<Position, Long> shapes = Survey.shapes(segments);
    Set<String> fields = shapes.keySet().stream().map(Position::field).collect(toSet());
    String usualField = fields.size() == 1 ? fields.iterator().next() : Picture.MAIN;
    Map<Label, List<Segment>> pins =
        segments.stream().collect(groupingBy(segment -> segment.cell().pin()));
    return segments.stream()
        .map(
            segment ->
                renames.isPointOfItsPin(segment.text())
                    ? pointOfItsPin(segment, requireNonNull(pins.get(segment.cell().pin())), shapes)
                    : punctuated(segment, usualField, shapes))
        .toList();
  }

  private static Segment pointOfItsPin(
      Segment segment, List<Segment> onPin, Map<Position, Long> shapes) {
    long point = Stroke.DP.mask();
    return Survey.wiredWith(segment, onPin)
        .filter(at -> (shapes.getOrDefault(at, point) & point) == 0)
        .map(
            at ->
                new Segment(
                    segment.cell(), MeaningParser.strokes(at, point), Optional.empty(), true))
        .orElse(segment);
  }

  private Optional<Segment> segment(TableCell cell) {
    Optional<Blocks.Pair> row = renames.cell(cell.text());
    String text = row.map(Blocks.Pair::right).orElse(cell.text());
    if (TableCell.meansNothing(text)) {
      return Optional.empty();
    }
    Meaning meaning = Meaning.of(text);
    boolean stated = row.isPresent() || MeaningParser.isIcon(text);
    if (stated || !MeaningParser.fits(text)) {
      return Optional.of(new Segment(cell, meaning, Optional.empty(), stated));
    }
    Optional<StrokeName> name = StrokeName.parse(text, makers).or(() -> respelt(text));
    List<OptionalLong> shapes =
        name.stream().flatMap(found -> found.letters().stream()).map(renames::shape).toList();
    if (name.isEmpty() || shapes.contains(OptionalLong.empty())) {
      return Optional.of(new Segment(cell, meaning, name, false));
    }
    long shape = shapes.stream().mapToLong(OptionalLong::orElseThrow).reduce(0, (a, b) -> a | b);
    Position position = renames.position(name.get().position());
    return Optional.of(new Segment(cell, MeaningParser.strokes(position, shape), name, false))
        .filter(unused -> shape != 0);
  }

  private Optional<StrokeName> respelt(String text) {
    return Spelling.of(text)
        .filter(this::isAmongStrokes)
        .flatMap(
            spelt ->
                renames
                    .field(spelt.spelling())
                    .map(
                        field ->
                            new StrokeName(
                                new Position(field, spelt.number()), List.of(spelt.letter()))));
  }

  private boolean isAmongStrokes(Spelling.Spelt spelt) {
    Set<String> letters =
        requireNonNull(requireNonNull(spellings.get(spelt.spelling())).get(spelt.number()));
    long inner = letters.stream().filter(letter -> letter.matches("[H-Z]")).count();
    return !spelt.spelling().letterFirst()
        || renames.hasLetter(spelt.letter())
        || (Spelling.outer(letters) >= FEWEST_OUTER
            && (!spelt.letter().matches("[H-Z]") || inner >= FEWEST_INNER));
  }

  /** Makes DP1 the point of character 1, if there is such a character and it has no other. */
  private Segment punctuated(Segment segment, String usualField, Map<Position, Long> shapes) {
    if (segment.stated() || segment.position().isPresent() || !MeaningParser.fits(segment.text())) {
      return segment;
    }
    Optional<StrokeName> name = StrokeName.punctuation(segment.text(), usualField);
    if (name.isEmpty()) {
      return segment;
    }
    Position position = renames.position(name.get().position());
    long mark = Stroke.shape(name.get().letters().get(0));
    return (shapes.getOrDefault(position, mark) & mark) == 0
        ? new Segment(segment.cell(), MeaningParser.strokes(position, mark), name, false)
        : segment;
  }
}
