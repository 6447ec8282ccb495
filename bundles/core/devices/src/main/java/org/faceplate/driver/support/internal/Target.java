package org.faceplate.driver.support.internal;

import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.spi.chip.Frame;

/**
 * Everything that a chip should be doing.
 *
 * @param frame its segments, characters and ports
 * @param asleep whether it sleeps
 * @param blank whether all segments are switched off
 * @param contrast the percentage that an app has set in place of the configured one
 * @param hiddenDigits the digits of a dot matrix that are switched off, counted from 0
 */
public record Target(
    Frame frame, boolean asleep, boolean blank, OptionalInt contrast, Set<Integer> hiddenDigits) {
  /** A blank glass with every output low. */
  public static final Target STOPPED =
      new Target(Frame.DARK, false, false, OptionalInt.empty(), Set.of());

  /** Returns the step for a percentage, on a circuit whose step 0 is the strongest. */
  public static int contrastStep(int percent, int faintestStep) {
    return Math.round((100 - percent) * faintestStep / 100f);
  }
}
