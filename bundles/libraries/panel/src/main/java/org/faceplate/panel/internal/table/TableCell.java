package org.faceplate.panel.internal.table;

import java.util.regex.Pattern;

/**
 * One filled cell, with what its row and its column say of it.
 *
 * @param heading the common, the KI pin, or the kind of table
 * @param pin the pin; in a table of glyphs, its number is the code point
 */
record TableCell(Label heading, Label pin, String text, Place place) {
  private static final Pattern NOT_CONNECTED = Pattern.compile("(?i)|\\p{Pd}+|N[./]?C\\.?|/");

  static boolean meansNothing(String text) {
    return NOT_CONNECTED.matcher(text).matches();
  }

  boolean isUnconnected() {
    return meansNothing(text);
  }

  boolean isSegment() {
    return heading.kind() == Label.Kind.COM || heading.kind() == Label.Kind.ACCESSORY;
  }

  boolean isKey() {
    return heading.kind() == Label.Kind.KI;
  }

  TableCell with(String otherText) {
    return new TableCell(heading, pin, otherText, place);
  }
}
