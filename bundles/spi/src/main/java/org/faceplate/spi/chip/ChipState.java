package org.faceplate.spi.chip;

import java.util.OptionalInt;
import java.util.Set;

/**
 * Everything that a chip should be doing.
 *
 * @param frame its segments, characters and ports
 * @param asleep whether it sleeps
 * @param blank whether all segments are switched off
 * @param contrast the percentage that an app has set in place of the configured one
 * @param hiddenDigits the digits of a dot matrix that are switched off, counted from 0
 */
public record ChipState(
    Frame frame, boolean asleep, boolean blank, OptionalInt contrast, Set<Integer> hiddenDigits) {
  /** A blank glass with every output low. */
  public static final ChipState STOPPED =
      new ChipState(Frame.DARK, false, false, OptionalInt.empty(), Set.of());

  /** Returns the state of a chip that is awake and shows a frame, as for a driver's unit test. */
  public static ChipState showing(Frame frame) {
    return new ChipState(frame, false, false, OptionalInt.empty(), Set.of());
  }

  /** Returns the step for a percentage, on a circuit whose step 0 is the strongest. */
  public static int contrastStep(int percent, int faintestStep) {
    return Math.round((100 - percent) * faintestStep / 100f);
  }
}
