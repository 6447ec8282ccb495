package org.faceplate.spi.chip;

/**
 * How well a chip's bits are known.
 *
 * @param grade how sure the source is
 * @param source what the source is
 */
public record Evidence(Grade grade, String source) {
  /** The kinds of source. */
  public enum Grade {
    /** That chip's datasheet, a working driver for it, or a capture of it. */
    A,
    /** A close relative, consistent with the chip's datasheet. */
    B,
    /** Inferred; no source seen. */
    C,
    /** The user's own file. */
    USER,
    /** Made up for the simulator. */
    EXAMPLE
  }

  @Override
  public String toString() {
    return switch (grade) {
      case A, B, C -> "grade " + grade + ": " + source;
      case USER -> "your own: " + source;
      case EXAMPLE -> "example: " + source;
    };
  }
}
