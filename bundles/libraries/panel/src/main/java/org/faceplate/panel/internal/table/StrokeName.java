package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;

/** A cell that has the form of a stroke, such as {@code 3Q}, in whatever lettering. */
record StrokeName(Position position, List<String> letters) {
  static final String LETTER = "[A-Z]{1,7}[12]?";

  private static final String FIELD = "(?:" + MeaningParser.NAME + ":)?";
  private static final Pattern OURS = Pattern.compile(FIELD + "([0-9]{1,3})?_?(" + LETTER + ")");
  private static final Pattern PUNCTUATION = Pattern.compile(FIELD + "(DP|COL)[_-]?([0-9]{1,3})");

  /** Reads a cell. A maker may also write {@code 1-A}, and tie strokes as in {@code 1B/1C}. */
  static Optional<StrokeName> parse(String cell, boolean makers) {
    String text = MeaningParser.normal(cell);
    if (makers) {
      text = text.replaceAll("(?<=[0-9])_?\\p{Pd}_?", "").replaceAll("_?[/,&]_?", "+");
    }
    Position position = null;
    List<String> letters = new ArrayList<>();
    for (String part : text.split("\\+", -1)) {
      Matcher stroke = OURS.matcher(part);
      if (!stroke.matches() || (position == null && stroke.group(2) == null)) {
        return Optional.empty();
      }
      String field = position == null ? Picture.MAIN : position.field();
      Position own =
          new Position(
              stroke.group(1) == null ? field : Names.lower(stroke.group(1)),
              stroke.group(2) == null && position != null
                  ? position.number()
                  : Integer.parseInt(stroke.group(2)));
      if (position != null && !position.equals(own)) {
        return Optional.empty();
      }
      position = own;
      letters.add(stroke.group(3));
    }
    return Optional.ofNullable(position).map(found -> new StrokeName(found, letters));
  }

  /** Reads {@code DP1} or {@code COL2}. */
  static Optional<StrokeName> punctuation(String cell, String usualField) {
    Matcher mark = PUNCTUATION.matcher(MeaningParser.normal(cell));
    if (!mark.matches()) {
      return Optional.empty();
    }
    String field = mark.group(1) == null ? usualField : Names.lower(mark.group(1));
    return Optional.of(
        new StrokeName(
            new Position(field, Integer.parseInt(mark.group(3))), List.of(mark.group(2))));
  }
}
