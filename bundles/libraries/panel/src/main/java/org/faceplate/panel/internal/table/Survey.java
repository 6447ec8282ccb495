package org.faceplate.panel.internal.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.font.Stroke;

/** A table as a whole, for the checks that judge it. Each cell is warned of only once. */
final class Survey {
  final List<Segment> segments;
  final Renames renames;
  final Warnings warnings;

  /** The strokes of each character. */
  final NavigableMap<Position, Long> shapes;

  private final Set<Segment> explained = new HashSet<>();

  Survey(List<Segment> segments, Renames renames, Warnings warnings) {
    this.segments = segments;
    this.renames = renames;
    this.warnings = warnings;
    shapes = shapes(segments);
  }

  static NavigableMap<Position, Long> shapes(List<Segment> segments) {
    NavigableMap<Position, Long> shapes = new TreeMap<>();
    for (Segment segment : segments) {
      segment.position().ifPresent(at -> shapes.merge(at, segment.shape(), (a, b) -> a | b));
    }
    return shapes;
  }

  /** Returns the icons that the user has not asked for, and that no warning has explained. */
  List<Segment> doubtfulIcons() {
    return segments.stream()
        .filter(segment -> segment.isIconByDefault() && !explained.contains(segment))
        .toList();
  }

  void explain(Collection<Segment> some) {
    explained.addAll(some);
  }

  /** Returns the field that a cell without a field's name most likely belongs to. */
  String mainField() {
    return shapes.isEmpty() || !characters(Picture.MAIN).isEmpty()
        ? Picture.MAIN
        : shapes.firstKey().field();
  }

  List<Position> characters(String field) {
    return List.copyOf(
        shapes.subMap(new Position(field, 0), new Position(field, Integer.MAX_VALUE)).keySet());
  }

  /** Returns whether there is such a character, and it lacks a stroke. */
  boolean lacks(Position position, Stroke stroke) {
    return (shapes.getOrDefault(position, -1L) & stroke.mask()) == 0;
  }

  List<Segment> strokesOf(Position position) {
    return segments.stream()
        .filter(segment -> segment.position().equals(Optional.of(position)))
        .toList();
  }

  /** Returns the character whose other strokes share a segment's pin, if just one does. */
  Optional<Position> wiredWith(Segment segment) {
    return wiredWith(segment, segments);
  }

  static Optional<Position> wiredWith(Segment segment, List<Segment> segments) {
    List<Position> sharing =
        segments.stream()
            .filter(other -> other.cell().pin().equals(segment.cell().pin()))
            .filter(other -> !other.equals(segment))
            .flatMap(other -> other.position().stream())
            .distinct()
            .toList();
    return sharing.size() == 1 ? Optional.of(sharing.get(0)) : Optional.empty();
  }

  /** Returns whether each of some segments is wired with a character, and no two with the same. */
  boolean haveOwnCharacters(Collection<Segment> some) {
    return some.stream().flatMap(segment -> wiredWith(segment).stream()).distinct().count()
        == some.size();
  }

  /** Returns the strokes that share a segment's pin. */
  long strokesBeside(Segment segment) {
    return segments.stream()
        .filter(other -> other.cell().pin().equals(segment.cell().pin()))
        .mapToLong(Segment::shape)
        .reduce(0, (a, b) -> a | b);
  }

  /**
   * Returns whether points look as if each stood before the character that it is taken for: all but
   * the first have one, and it is wired with their left side.
   */
  boolean standBefore(Map<Segment, Position> points) {
    List<Position> all = characters(mainField());
    long sides = Stroke.shape("CE");
    return all.size() > 2
        && Set.copyOf(points.values()).equals(Set.copyOf(all.subList(1, all.size())))
        && points.entrySet().stream()
            .allMatch(
                point ->
                    wiredWith(point.getKey()).equals(Optional.of(point.getValue()))
                        && (strokesBeside(point.getKey()) & sides) == Stroke.E.mask());
  }

  static boolean areNeighbours(Position one, Position other) {
    return Math.abs(one.number() - other.number()) <= 1;
  }
}
