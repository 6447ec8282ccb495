package org.faceplate.spi.chip;

import java.util.List;
import java.util.Set;

/**
 * What a chip's pins drive at one moment.
 *
 * @param lit the segments that are on
 * @param characters the dot matrix from the left; empty on a segment chip
 * @param highPorts the ports that are high: 1 for P1
 */
public record Frame(Set<SegmentPosition> lit, List<Glyph> characters, Set<Integer> highPorts) {
  /** Nothing lit, and every port low. */
  public static final Frame DARK = new Frame(Set.of(), List.of(), Set.of());

  /** Returns a character of the matrix, which is blank if the frame does not have it. */
  public Glyph character(int index) {
    return index < characters.size() ? characters.get(index) : Glyph.BLANK;
  }

  /** Returns the same ports, with nothing lit. */
  public Frame darkened() {
    return new Frame(Set.of(), List.of(), highPorts);
  }
}
