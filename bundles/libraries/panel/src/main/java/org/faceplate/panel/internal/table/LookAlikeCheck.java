package org.faceplate.panel.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;

/** Warns of strokes that were typed with Cyrillic, Greek or full-width twins of Latin letters. */
final class LookAlikeCheck {
  private static final String TWINS = "АВСЕНКМΑΒΕΗΚΜΝ";
  private static final String LATIN = "ABCEHKMABEHKMN";
  private static final Pattern STROKE = Pattern.compile("([0-9]{1,3})(" + Stroke.NAME + ")");

  /** With this many strokes, a number that has no Latin cell is a character all the same. */
  private static final int FEWEST_STROKES = 5;

  private record Twin(Segment icon, Position position, String stroke) {}

  private final Survey survey;

  LookAlikeCheck(Survey survey) {
    this.survey = survey;
  }

  void run() {
    List<Twin> all = survey.doubtfulIcons().stream().flatMap(icon -> twin(icon).stream()).toList();
    List<Twin> found = all.stream().filter(twin -> isMissing(twin, all)).toList();
    if (found.isEmpty()) {
      return;
    }
    for (Twin twin : found) {
      survey.shapes.merge(twin.position, Stroke.shape(twin.stroke), (a, b) -> a | b);
    }
    survey.explain(found.stream().map(Twin::icon).toList());
    survey.warnings.add(
        found.get(0).icon.place(),
        Warnings.some(found.stream().map(twin -> twin.icon.text()).toList())
            + (found.size() == 1 ? " is" : " are")
            + " not plain Latin, and so no stroke; retype such cells, or add:",
        found.stream()
            .map(twin -> Warnings.row(twin.icon.text(), twin.position.cell(twin.stroke)))
            .toList());
  }

  private boolean isMissing(Twin twin, List<Twin> all) {
    Long shape = survey.shapes.get(twin.position);
    return shape == null
        ? all.stream().filter(other -> other.position.equals(twin.position)).count()
            >= FEWEST_STROKES
        : (shape & Stroke.shape(twin.stroke)) == 0;
  }

  private Optional<Twin> twin(Segment icon) {
    String latin = Names.upper(Normalizer.normalize(icon.text(), Normalizer.Form.NFKC));
    for (int i = 0; i < TWINS.length(); i++) {
      latin = latin.replace(TWINS.charAt(i), LATIN.charAt(i));
    }
    Matcher stroke = STROKE.matcher(latin);
    if (latin.equals(Names.upper(icon.text())) || !stroke.matches()) {
      return Optional.empty();
    }
    Position printed = new Position(Picture.MAIN, Integer.parseInt(stroke.group(1)));
    return Optional.of(new Twin(icon, survey.renames.position(printed), stroke.group(2)));
  }
}
