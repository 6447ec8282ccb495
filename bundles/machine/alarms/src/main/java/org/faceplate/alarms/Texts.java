package org.faceplate.alarms;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Bounds what callers hand in, since the journal's size is counted in records. */
final class Texts {
  private Texts() {}

  /** Returns at most that many characters, as they will read after a restart. */
  static String cut(String text, int most) {
    String kept = text.length() <= most ? text : text.substring(0, most - 3) + "...";
    // Half a surrogate pair has no place in UTF-8.
    return new String(kept.getBytes(UTF_8), UTF_8);
  }
}
