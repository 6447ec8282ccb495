package org.faceplate.panel.internal;

import java.util.function.IntPredicate;

/**
 * A dot-matrix chip's row of characters.
 *
 * @param characters how many there are
 * @param rows the rows of dots in each
 * @param inRom which characters the chip can draw by itself
 */
public record Matrix(int characters, int rows, IntPredicate inRom) {}
