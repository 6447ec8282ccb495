package org.faceplate.operator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up panels, each with the icons, the bar and the outputs of the example file. */
enum Glasses {
  MATRIX,
  FOURTEEN,
  FOUR_DIGITS,
  /** Four digits with no point. */
  POINTLESS,
  /** Four digits, and a field of four characters for labels. */
  LABELLED;

  static final String KEYS = "KS6,UP,DOWN,ENTER,BACK,\n";
  static final String KNOB = "KS6,UP,DOWN,ENTER,,\n";
  static final String DIGIT_KEYS = "KS4,1,2,3,4,5\nKS5,6,7,8,9,0\n" + KEYS;

  String chip() {
    return this == MATRIX ? "lc75817" : "lc75854";
  }

  String table(String keys) {
    return segments()
        + "\npin,KI1,KI2,KI3,KI4,KI5\n"
        + keys
        + "\npin,output\nP1,BACKLIGHT\nP2,BUZZER\n";
  }

  private String segments() {
    if (this == MATRIX) {
      return """
      pin,accessory
      S1,HEAT
      S6,ALARM
      S51,level:1
      S52,level:2
      S53,level:3
      S54,level:4
      """;
    }
    List<String> rows = new ArrayList<>(List.of("HEAT,ALARM,,", "level:1,level:2,level:3,level:4"));
    String fourteen = "#F,#E,#D, #H,#G1,#L,#M #J,#K,#G2,#N #A,#B,#C,#DP";
    if (this == FOURTEEN) {
      add(rows, "", 8, fourteen);
    } else {
      add(rows, "", 4, this == POINTLESS ? "#F,#G,#E,#D #A,#B,#C," : "#F,#G,#E,#D #A,#B,#C,#DP");
    }
    if (this == LABELLED) {
      add(rows, "label:", 4, fourteen);
    }
    return IntStream.range(0, rows.size())
        .mapToObj(i -> "S" + (i + 3) + "," + rows.get(i) + "\n")
        .collect(joining("", "pin,COM1,COM2,COM3,COM4\n", ""));
  }

  private static void add(List<String> rows, String field, int characters, String pins) {
    for (int character = 1; character <= characters; character++) {
      rows.addAll(List.of(pins.replace("#", field + character).split(" ")));
    }
  }
}
