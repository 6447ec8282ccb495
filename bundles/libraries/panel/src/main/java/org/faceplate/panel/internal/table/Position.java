package org.faceplate.panel.internal.table;

import java.util.Comparator;
import org.faceplate.api.display.Picture;

/** A character of a field. */
record Position(String field, int number) implements Comparable<Position> {
  /** Returns the cell that names a part of it, such as {@code 3G} or {@code clock:2COL}. */
  String cell(String stroke) {
    return (field.equals(Picture.MAIN) ? "" : field + ":") + number + stroke;
  }

  Position previous() {
    return new Position(field, number - 1);
  }

  @Override
  public int compareTo(Position other) {
    return Comparator.comparing(Position::field)
        .thenComparingInt(Position::number)
        .compare(this, other);
  }

  @Override
  public String toString() {
    return "character " + number + (field.equals(Picture.MAIN) ? "" : " of " + field);
  }
}
