package org.faceplate.panel.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;
import org.jspecify.annotations.Nullable;

/** Warns of icons and strokes that look like points, colons and signs. */
final class PunctuationCheck {
  private static final Pattern POINT = named("P|D\\.?P\\.?|DOT|PT|POINT|DEC|DECIMAL|\\.");
  private static final Pattern COLON = named("COL|COLON|CLN|CN");
  private static final Pattern SIGN = named("SIGN|MINUS|NEG|NEGATIVE|−");

  private final Survey survey;
  private final String field;
  private final List<Position> characters;

  PunctuationCheck(Survey survey) {
    this.survey = survey;
    field = survey.mainField();
    characters = survey.characters(field);
  }

  void run() {
    if (!characters.isEmpty()) {
      icons(POINT, Stroke.DP, "point", "so numbers lose their decimals");
      icons(COLON, Stroke.COL, "colon", "so a time has none");
      eighthStroke();
      signs();
    }
  }

  private void icons(Pattern pattern, Stroke mark, String noun, String harm) {
    Map<Segment, Position> found = new LinkedHashMap<>();
    Map<Segment, Optional<Position>> named = new LinkedHashMap<>();
    Set<Segment> numbered = new HashSet<>();
    for (Segment icon : survey.doubtfulIcons()) {
      Matcher name = pattern.matcher(Names.upper(icon.text()));
      if (name.matches()) {
        String number = name.group(1) == null ? name.group(2) : name.group(1);
        named.put(icon, owner(icon, number, mark));
        if (numbered(number).equals(named.get(icon))) {
          numbered.add(icon);
        }
      }
    }
    // If the number of one point is not its character's, that of no other can be trusted.
    boolean byPins =
        mark == Stroke.DP
            && numbered.size() < named.size()
            && survey.haveOwnCharacters(named.keySet());
    named.forEach(
        (icon, owner) ->
            (byPins ? survey.wiredWith(icon) : owner)
                .filter(at -> survey.lacks(at, mark))
                .filter(at -> mark == Stroke.COL || !found.containsValue(at))
                .ifPresent(at -> found.put(icon, at)));
    if (found.isEmpty()) {
      return;
    }
    if (mark == Stroke.DP
        && survey.lacks(characters.get(0), mark)
        && found.keySet().stream().map(Segment::text).distinct().count() == found.size()
        && survey.standBefore(found)) {
      found.replaceAll((icon, at) -> at.previous());
    }
    survey.explain(found.keySet());
    List<String> names = found.keySet().stream().map(Segment::text).distinct().toList();
    survey.warnings.add(
        found.keySet().iterator().next().place(),
        Warnings.some(names)
            + (names.size() == 1
                ? " is read as an icon but looks like a " + noun
                : " are read as icons but look like " + noun + "s")
            + ", "
            + harm
            + "; see in the drawing which character each follows, and add (or, for an"
            + " icon, add "
            + Warnings.row(names.get(0), "icon:" + names.get(0))
            + "):",
        found.keySet().stream().map(icon -> row(icon, found, mark)).toList());
  }

  /** One name can have only one row, so points that share a name go by their pins. */
  private static String row(Segment icon, Map<Segment, Position> found, Stroke mark) {
    boolean shared =
        found.keySet().stream().filter(other -> other.text().equals(icon.text())).count() > 1;
    return Warnings.row(
        icon.text(),
        shared && mark == Stroke.DP
            ? Renames.POINT_OF_ITS_PIN
            : requireNonNull(found.get(icon)).cell(mark.name()));
  }

  private Optional<Position> numbered(@Nullable String number) {
    return Optional.ofNullable(number)
        .map(digits -> survey.renames.position(new Position(field, Integer.parseInt(digits))))
        .filter(survey.shapes::containsKey);
  }

  /** Guesses the character that a mark follows. A colon is wired wherever there is room. */
  private Optional<Position> owner(Segment icon, @Nullable String number, Stroke mark) {
    Optional<Position> numbered = numbered(number);
    if (mark == Stroke.COL) {
      return number != null
          ? numbered
          : Optional.of(characters.get(Math.max(0, characters.size() - 3)))
              .filter(unused -> characters.stream().allMatch(at -> survey.lacks(at, mark)));
    }
    Optional<Position> wired = survey.wiredWith(icon);
    if (number == null) {
      return wired.or(() -> Optional.of(characters.get(Math.max(0, characters.size() - 2))));
    }
    return numbered
        .filter(at -> wired.isEmpty() || Survey.areNeighbours(wired.get(), at))
        .or(() -> wired);
  }

  /** Many makers go on from G to H for the point of a 7-segment digit. */
  private void eighthStroke() {
    boolean onlyH =
        survey.segments.stream()
            .flatMap(segment -> segment.strokeName().stream())
            .flatMap(name -> name.letters().stream())
            .noneMatch(letter -> letter.matches("[I-Z]"));
    survey.segments.stream()
        .filter(segment -> onlyH && !segment.stated() && !survey.renames.hasLetter("H"))
        .filter(segment -> segment.shape() == Stroke.H.mask())
        .filter(segment -> survey.lacks(segment.position().orElseThrow(), Stroke.DP))
        .findFirst()
        .ifPresent(
            segment ->
                survey.warnings.add(
                    segment.place(),
                    segment.text()
                        + " is read as a diagonal, but on seven segments H is usually the point; if"
                        + " it is, add (or, for a diagonal, add H,H):",
                    List.of("H,DP")));
  }

  private void signs() {
    Set<String> signed = new HashSet<>();
    for (Segment segment : survey.segments) {
      if (segment.meaning() instanceof Meaning.Sign sign) {
        signed.add(sign.field());
      }
    }
    for (Segment segment : survey.segments) {
      Optional<Position> bar = segment.position().filter(at -> !segment.stated() && isOnlyABar(at));
      String owner = bar.map(Position::field).orElse(field);
      boolean icon =
          segment.isIconByDefault() && SIGN.matcher(Names.upper(segment.text())).matches();
      if ((icon || bar.isPresent()) && signed.add(owner)) {
        survey.explain(List.of(segment));
        survey.warnings.add(
            segment.place(),
            segment.text()
                + (icon ? " is read as an icon" : " is read as a whole character")
                + " but looks like a minus sign; if it is the sign of "
                + owner
                + ", add (or else add "
                + Warnings.row(segment.text(), (icon ? "icon:" : "") + segment.text())
                + "):",
            List.of(Warnings.row(segment.text(), owner + ":SIGN")));
      }
    }
  }

  private boolean isOnlyABar(Position at) {
    return at.number() == 1
        && survey.shapes.getOrDefault(at, 0L) == Stroke.shape("G")
        && survey.characters(at.field()).size() > 1;
  }

  private static Pattern named(String words) {
    return Pattern.compile("(?:([0-9]{1,3})[-_]?)?(?:" + words + ")(?:[-_]?([0-9]{1,3}))?");
  }
}
