package org.faceplate.spi.chip;

import java.util.Set;

/**
 * A dot-matrix chip's row of characters.
 *
 * @param characters how many there are
 * @param rows the rows of dots in each
 * @param rom the code points that the chip can draw by itself
 * @param glyphSlots how many other drawings its CGRAM holds at once; Faceplate never asks for more
 *     in one picture
 */
public record Matrix(int characters, int rows, Set<Integer> rom, int glyphSlots) {
  /** Takes an unmodifiable copy. */
  public Matrix {
    rom = Set.copyOf(rom);
  }

  /** Creates one for a chip that can draw every character of its row freely. */
  public Matrix(int characters, int rows, Set<Integer> rom) {
    this(characters, rows, rom, characters);
  }
}
