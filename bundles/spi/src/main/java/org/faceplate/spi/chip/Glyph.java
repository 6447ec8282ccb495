package org.faceplate.spi.chip;

/**
 * What one cell shows.
 *
 * @param codePoint the character
 * @param shape its strokes or its dots
 * @param custom true if the user drew it, so that a chip's own character will not do
 */
public record Glyph(int codePoint, long shape, boolean custom) {
  /** An empty cell. */
  public static final Glyph BLANK = new Glyph(' ', 0, false);

  /** The character that stands for one that no font has. */
  public static final int PLACEHOLDER = 0xFFFD;
}
