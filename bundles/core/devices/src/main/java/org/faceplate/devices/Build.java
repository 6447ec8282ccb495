package org.faceplate.devices;

import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.devices.setup.ConfiguredChip;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.devices.setup.TableCache;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.jspecify.annotations.Nullable;

/** What came of one reading of a configuration by a driver. */
sealed interface Build {
  /**
   * The driver has made a chip.
   *
   * @param wiring that of its bus at the time, if the bus was there
   * @param fit how it works on that wiring, if it does
   * @param misfit why it does not
   */
  record Built(
      ConfiguredChip chip, Optional<Wiring> wiring, Optional<BusFit> fit, Optional<String> misfit)
      implements Build {
    DeviceSetup setup() {
      return chip.setup();
    }

    /** Returns whether it refuses the very wiring on which a device works. */
    boolean spoils(@Nullable Device device) {
      return misfit.isPresent()
          && device != null
          && device.attachment.fit().map(BusFit::wiring).equals(wiring);
    }
  }

  /** The configuration has faults. */
  record Refused(Status status) implements Build {}

  /** The driver has thrown. */
  record Threw(Throwable thrown) implements Build {}

  /** Calls a driver, and throws nothing. */
  static Build run(
      InstalledPlugin<ChipDriver> driver,
      Settings settings,
      TableCache tables,
      Function<String, Optional<Wiring>> buses) {
    try {
      ConfiguredChip chip = ConfiguredChip.read(driver.service(), settings, tables);
      settings.finish(driver.declaration());
      return onBus(chip, buses.apply(chip.setup().bus()));
    } catch (Refusal e) {
      return new Refused(Status.refused(e.getMessage()));
    } catch (Throwable thrown) {
      return new Threw(thrown);
    }
  }

  private static Built onBus(ConfiguredChip chip, Optional<Wiring> wiring) {
    try {
      return new Built(
          chip,
          wiring,
          wiring.isEmpty() ? Optional.empty() : Optional.of(chip.fit(wiring.get())),
          Optional.empty());
    } catch (Refusal e) {
      return new Built(chip, wiring, Optional.empty(), Optional.of(e.getMessage()));
    }
  }
}
