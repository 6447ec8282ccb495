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
  private static final Pattern GLASS_PIN =
      Pattern.compile("(?i)(?:(?:PIN|PAD|NO)[ ._-]{0,2})?([0-9]{1,3})(?:\\.0)?");
  private static final Pattern COMMON =
      Pattern.compile(
          "(?i)(?:([0-9]{1,3})[ :/(-]{1,3})?(?:COM|COMMON|BP)[ ._-]?([0-9]{1,2}|[A-H])"
              + "(?:[ :/(]{1,3}(?:PIN ?)?([0-9]{1,3}))?\\)?");
  private static final int LONGEST = 24;

  /** The kinds of label, each pin's with the headings that it may meet. */
  enum Kind {
    S,
    /** A pin by the glass maker's own number. */
    GLASS,
    KS,
    P,
    COM,
    KI,
    OUTPUT,
    ACCESSORY,
    SHAPE;

    /** Returns whether a kind of pin may stand across from this kind of heading. */
    boolean meets(Kind pin) {
      return switch (this) {
        case COM, ACCESSORY -> pin == S || pin == GLASS;
        case KI -> pin == KS;
        case OUTPUT -> pin == P;
        case S, GLASS, KS, P, SHAPE -> false;
      };
    }

    boolean isPin() {
      return this == S || this == GLASS || this == KS || this == P;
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

  /** Reads a glass's own pin, such as {@code 7} or {@code Pin 7}. */
  static Optional<Label> glassPin(String cell) {
    Matcher pin = GLASS_PIN.matcher(cell);
    return pin.matches()
        ? Optional.of(new Label(Kind.GLASS, Integer.parseInt(pin.group(1))))
        : Optional.empty();
  }

  /** Reads a common as makers print it, such as {@code COM0}, {@code BP1} or {@code 10 - COM1}. */
  static Optional<Label> common(String cell) {
    Matcher common = COMMON.matcher(cell);
    if (!common.matches()) {
      return Optional.empty();
    }
    char first = Character.toUpperCase(common.group(2).charAt(0));
    return Optional.of(
        new Label(Kind.COM, first >= 'A' ? first - 'A' + 1 : Integer.parseInt(common.group(2))));
  }

  /** Returns the pin that is printed with a common: 10 for {@code COM1 (10)}. */
  static Optional<Label> pinOfCommon(String cell) {
    Matcher common = COMMON.matcher(cell);
    return common.matches()
        ? Optional.ofNullable(common.group(1) == null ? common.group(3) : common.group(1))
            .flatMap(Label::glassPin)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return (kind == Kind.GLASS ? "pin " : kind.name()) + number;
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
