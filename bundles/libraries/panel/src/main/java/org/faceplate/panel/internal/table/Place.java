package org.faceplate.panel.internal.table;

/**
 * A cell of a table, for messages.
 *
 * @param source the file
 * @param line counted from 1
 * @param column counted from 0
 */
public record Place(String source, long line, int column) {
  /** Returns the cell as a spreadsheet names it, such as {@code C7}. */
  public String cell() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString() + line;
  }

  /** Returns a fault at this cell. */
  public String fault(String why) {
    return source + ":" + line + ": cell " + cell() + ": " + why;
  }
}
