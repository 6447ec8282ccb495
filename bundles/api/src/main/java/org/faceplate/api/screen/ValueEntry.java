package org.faceplate.api.screen;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;

/**
 * Lets the operator step a blinking value through a range, then confirm or cancel it. A held key
 * takes 5 steps at a time after 2 seconds, and 25 after 4.
 */
public non-sealed class ValueEntry extends Dialog {
  /**
   * The values on offer. They are shown with as many decimals as {@code step} or {@code min} has.
   *
   * @param min the lowest
   * @param max the highest
   * @param step the difference between neighbours
   * @param unit shown after the value where there is room; may be empty
   */
  public record Range(double min, double max, double step, String unit) {
    /** Refuses a range that is empty, endless or cannot be stepped through. */
    public Range {
      if (!(min <= max && step > 0 && Double.isFinite(max - min + step))) {
        throw new IllegalArgumentException(
            "cannot step from "
                + min
                + " to "
                + max
                + " by "
                + step
                + "; give finite values with min <= max and step > 0");
      }
    }
  }

  private final BigDecimal min;
  private final BigDecimal max;
  private final BigDecimal step;
  private final NumberStyle style;
  private final DoubleSupplier current;
  private final DoubleConsumer confirm;
  private final AtomicReference<BigDecimal> value;

  /**
   * Creates a closed entry.
   *
   * @param current gives the value to start from, each time it opens
   * @param confirm gets the value when the operator confirms it
   */
  public ValueEntry(MenuKeys keys, Range range, DoubleSupplier current, DoubleConsumer confirm) {
    super(keys);
    this.min = BigDecimal.valueOf(range.min()).stripTrailingZeros();
    this.max = BigDecimal.valueOf(range.max());
    this.step = BigDecimal.valueOf(range.step()).stripTrailingZeros();
    this.style =
        NumberStyle.decimals(Math.max(0, Math.max(min.scale(), step.scale())))
            .withUnit(range.unit());
    this.current = current;
    this.confirm = confirm;
    this.value = new AtomicReference<>(min);
  }

  @Override
  public final void draw(Picture picture) {
    picture.number(shown(), style).blink(Picture.MAIN, true);
  }

  @Override
  final void reset() {
    double start = current.getAsDouble();
    value.set(Double.isFinite(start) ? nearestStep(BigDecimal.valueOf(start)) : min);
  }

  @Override
  final void handle(KeyEvent event) {
    if (event.is(keys.enter(), KeyEventType.PRESS)) {
      close();
      confirm.accept(shown().doubleValue());
    } else if (event.is(keys.back(), KeyEventType.PRESS)) {
      close();
    } else {
      BigDecimal change =
          step.multiply(BigDecimal.valueOf(direction(event) * stride(event.held())));
      value.updateAndGet(before -> nearestStep(before.add(change)));
    }
  }

  private BigDecimal shown() {
    return requireNonNull(value.get());
  }

  private static long stride(Duration held) {
    if (held.toSeconds() >= 4) {
      return 25;
    }
    return held.toSeconds() >= 2 ? 5 : 1;
  }

  /** Keeps to the steps, so that what is confirmed is exactly what was shown. */
  private BigDecimal nearestStep(BigDecimal wanted) {
    BigDecimal last = max.subtract(min).divide(step, 0, RoundingMode.DOWN);
    BigDecimal steps = wanted.subtract(min).divide(step, 0, RoundingMode.HALF_UP);
    return min.add(step.multiply(steps.max(BigDecimal.ZERO).min(last)));
  }
}
