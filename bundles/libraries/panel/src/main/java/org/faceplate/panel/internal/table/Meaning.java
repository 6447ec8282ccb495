package org.faceplate.panel.internal.table;

/** What the text in a segment's cell stands for. */
public sealed interface Meaning {
  /** Strokes of one character, counted from 1. */
  record Strokes(String field, int character, long shape) implements Meaning {}

  /** A field's own minus sign. */
  record Sign(String field) implements Meaning {}

  /** A step of a bar, counted from 1. */
  record Step(String bar, int step) implements Meaning {}

  /** An icon. */
  record Icon(String name) implements Meaning {}

  /** Nothing that makes sense; {@code why} goes on from the text and ends with the cure. */
  record Nonsense(String why) implements Meaning {}

  /** Returns whether two cells claim the same stroke or step. An icon may have many segments. */
  default boolean clashesWith(Meaning other) {
    if (this instanceof Strokes one && other instanceof Strokes two) {
      return one.field.equals(two.field)
          && one.character == two.character
          && (one.shape & two.shape) != 0;
    }
    return this instanceof Step && equals(other);
  }

  /** Reads a cell. */
  static Meaning of(String cell) {
    return MeaningParser.parse(cell);
  }
}
