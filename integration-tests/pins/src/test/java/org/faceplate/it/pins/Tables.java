package org.faceplate.it.pins;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Options for made-up panels of 7-segment digits on an LC75854. */
final class Tables {
  static final String FOUR_KEYS = "pin,KI1,KI2,KI3,KI4\nKS6,UP,DOWN,ENTER,BACK\n";
  static final String KNOB = "pin,KI1,KI2,KI3\nKS6,UP,DOWN,ENTER\n";
  static final String DIGIT_KEYS =
      "pin,KI1,KI2,KI3,KI4,KI5\nKS4,1,2,3,4,5\nKS5,6,7,8,9,0\nKS6,UP,DOWN,ENTER,BACK,MINUS\n";

  private Tables() {}

  /** Returns a panel with a main field, and a field {@code label} unless that has no digits. */
  static String digits(int main, boolean points, int label, String keys) {
    StringBuilder csv = new StringBuilder("pin,COM1,COM2,COM3,COM4\n");
    for (int i = 0; i < main + label; i++) {
      String at = i < main ? "main:" + (i + 1) : "label:" + (i - main + 1);
      csv.append(
          "S%d,@A,@F,@E,@D\nS%d,@B,@G,@C,%s\n"
              .formatted(7 + 2 * i, 8 + 2 * i, points ? "@DP" : "")
              .replace("@", at));
    }
    try {
      return "panel=" + Rig.file(csv + "\n" + keys);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
