package org.faceplate.spi.chip;

import java.util.Set;

/**
 * A dot-matrix chip's row of characters.
 *
 * @param characters how many there are
 * @param rows the rows of dots in each
 * @param rom the code points that the chip can draw by itself
 */
public record Matrix(int characters, int rows, Set<Integer> rom) {
  /** Takes an unmodifiable copy. */
  public Matrix {
    rom = Set.copyOf(rom);
  }
}
