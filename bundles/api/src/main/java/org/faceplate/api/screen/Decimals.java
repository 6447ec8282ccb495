package org.faceplate.api.screen;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads a double as the decimal that was meant. */
final class Decimals {
  private static final int TRUSTED_DIGITS = 15;

  private Decimals() {}

  /** Drops the noise of binary arithmetic, as in 0.1 + 0.2 or in a float that was widened. */
  static BigDecimal of(double finite) {
    BigDecimal written = BigDecimal.valueOf(finite).stripTrailingZeros();
    if (written.scale() <= 0 || written.precision() < TRUSTED_DIGITS) {
      return written;
    }
    return (double) (float) finite == finite
        ? new BigDecimal(Float.toString((float) finite)).stripTrailingZeros()
        : written.round(new MathContext(TRUSTED_DIGITS)).stripTrailingZeros();
  }
}
