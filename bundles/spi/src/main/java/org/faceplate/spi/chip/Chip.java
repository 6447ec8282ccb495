package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Refusal;
import org.osgi.annotation.versioning.ConsumerType;

/** One chip as configured. Immutable. A chip of fixed transfers extends {@link SegmentChip}. */
@ConsumerType
public interface Chip {
  /** Returns the address to which it is written. */
  int address();

  /** Returns what its pins are used for. */
  PinPlan pins();

  /** Returns how it scans keys, unless it has none or they are off. */
  Optional<KeyScan> keyScan();

  /** Returns whether it has a contrast circuit. */
  boolean hasContrast();

  /**
   * Returns how well its bits are known.
   *
   * @throws Refusal if that is not well enough for this wiring
   */
  Evidence evidence(Wiring wiring) throws Refusal;

  /**
   * Returns a writer for the chip.
   *
   * @param memory what the last writer left, if the chip is as that one left it; else empty
   */
  ChipWriter writer(List<Long> memory);

  /** Names the bits of a payload for {@code hmi:explain}, or returns the empty string. */
  default String explain(byte[] payload) {
    return "";
  }

  /** Returns the commands that it needs on a three-line bus, which most chips cannot use. */
  default ThreeLineCommands threeLineCommands(Wiring wiring) throws Refusal {
    throw new Refusal(
        "the "
            + pins().pinout().chip()
            + " cannot work on the three-line bus "
            + wiring.bus()
            + "; give DO a line of its own");
  }
}
