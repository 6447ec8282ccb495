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
  public static final NumberStyle NATURAL = new NumberStyle(OptionalInt.empty(), false, "", "");

  private final OptionalInt decimals;
  private final boolean zeroPadded;
  private final String label;
  private final String unit;

  private NumberStyle(OptionalInt decimals, boolean zeroPadded, String label, String unit) {
    this.decimals = decimals;
    this.zeroPadded = zeroPadded;
    this.label = label;
    this.unit = unit;
  }

  /** Returns the style with this many decimals, where they fit. */
  public static NumberStyle decimals(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("decimals is " + decimals + "; give 0 or more");
    }
    return new NumberStyle(OptionalInt.of(decimals), false, "", "");
  }

  /** Returns the number of decimals asked for; empty for {@link #NATURAL}. */
  public OptionalInt decimals() {
    return decimals;
  }

  /** Returns this style with leading zeros, as in {@code -007}. They take the label's room. */
  public NumberStyle withZeros() {
    return new NumberStyle(decimals, true, label, unit);
  }

  /** Returns this style with text at the field's left end, such as {@code SET}. */
  public NumberStyle withLabel(String label) {
    return new NumberStyle(decimals, zeroPadded, label, unit);
  }

  /** Returns this style with text right after the number, such as {@code °C}. */
  public NumberStyle withUnit(String unit) {
    return new NumberStyle(decimals, zeroPadded, label, unit);
  }

  /** Returns whether the number is padded with zeros. */
  public boolean zeroPadded() {
    return zeroPadded;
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
        && zeroPadded == that.zeroPadded
        && label.equals(that.label)
        && unit.equals(that.unit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(decimals, zeroPadded, label, unit);
  }
}
