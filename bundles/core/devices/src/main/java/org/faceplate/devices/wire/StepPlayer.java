package org.faceplate.devices.wire;

import java.io.IOException;
import java.util.List;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.spi.chip.ChipPort;

/** Does on the wire what a driver has taken down. */
final class StepPlayer {
  /** What is done before a transfer. */
  interface BeforeTransfer {
    void run(boolean unbroken) throws IOException;
  }

  private StepPlayer() {}

  /** Returns a bus's wire as a chip must be spoken to on it. */
  static CcbWire adapt(BusFit fit, CcbWire wire) {
    return fit.threeLine().isPresent() ? new ThreeLineWire(wire, fit.threeLine().get()) : wire;
  }

  static void play(List<ChipPort.Step> steps, int address, CcbWire wire, BeforeTransfer before)
      throws IOException {
    for (ChipPort.Step step : steps) {
      if (step instanceof ChipPort.Send send) {
        before.run(send.unbroken());
        wire.write(address, send.bytes());
      } else if (step instanceof ChipPort.Rest rest) {
        wire.rest(rest.nanos());
      } else if (step instanceof ChipPort.Release release) {
        wire.setControl(release.line(), true);
      }
    }
  }
}
