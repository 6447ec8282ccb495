package org.faceplate.api.display;

/** Where text stands in its field. */
public enum TextStyle {
  /** At the left; scrolls if it does not fit. */
  LEFT,
  /** In the middle; scrolls if it does not fit. */
  CENTER,
  /** At the right; scrolls if it does not fit. */
  RIGHT,
  /** At the left, and cut off if it does not fit. Not for text that holds a number. */
  CLIPPED
}
