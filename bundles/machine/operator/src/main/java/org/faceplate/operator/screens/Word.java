package org.faceplate.operator.screens;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.operator.plan.Operation;
import org.faceplate.operator.plan.TagView;

/**
 * What must stay together on the glass: a word, a value, or the dashes in a value's place.
 *
 * @param number the exact value if it is one, and NaN for dashes
 * @param style its decimals and its unit
 */
record Word(String text, Optional<Number> number, NumberStyle style) {
  static final Word DASHES = new Word("--", Optional.of(Double.NaN), NumberStyle.NATURAL);

  private static final int LONGEST_TEXT = 200;

  /** A float has many more, which would only crowd the label out. */
  private static final int NATURAL_DIGITS = 6;

  static Word plain(String text) {
    return new Word(text, Optional.empty(), NumberStyle.NATURAL);
  }

  /** Returns a tag's value as it is now. */
  static Word of(TagView view, Machine machine, Operation operation) {
    return machine
        .tag(view.tag())
        .flatMap(tag -> tag.read().value().map(value -> of(value, tag.info(), view, operation)))
        .orElse(DASHES);
  }

  /** Cuts a text that no one would wait for, and never within a number. */
  static String bounded(String text) {
    return text.length() <= LONGEST_TEXT
        ? text
        : text.substring(0, LONGEST_TEXT).replaceFirst("[-+0-9.,:]*$", "") + "...";
  }

  boolean isDashes() {
    return equals(DASHES);
  }

  /** Fills a field. A number keeps to the rules for numbers, and so is rounded but never cut. */
  void draw(Picture picture, String field) {
    number.ifPresentOrElse(
        value -> picture.number(field, value, style), () -> picture.text(field, text));
  }

  private static Word of(Object value, TagInfo tag, TagView view, Operation operation) {
    Optional<String> state = tag.stateOf(value);
    if (state.isPresent()) {
      return plain(bounded(state.get()));
    } else if (value instanceof Boolean on) {
      return plain(operation.word(on ? "ON" : "OFF"));
    } else if (value instanceof BigDecimal exact) {
      int decimals = view.decimals().orElse(tag.decimals().orElse(naturalDecimals(exact)));
      return new Word(
          exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
          Optional.of(exact),
          NumberStyle.decimals(decimals).withUnit(view.unit().orElse(tag.unit())));
    }
    return plain(bounded(value.toString()));
  }

  private static int naturalDecimals(BigDecimal value) {
    return Math.max(
        0, Math.min(9, value.round(new MathContext(NATURAL_DIGITS)).stripTrailingZeros().scale()));
  }
}
