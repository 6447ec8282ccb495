package org.faceplate.driver.family;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.settings.Refusal;

/** Stands in while a configuration is refused. It has every pin, so that it adds no false fault. */
final class UnknownChip implements Chip {
  @Override
  public int address() {
    return 0;
  }

  @Override
  public PinPlan pins() {
    return new PinPlan(
        Pinout.of("chip", 10, 4096).withOwnPorts(Pinout.range(1, 99)).withKeyRows(0, List.of()),
        0,
        KeyScan.ROWS,
        Optional.empty());
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.empty();
  }

  @Override
  public boolean hasContrast() {
    return false;
  }

  @Override
  public Evidence evidence(Wiring wiring) throws Refusal {
    throw new Refusal("its chip is not known; mend chip, or the chip's file");
  }

  @Override
  public ChipWriter writer(List<Long> memory) {
    return (port, state, everything) -> {};
  }
}
