package org.faceplate.api.screen;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.display.TextStyle;
import org.jspecify.annotations.Nullable;

/**
 * Lets the operator type a number on the keys {@code 0} to {@code 9}, or set it digit by digit.
 *
 * <p>Typing: a key called {@code POINT} or {@code .} begins the decimals. On a panel without one,
 * digits move in from the right, past the point. {@code MINUS} or {@code -} changes the sign, and
 * BACK deletes a digit.
 *
 * <p>Digit by digit: UP and DOWN change the blinking digit, and ENTER and BACK move between digits.
 * If the range goes below zero, the sign comes last.
 *
 * <p>A number outside the range or off its steps is not confirmed; the glass names the limit.
 */
public class NumberEntry extends Entry<Double> {
  private static final Set<String> POINT = Set.of("POINT", ".");
  private static final Set<String> MINUS = Set.of("MINUS", "-");
  private static final int UNTOUCHED = -1;

  /**
   * What is being edited.
   *
   * @param typed the keys so far; empty unless the number is being typed
   * @param cursor the blinking digit from the left, while the number is set digit by digit
   */
  private record State(@Nullable BigDecimal value, String typed, int cursor) {}

  /** The limit that a number broke, which is shown until the next key. */
  private record Limit(String word, String plainer, BigDecimal value) {}

  private final Steps steps;
  private volatile State opened = new State(null, "", UNTOUCHED);
  private volatile State state = opened;
  private volatile @Nullable Limit broken;

  /** Creates a closed entry. */
  public NumberEntry(MenuKeys keys, ValueEntry.Range range, Setting<Double> setting) {
    super(keys, setting);
    steps = new Steps(range);
  }

  @Override
  protected final void startEditing(Optional<Double> start) {
    opened = new State(start.map(Decimals::of).orElse(null), "", UNTOUCHED);
    state = opened;
    broken = null;
  }

  @Override
  protected final Object drawEditing(Picture picture) {
    PictureContext panel = picture.context();
    State now = state;
    Limit limit = broken;
    BigDecimal value = now.value;
    if (limit != null) {
      String number = limit.value.stripTrailingZeros().toPlainString();
      picture.text(word(panel, limit.word, limit.plainer) + " " + number);
      return PLAIN;
    }
    DigitRow row = DigitRow.of(steps, panel);
    int cursor = cursor(now, row, panel);
    if (value != null && cursor != UNTOUCHED && row.holds(value)) {
      row.draw(picture, value, cursor);
    } else if (value != null && !now.typed.isEmpty() && steps.isExactOn(panel, value)) {
      drawTyped(picture, now.typed, value);
    } else if (!steps.draw(picture.blink(Picture.MAIN, true), value)) {
      return PLAIN;
    }
    return now;
  }

  @Override
  protected final void onEditingInput(DialogInput input) {
    if (broken != null) {
      broken = null;
      state = state.typed.isEmpty() ? new State(state.value, "", 0) : opened;
      if (input.digit().isEmpty()) {
        return;
      }
    }
    State now = state;
    PictureContext panel = input.panel().orElse(null);
    if (panel == null) {
      super.onEditingInput(input);
      return;
    }
    DigitRow row = DigitRow.of(steps, panel);
    int cursor = cursor(now, row, panel);
    switch (input.kind()) {
      case OTHER -> type(now.typed, input, panel);
      case UP, DOWN -> turn(now, row, cursor, input.direction());
      case BACK -> back(now, panel);
      case ENTER -> {
        if (now.value != null && cursor != UNTOUCHED && cursor < row.lastPlace(now.value)) {
          state = new State(now.value, "", cursor + 1);
        } else {
          confirm(now, input);
        }
      }
    }
  }

  /** A panel without digit keys begins at the first digit. */
  private static int cursor(State now, DigitRow row, PictureContext panel) {
    if (now.value == null || !now.typed.isEmpty() || !row.holds(now.value)) {
      return UNTOUCHED;
    }
    return Fields.hasDigitKeys(panel.face()) ? now.cursor : Math.max(0, now.cursor);
  }

  private void drawTyped(Picture picture, String typed, BigDecimal value) {
    if (typed.equals("-")) {
      picture.text(Picture.MAIN, typed, TextStyle.RIGHT);
    } else {
      // A point that has just been typed shows as .0, since a number cannot end in one.
      picture.number(value, typed.endsWith(".") ? 1 : value.scale());
    }
  }

  private void type(String typed, DialogInput input, PictureContext panel) {
    String key = input.event().key();
    String next;
    if (input.digit().isPresent()) {
      next = typed.replaceFirst("^(-?)0$", "$1") + key;
    } else if (POINT.contains(key) && steps.decimals > 0 && !typed.contains(".")) {
      next = typed + ".";
    } else if (MINUS.contains(key) && steps.min.signum() < 0) {
      next = typed.startsWith("-") ? typed.substring(1) : "-" + typed;
    } else {
      return;
    }
    BigDecimal value = parse(next, panel);
    if (value.scale() <= steps.decimals && steps.isExactOn(panel, value)) {
      state = next.isEmpty() ? opened : new State(value, next, UNTOUCHED);
    }
  }

  private BigDecimal parse(String typed, PictureContext panel) {
    BigDecimal value =
        new BigDecimal(typed.startsWith("-") ? "-0" + typed.substring(1) : "0" + typed);
    return typed.contains(".") || !Collections.disjoint(POINT, panel.face().keys())
        ? value
        : value.movePointLeft(DigitRow.of(steps, panel).decimals());
  }

  private void turn(State now, DigitRow row, int cursor, int direction) {
    if (now.value != null && row.holds(now.value)) {
      BigDecimal next = cursor == UNTOUCHED ? now.value : row.turn(now.value, cursor, direction);
      state = new State(row.holds(next) ? next : now.value, "", Math.max(0, cursor));
    } else {
      state = new State(steps.first(row::holds).orElse(now.value), "", 0);
    }
  }

  private void back(State now, PictureContext panel) {
    if (!now.typed.isEmpty()) {
      String rest = now.typed.substring(0, now.typed.length() - 1);
      state = rest.isEmpty() ? opened : new State(parse(rest, panel), rest, UNTOUCHED);
    } else if (now.cursor > 0) {
      state = new State(now.value, "", now.cursor - 1);
    } else {
      close();
    }
  }

  private void confirm(State now, DialogInput input) {
    BigDecimal value = now.value;
    if (value == null || (now.equals(opened) && !(steps.contains(value) && input.saw(now)))) {
      super.onEditingInput(input);
    } else if (value.compareTo(steps.min) < 0) {
      broken = new Limit("MIN", "LO", steps.min);
    } else if (value.compareTo(steps.max) > 0) {
      broken = new Limit("MAX", "HI", steps.max);
    } else if (!steps.contains(value)) {
      broken = new Limit("STEP", "STEP", steps.step);
    } else if (input.saw(now) && !now.typed.equals("-")) {
      saveEdited(value.doubleValue());
    }
  }
}
