package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.font.Stroke;

/** Warns where a maker's numbers may not mean what they mean to us. */
final class NumberingCheck {
  private final Survey survey;

  NumberingCheck(Survey survey) {
    this.survey = survey;
  }

  void run() {
    // Colons are placed within fields, so they wait until the fields are settled.
    if (!secondRow()) {
      countedColons();
    }
    renumberedPoints();
  }

  /** Makers number straight on through a second row. A row ends without a point, and turns over. */
  private boolean secondRow() {
    List<Position> all = survey.characters(Picture.MAIN);
    for (int i = 1; i < all.size() - 2 && !survey.renames.renumbers(); i++) {
      Position last = all.get(i);
      Position next = all.get(i + 1);
      if (survey.lacks(last, Stroke.DP)
          && !survey.lacks(all.get(i - 1), Stroke.DP)
          && !survey.lacks(next, Stroke.DP)
          && topCommon(all.get(i - 1)).equals(topCommon(last))
          && !topCommon(last).equals(topCommon(next))) {
        Range rest = new Range("", next.number(), all.get(all.size() - 1).number(), "");
        survey.warnings.add(
            survey.strokesOf(next).get(0).place(),
            "characters "
                + rest
                + " are wired unlike those before them, and look like a row of their own; if they"
                + " are, add (or else add "
                + rest
                + ","
                + rest
                + "):",
            List.of(rest + ",second:1-" + rest.size()));
        return true;
      }
    }
    return false;
  }

  private Optional<Label> topCommon(Position at) {
    return survey.strokesOf(at).stream()
        .filter(segment -> (segment.shape() & Stroke.A1.mask()) != 0)
        .map(segment -> segment.cell().heading())
        .findFirst();
  }

  /**
   * Where a glass has only a few colons, COL1 may be "the first colon" and stand after two digits.
   */
  private void countedColons() {
    List<Segment> colons =
        survey.segments.stream()
            .filter(segment -> segment.shape() == Stroke.COL.mask())
            .sorted(Comparator.comparing(Segment::text))
            .toList();
    List<Position> places = new ArrayList<>();
    for (String field : survey.shapes.keySet().stream().map(Position::field).distinct().toList()) {
      List<Position> characters = survey.characters(field);
      IntStream.range(1, characters.size() - 2)
          .filter(i -> (characters.size() - i) % 2 == 1)
          .forEach(i -> places.add(characters.get(i)));
    }
    if (colons.isEmpty()
        || colons.size() > places.size()
        || IntStream.range(0, colons.size())
            .anyMatch(
                i ->
                    colons.get(i).stated()
                        || !colons.get(i).text().equalsIgnoreCase("COL" + (i + 1)))) {
      return;
    }
    Position read = colons.get(0).position().orElseThrow();
    survey.warnings.add(
        colons.get(0).place(),
        "COL1 is read as the colon after "
            + read
            + ", but may be just the first colon; see in the drawing which character each colon"
            + " follows, and add (or, if it is read rightly, add COL1,"
            + read.cell("COL")
            + "):",
        IntStream.range(0, colons.size())
            .mapToObj(
                i ->
                    Warnings.row(
                        colons.get(i).text(),
                        places.get(i == 0 ? 0 : places.size() - colons.size() + i).cell("COL")))
            .toList());
  }

  /** A row such as P1,1DP may have been pasted before the characters got other numbers. */
  private void renumberedPoints() {
    for (Segment segment : survey.segments) {
      Optional<Blocks.Pair> row = survey.renames.cell(segment.text());
      Optional<Position> at = segment.position();
      if (row.isPresent()
          && at.isPresent()
          && segment.shape() == Stroke.DP.mask()
          && !row.get().right().contains(":")
          && segment.text().replaceAll("[^0-9]", "").equals(String.valueOf(at.get().number()))
          && !survey.renames.position(at.get()).equals(at.get())) {
        Position moved = survey.renames.position(at.get());
        survey.warnings.add(
            row.get()
                .fault(
                    "uses the new numbers, in which the maker's "
                        + at.get()
                        + " is "
                        + moved
                        + "; change the row to "
                        + Warnings.row(segment.text(), moved.cell("DP"))
                        + ", or write "
                        + at.get().field()
                        + ":"
                        + at.get().number()
                        + "DP if it is right"));
      }
    }
  }
}
