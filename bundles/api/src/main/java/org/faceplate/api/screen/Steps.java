package org.faceplate.api.screen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.jspecify.annotations.Nullable;

/** The values of a range, in decimal arithmetic, and those of them that a glass can show. */
final class Steps {
  /** How many neighbours are tried one by one, before only round and wide values are. */
  private static final int NEIGHBOURS = 100;

  private static final int WIDEST_FIELD = 18;

  final BigDecimal min;
  final BigDecimal max;
  final BigDecimal step;
  final int decimals;
  private final String unit;

  Steps(ValueEntry.Range range) {
    min = Decimals.of(range.min());
    step = Decimals.of(range.step());
    max = snap(Decimals.of(range.max()), RoundingMode.FLOOR);
    decimals = Math.max(0, Math.max(min.scale(), step.scale()));
    unit = range.unit();
  }

  boolean contains(BigDecimal value) {
    return value.compareTo(min) >= 0
        && value.compareTo(max) <= 0
        && value.subtract(min).remainder(step).signum() == 0;
  }

  /** Returns the range's style, with more decimals for a value that is off the steps. */
  NumberStyle style(BigDecimal value) {
    return NumberStyle.decimals(Math.max(decimals, value.stripTrailingZeros().scale()))
        .withUnit(unit);
  }

  boolean isExactOn(PictureContext panel, BigDecimal value) {
    return panel.showsExactly(Picture.MAIN, value, style(value));
  }

  /** Draws a value exactly and returns true, or else draws dashes. */
  boolean draw(Picture picture, @Nullable BigDecimal value) {
    if (value != null && isExactOn(picture.context(), value)) {
      picture.number(value, style(value));
      return true;
    }
    Fields.dashes(picture);
    return false;
  }

  /** Returns the lowest value that is on offer. */
  Optional<BigDecimal> first(Predicate<BigDecimal> offered) {
    return next(min.subtract(step), 1, offered);
  }

  /** Returns the value on offer that is some steps away, or the last one in that direction. */
  Optional<BigDecimal> next(BigDecimal from, int steps, Predicate<BigDecimal> offered) {
    BigDecimal way = BigDecimal.valueOf(Integer.signum(steps));
    RoundingMode onwards = steps > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    RoundingMode back = steps > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
    BigDecimal target =
        snap(from, back).add(step.multiply(BigDecimal.valueOf(steps))).max(min).min(max);
    Predicate<BigDecimal> shortOfTarget =
        value -> value.subtract(target).multiply(way).signum() < 0;
    return candidates(target, onwards)
        .filter(value -> contains(value) && value.subtract(from).multiply(way).signum() > 0)
        .sorted(
            Comparator.comparing(shortOfTarget::test)
                .thenComparing((BigDecimal value) -> value.subtract(target).abs()))
        .filter(offered)
        .findFirst();
  }

  /** A glass fails on a value's decimals or on its width, so its next one is round or all nines. */
  private Stream<BigDecimal> candidates(BigDecimal target, RoundingMode onwards) {
    List<BigDecimal> values = new ArrayList<>();
    for (int i = -NEIGHBOURS; i <= NEIGHBOURS; i++) {
      values.add(target.add(step.multiply(BigDecimal.valueOf(i))));
    }
    for (int scale = 0; scale <= Math.min(decimals, WIDEST_FIELD); scale++) {
      values.add(target.setScale(scale, onwards));
      for (int digits = 1; digits <= WIDEST_FIELD; digits++) {
        BigDecimal nines = BigDecimal.TEN.pow(digits).subtract(BigDecimal.ONE.movePointLeft(scale));
        values.add(snap(nines, RoundingMode.FLOOR));
        values.add(snap(nines.negate(), RoundingMode.CEILING));
      }
    }
    return values.stream();
  }

  private BigDecimal snap(BigDecimal value, RoundingMode mode) {
    return min.add(step.multiply(value.subtract(min).divide(step, 0, mode)));
  }
}
