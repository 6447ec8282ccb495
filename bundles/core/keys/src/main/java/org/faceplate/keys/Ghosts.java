package org.faceplate.keys;

import java.util.Set;
import org.faceplate.api.keys.Keypad;

/** Finds the keys of a scan that may not be real. */
final class Ghosts {
  private Ghosts() {}

  /**
   * Returns whether a key is a corner of a rectangle of keys. Without diodes, any three corners
   * close the fourth, so nothing tells which of them are pressed.
   */
  static boolean isDoubtful(Keypad.Key key, Set<Keypad.Key> down) {
    return down.stream()
        .filter(opposite -> opposite.row() != key.row() && opposite.column() != key.column())
        .anyMatch(
            opposite ->
                isDown(key.row(), opposite.column(), down)
                    && isDown(opposite.row(), key.column(), down));
  }

  private static boolean isDown(int row, int column, Set<Keypad.Key> down) {
    return down.stream().anyMatch(key -> key.row() == row && key.column() == column);
  }
}
