package org.faceplate.api.screen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;

/** How the supplied dialogs use a panel's fields and keys. */
final class Fields {
  private static final String LABEL = "label";

  private Fields() {}

  /** Returns the field for labels: the one called {@code label}, or else the widest after main. */
  static Optional<String> second(Face face) {
    return face.fields().entrySet().stream()
        .skip(1)
        .filter(field -> field.getValue() > 1)
        .max(
            Comparator.comparing((Map.Entry<String, Integer> field) -> field.getKey().equals(LABEL))
                .thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getKey);
  }

  static boolean hasDigitKeys(Face face) {
    return IntStream.range(0, 10).mapToObj(Integer::toString).allMatch(face.keys()::contains);
  }

  static Picture dashes(Picture picture) {
    return picture.number(Double.NaN);
  }

  /** Shows a label and a value in two fields, or else in one, where they scroll if they must. */
  static void labelled(Picture picture, String label, String value) {
    second(picture.face())
        .ifPresentOrElse(
            field -> picture.text(field, label).text(value),
            () -> picture.text((label + " " + value).strip()));
  }

  /** The same for a number, which keeps to the rules for numbers wherever it has room. */
  static void labelled(Picture picture, String label, double value, NumberStyle style) {
    Optional<String> second = second(picture.face());
    if (second.isPresent()) {
      picture.text(second.get(), label).number(value, style);
      return;
    }
    if (!Double.isFinite(value)) {
      labelled(picture, label, "--");
      return;
    }
    BigDecimal exact = Decimals.of(value);
    String number =
        exact
            .setScale(style.decimals().orElse(Math.max(0, exact.scale())), RoundingMode.HALF_UP)
            .toPlainString();
    if (label.isEmpty()
        || picture.context().fits(Picture.MAIN, label + " " + number + style.unit())) {
      picture.number(value, style.withLabel(label));
    } else {
      // Seven segments can make a unit look like a digit, and so a blank parts them.
      labelled(picture, label, number + " " + style.unit());
    }
  }
}
