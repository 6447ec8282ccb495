package org.faceplate.panel.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;

/** The grammar of a segment's cell. */
final class MeaningParser {
  static final int LONGEST_NAME = 64;

  static final String NAME = "(\\p{L}[\\p{L}\\p{N}_-]*)";
  private static final Pattern STROKE =
      Pattern.compile("(?:" + NAME + ":)?([0-9]{1,3})?_?(" + Stroke.NAME + ")");
  private static final Pattern SPACED_JOINT = Pattern.compile("_*([:+])_*");
  private static final Pattern STEP = Pattern.compile(NAME + ":([0-9]{1,3})");
  private static final Pattern SIGN = Pattern.compile(NAME + ":SIGN");
  private static final Pattern MANGLED =
      Pattern.compile("#[A-Z/0]+[?!]?|[0-9]+:00(:00)?(_[AP]M)?|[0-9.,]+E[+-][0-9]+");

  private MeaningParser() {}

  static boolean fits(String cell) {
    return cell.length() <= LONGEST_NAME && !cell.contains("\n");
  }

  /** Returns a cell in capitals, without spaces around a colon or a plus. */
  static String normal(String cell) {
    return SPACED_JOINT.matcher(Names.upper(cell)).replaceAll("$1");
  }

  /** Returns whether a cell says of itself that it is an icon. */
  static boolean isIcon(String cell) {
    return fits(cell) && normal(cell).startsWith("ICON:") && !normal(cell).equals("ICON:");
  }

  static Meaning strokes(Position position, long shape) {
    return position.number() == 0
        ? new Meaning.Nonsense(
            "counts from 0; characters count from 1, at the left, so add a block name,means with a"
                + " row like 0-3,1-4")
        : new Meaning.Strokes(position.field(), position.number(), shape);
  }

  static Meaning parse(String cell) {
    if (!fits(cell)) {
      return new Meaning.Nonsense(
          "is too long for a name; keep to "
              + LONGEST_NAME
              + " characters on one line, and look for a quote that is not closed");
    }
    String text = normal(cell);
    if (isIcon(cell)) {
      return new Meaning.Icon(text.substring("ICON:".length()));
    }
    if (MANGLED.matcher(text).matches()) {
      return new Meaning.Nonsense(
          "looks like a spreadsheet's conversion; format the cells as text and type it again");
    }
    Matcher sign = SIGN.matcher(text);
    if (sign.matches()) {
      return new Meaning.Sign(Names.lower(sign.group(1)));
    }
    Matcher step = STEP.matcher(text);
    if (step.matches()) {
      int number = Integer.parseInt(step.group(2));
      return number == 0
          ? new Meaning.Nonsense("counts from 0; a bar's steps count from 1")
          : new Meaning.Step(Names.lower(step.group(1)), number);
    }
    String[] parts = text.split("\\+", -1);
    Matcher first = STROKE.matcher(parts[0]);
    if (first.matches() && first.group(2) != null) {
      return tied(first, parts);
    }
    return text.contains(":")
        ? new Meaning.Nonsense(
            "is neither a stroke like clock:3A nor a step like level:2; for an icon, write icon:"
                + " before it")
        : new Meaning.Icon(text);
  }

  private static Meaning tied(Matcher first, String[] parts) {
    String field = first.group(1) == null ? Picture.MAIN : Names.lower(first.group(1));
    int character = Integer.parseInt(first.group(2));
    long shape = 0;
    for (String part : parts) {
      Matcher stroke = STROKE.matcher(part);
      if (!stroke.matches()
          || (stroke.group(1) != null && !Names.lower(stroke.group(1)).equals(field))
          || (stroke.group(2) != null && Integer.parseInt(stroke.group(2)) != character)) {
        return new Meaning.Nonsense(
            "ties things that are not strokes of one character; write it like 1J+1M, or give the"
                + " cell one icon's name");
      }
      shape |= Stroke.shape(stroke.group(3));
    }
    return strokes(new Position(field, character), shape);
  }
}
