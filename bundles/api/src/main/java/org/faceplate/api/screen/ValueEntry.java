package org.faceplate.api.screen;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Lets the operator step a blinking value through a range, then confirm or cancel it. A held key
 * takes 5 steps at a time after 2 seconds, and 25 after 4.
 *
 * <p>It opens on the true value, or on dashes, and offers only values that the glass shows exactly.
 * An untouched value that is out of range or off the steps confirms nothing.
 */
public class ValueEntry extends Entry<Double> {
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

  private final Steps steps;
  private volatile @Nullable BigDecimal value;

  /**
   * Creates a closed entry.
   *
   * @param current gives the value to start from, each time it opens
   * @param confirm gets the value when the operator confirms it
   */
  public ValueEntry(MenuKeys keys, Range range, DoubleSupplier current, DoubleConsumer confirm) {
    this(keys, range, Setting.<Double>of(current::getAsDouble, confirm::accept));
  }

  /** Creates a closed entry for a setting, which may wait for its result. */
  public ValueEntry(MenuKeys keys, Range range, Setting<Double> setting) {
    super(keys, setting);
    steps = new Steps(range);
  }

  @Override
  public final void draw(Picture picture) {
    super.draw(picture);
  }

  @Override
  protected final void startEditing(Optional<Double> start) {
    value = start.map(Decimals::of).orElse(null);
  }

  @Override
  protected final Object drawEditing(Picture picture) {
    BigDecimal now = value;
    boolean exact = steps.draw(picture, now);
    picture.blink(Picture.MAIN, true);
    return exact && now != null ? now : PLAIN;
  }

  @Override
  protected final void onEditingInput(DialogInput input) {
    BigDecimal now = value;
    Predicate<BigDecimal> offered =
        some -> input.panel().map(panel -> steps.isExactOn(panel, some)).orElse(true);
    if (input.direction() != 0) {
      (now == null ? steps.first(offered) : steps.next(now, input.steps(), offered))
          .ifPresent(next -> value = next);
    } else if (!input.is(DialogInput.Kind.ENTER)
        || now == null
        || !steps.contains(now)
        || !offered.test(now)) {
      super.onEditingInput(input);
    } else if (input.saw(now)) {
      saveEdited(now.doubleValue());
    }
  }
}
