package org.faceplate.mqtt.command;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * What a screen shows: its number if it has one, which is NaN for dashes, and otherwise its text.
 */
public record Drawing(
    String field,
    String text,
    Optional<Number> number,
    NumberStyle style,
    boolean blink,
    List<String> icons,
    Map<String, Double> bars) {

  /** Makes its edits to a picture. */
  public void drawOn(Picture picture) {
    number.ifPresentOrElse(
        value -> picture.number(field, value, style), () -> picture.text(field, text));
    picture.blink(field, blink);
    icons.forEach(icon -> picture.icon(icon, true));
    bars.forEach(picture::bar);
  }

  /** Refuses a drawing that names something which the panel lacks. */
  public void check(Face face) throws Refusal {
    if (!field.equalsIgnoreCase(Picture.MAIN) || face.fields().isEmpty()) {
      checkNames("field", List.of(field), face.fields().keySet());
    }
    checkNames("icon", icons, face.icons());
    checkNames("bar", bars.keySet(), face.bars().keySet());
  }

  /** Refuses any name that is not among a panel's names of one kind, in any case. */
  public static void checkNames(String kind, Collection<String> names, Collection<String> known)
      throws Refusal {
    for (String name : names) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new Refusal(
            "the panel has no %s %s; %s"
                .formatted(
                    kind,
                    Refusal.quote(name),
                    known.isEmpty()
                        ? "name one in its panel table"
                        : "use " + Settings.alternatives(known)));
      }
    }
  }
}
