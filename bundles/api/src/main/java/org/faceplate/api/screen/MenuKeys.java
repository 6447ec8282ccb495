package org.faceplate.api.screen;

/**
 * The keys that work a {@link Dialog}, by their names in the panel table. On a panel without the
 * back key, or if {@code back} is {@code enter}, a click of that key enters and a long press goes
 * back.
 *
 * @param up the previous item, or a higher value
 * @param down the next item, or a lower value
 * @param enter chooses or confirms
 * @param back leaves or cancels
 */
public record MenuKeys(String up, String down, String enter, String back) {
  /** UP, DOWN, ENTER and BACK. */
  public static final MenuKeys STANDARD = new MenuKeys("UP", "DOWN", "ENTER", "BACK");

  /** A knob: UP, DOWN and ENTER, with a long ENTER for BACK. */
  public static final MenuKeys KNOB = new MenuKeys("UP", "DOWN", "ENTER", "ENTER");
}
