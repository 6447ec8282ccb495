package org.faceplate.api.screen;

/**
 * The keys that work a {@link Menu} or a {@link ValueEntry}, by their names in the panel table.
 *
 * @param up the previous item, or a higher value
 * @param down the next item, or a lower value
 * @param enter chooses or confirms
 * @param back leaves or cancels
 */
public record MenuKeys(String up, String down, String enter, String back) {
  /** UP, DOWN, ENTER and BACK. */
  public static final MenuKeys STANDARD = new MenuKeys("UP", "DOWN", "ENTER", "BACK");
}
