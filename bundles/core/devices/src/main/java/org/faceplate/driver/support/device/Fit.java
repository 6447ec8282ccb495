package org.faceplate.driver.support.device;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.Chip;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.Evidence;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.driver.support.internal.ThreeLineCommands;
import org.faceplate.spi.settings.Refusal;

/** A configuration that has been found to work on a bus's wiring. */
public record Fit(
    DeviceSetup setup,
    Wiring wiring,
    Optional<ThreeLineCommands> threeLine,
    Optional<KeyScan> keyScan,
    Evidence evidence) {
  /** Tries a configuration on a wiring. */
  public static Fit of(DeviceSetup setup, Wiring wiring) throws Refusal {
    Chip chip = setup.chip();
    Evidence evidence = chip.evidence(wiring);
    boolean shared = wiring.dataOut() == Wiring.DataOut.SHARED_WITH_DI;
    return new Fit(
        setup,
        wiring,
        shared ? Optional.of(chip.threeLineCommands(wiring)) : Optional.empty(),
        chip.keyScan().filter(unused -> wiring.dataOut() != Wiring.DataOut.NONE),
        evidence);
  }

  Set<Integer> addresses() {
    Set<Integer> addresses = new HashSet<>(Set.of(setup.chip().address()));
    keyScan.ifPresent(unused -> addresses.add(KeyScan.ADDRESS));
    threeLine.ifPresent(unused -> addresses.add(ThreeLineCommands.ADDRESS));
    return addresses;
  }

  CcbWire adapt(CcbWire wire) {
    return threeLine.isPresent() ? new ThreeLineWire(wire, threeLine.get()) : wire;
  }

  /** Returns what is wrong with a panel that works all the same, or the empty string. */
  public String fault() {
    boolean deadKeys =
        setup.chip().keyScan().isPresent() && keyScan.isEmpty() && !setup.panel().keys().isEmpty();
    return deadKeys
        ? "its keys cannot be read, since bus "
            + wiring.bus()
            + " has no DO line; wire DO and set the bus's do"
        : "";
  }
}
