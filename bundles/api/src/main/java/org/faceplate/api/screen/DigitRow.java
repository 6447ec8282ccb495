package org.faceplate.api.screen;

import java.math.BigDecimal;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;

/** The digits in which a number is set one by one: as many of a range's as a glass can show. */
record DigitRow(int whole, int decimals, boolean signed, PictureContext panel) {
  static DigitRow of(Steps steps, PictureContext panel) {
    BigDecimal widest = steps.min.abs().max(steps.max.abs());
    int whole =
        Math.max(1, Math.min(panel.face().characters(), widest.precision() - widest.scale()));
    int decimals = Math.min(steps.decimals, panel.face().characters());
    while (decimals > 0
        && !panel.showsExactly(
            Picture.MAIN, ones(whole, decimals), NumberStyle.decimals(decimals))) {
      decimals--;
    }
    return new DigitRow(whole, decimals, steps.min.signum() < 0, panel);
  }

  boolean holds(BigDecimal value) {
    return value.abs().compareTo(BigDecimal.TEN.pow(whole)) < 0
        && value.stripTrailingZeros().scale() <= decimals
        && panel.showsExactly(Picture.MAIN, value, style());
  }

  /** Returns the last place of the cursor, which is the sign where there can be one. */
  int lastPlace(BigDecimal value) {
    return whole + decimals - (value.signum() < 0 || (signed && value.signum() > 0) ? 0 : 1);
  }

  BigDecimal turn(BigDecimal value, int cursor, int direction) {
    if (cursor >= whole + decimals) {
      return value.negate();
    }
    BigDecimal place = BigDecimal.ONE.scaleByPowerOfTen(whole - 1 - cursor);
    int digit = value.abs().divideToIntegralValue(place).remainder(BigDecimal.TEN).intValue();
    int change = Math.floorMod(digit + direction, 10) - digit;
    BigDecimal size = value.abs().add(place.multiply(BigDecimal.valueOf(change)));
    return value.signum() < 0 ? size.negate() : size;
  }

  void draw(Picture picture, BigDecimal value, int cursor) {
    int fromRight = whole + decimals - 1 - cursor;
    picture.number(value, style());
    if (fromRight < 0) {
      picture.blink(Picture.MAIN, true);
    } else {
      picture.blinkDigits(Picture.MAIN, fromRight, fromRight + 1);
    }
  }

  private NumberStyle style() {
    return NumberStyle.decimals(decimals).withZeros(whole);
  }

  private static BigDecimal ones(int whole, int decimals) {
    return new BigDecimal("1".repeat(whole + decimals)).movePointLeft(decimals);
  }
}
