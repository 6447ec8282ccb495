package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a row or a column, such as {@code S7} or {@code COM2}.
 *
 * @param kind what it names
 * @param number its number; 0 for the kinds that have none
 */
record Label(Kind kind, int number) {
  private static final Pattern NUMBERED = Pattern.compile("(SEG|S|COM|KS|KI|P)[ _-]?([0-9]{1,4})");
  private static final int LONGEST = 24;

  /** The kinds of label, each pin's with the headings that it may meet. */
  enum Kind {
    S,
    KS,
    P,
    COM,
    KI,
    OUTPUT,
    ACCESSORY,
    SHAPE;

    /** Returns the kind of pin that stands across from this kind of heading. */
    Optional<Kind> pins() {
      return switch (this) {
        case COM, ACCESSORY -> Optional.of(S);
        case KI -> Optional.of(KS);
        case OUTPUT -> Optional.of(P);
        case S, KS, P, SHAPE -> Optional.empty();
      };
    }

    boolean isPin() {
      return this == S || this == KS || this == P;
    }
  }

  /** Returns what a cell names: two things for {@code KS1/S40}, and none if it is no label. */
  static List<Label> all(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return List.of();
    }
    List<Label> labels = new ArrayList<>();
    for (String part : cell.toUpperCase(Locale.ROOT).split("/", -1)) {
      Optional<Label> label = one(part.strip());
      if (label.isEmpty()) {
        return List.of();
      }
      labels.add(label.get());
    }
    return labels;
  }

  /** Returns what a cell names as a heading: COM4 for {@code COM4/S39}. */
  static Optional<Label> heading(String cell) {
    return all(cell).stream().filter(label -> !label.kind.isPin()).findFirst();
  }

  static boolean isPin(String cell) {
    return all(cell).stream().anyMatch(label -> label.kind.isPin());
  }

  private static Optional<Label> one(String part) {
    Matcher numbered = NUMBERED.matcher(part);
    if (numbered.matches()) {
      return Optional.of(
          new Label(
              Kind.valueOf(numbered.group(1).replace("SEG", "S")),
              Integer.parseInt(numbered.group(2))));
    }
    return switch (part) {
      case "OUTPUT", "OUTPUTS" -> Optional.of(new Label(Kind.OUTPUT, 0));
      case "ACCESSORY" -> Optional.of(new Label(Kind.ACCESSORY, 0));
      case "SHAPE" -> Optional.of(new Label(Kind.SHAPE, 0));
      default -> Optional.empty();
    };
  }
}
