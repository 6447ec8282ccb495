package org.faceplate.devices.setup;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.ThreeLineCommands;
import org.faceplate.spi.status.Problem;

/**
 * A configuration that has been found to work on a bus's wiring. It holds nothing of a driver's.
 *
 * @param stop what blanks the chip from any state. It is taken down while the driver works, since
 *     it is needed most once the driver has gone
 */
public record BusFit(
    DeviceSetup setup,
    Wiring wiring,
    Optional<ThreeLineCommands> threeLine,
    Optional<KeyScan> keyScan,
    Evidence evidence,
    List<ChipPort.Step> stop) {

  /** Returns the addresses that the chip uses. */
  public Set<Integer> addresses() {
    Set<Integer> addresses = new HashSet<>(Set.of(setup.address()));
    keyScan.ifPresent(unused -> addresses.add(KeyScan.ADDRESS));
    threeLine.ifPresent(unused -> addresses.add(ThreeLineCommands.ADDRESS));
    return addresses;
  }

  /**
   * Returns whether a connection that was made for this can serve another, as a new driver gives
   * it.
   */
  public boolean isConnectedLike(BusFit other) {
    return setup.equals(other.setup)
        && wiring.equals(other.wiring)
        && threeLine.equals(other.threeLine);
  }

  /** Returns what is wrong with a panel that works all the same. */
  public Optional<Problem> problem() {
    boolean deadKeys =
        setup.keyScan().isPresent() && keyScan.isEmpty() && !setup.panel().keys().isEmpty();
    return deadKeys
        ? Optional.of(
            new Problem(
                ReasonCode.KEYS_UNREADABLE,
                "its keys cannot be read, since bus "
                    + wiring.bus()
                    + " has no DO line; wire DO and set the bus's do"))
        : Optional.empty();
  }
}
