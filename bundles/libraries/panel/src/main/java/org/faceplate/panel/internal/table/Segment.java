package org.faceplate.panel.internal.table;

import java.util.Optional;
import org.faceplate.spi.chip.SegmentPosition;

/**
 * A segment's cell, and what it was found to mean.
 *
 * @param cell the cell as printed, on the chip's pin and common
 * @param strokeName how it reads as a stroke in the maker's lettering, if it has that form
 * @param stated true if the user has said what it means, in a row or with {@code icon:}
 */
record Segment(TableCell cell, Meaning meaning, Optional<StrokeName> strokeName, boolean stated) {
  SegmentPosition site() {
    return new SegmentPosition(cell.pin().number(), cell.heading().number());
  }

  String text() {
    return cell.text();
  }

  Place place() {
    return cell.place();
  }

  /** Returns the character whose stroke it is. */
  Optional<Position> position() {
    return meaning instanceof Meaning.Strokes strokes
        ? Optional.of(new Position(strokes.field(), strokes.character()))
        : Optional.empty();
  }

  long shape() {
    return meaning instanceof Meaning.Strokes strokes ? strokes.shape() : 0;
  }

  /** Returns whether it is an icon only because it was not understood as anything else. */
  boolean isIconByDefault() {
    return !stated && meaning instanceof Meaning.Icon;
  }
}
