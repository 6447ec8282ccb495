package org.faceplate.api.display;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How a number is written. Immutable.
 *
 * <p>The number comes first: a unit is left out when there is no room for it or when the glass
 * would make it look like a digit, and a label when no blank cell would part it from the number.
 */
public final class NumberStyle {
  /** As many decimals as the value has and the field can hold. */
  public static final NumberStyle NATURAL = new NumberStyle(OptionalInt.empty(), 0, "", "");

  private final OptionalInt decimals;
  private final int paddedDigits;
  private final String label;
  private final String unit;

  private NumberStyle(OptionalInt decimals, int paddedDigits, String label, String unit) {
    this.decimals = decimals;
    this.paddedDigits = paddedDigits;
    this.label = label;
    this.unit = unit;
  }

  /** Returns the style with this many decimals, where they fit. */
  public static NumberStyle decimals(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("decimals is " + decimals + "; give 0 or more");
    }
    return new NumberStyle(OptionalInt.of(decimals), 0, "", "");
  }

  /** Returns the number of decimals asked for; empty for {@link #NATURAL}. */
  public OptionalInt decimals() {
    return decimals;
  }

  /** Returns this style with leading zeros, as in {@code -007}. They take the label's room. */
  public NumberStyle withZeros() {
    return new NumberStyle(decimals, Integer.MAX_VALUE, label, unit);
  }

  /** Returns this style with leading zeros up to this many digits before the point. */
  public NumberStyle withZeros(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("digits is " + digits + "; give 1 or more");
    }
    return new NumberStyle(decimals, digits, label, unit);
  }

  /** Returns this style with text at the field's left end, such as {@code SET}. */
  public NumberStyle withLabel(String label) {
    return new NumberStyle(decimals, paddedDigits, label, unit);
  }

  /** Returns this style with text right after the number, such as {@code °C}. */
  public NumberStyle withUnit(String unit) {
    return new NumberStyle(decimals, paddedDigits, label, unit);
  }

  /** Returns whether the number is padded with zeros. */
  public boolean zeroPadded() {
    return paddedDigits > 0;
  }

  /** Returns the most digits before the point to which zeros pad the number; 0 for no zeros. */
  public int paddedDigits() {
    return paddedDigits;
  }

  /** Returns the label, or the empty string. */
  public String label() {
    return label;
  }

  /** Returns the unit, or the empty string. */
  public String unit() {
    return unit;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberStyle that
        && decimals.equals(that.decimals)
        && paddedDigits == that.paddedDigits
        && label.equals(that.label)
        && unit.equals(that.unit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(decimals, paddedDigits, label, unit);
  }
}
