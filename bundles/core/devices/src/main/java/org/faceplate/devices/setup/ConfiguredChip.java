package org.faceplate.devices.setup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * A driver's chip with its setup. Every method here calls the driver, and throws what that throws.
 */
public record ConfiguredChip(DeviceSetup setup, Chip chip) {
  /** Reads a configuration, and notes its faults in the settings. */
  public static ConfiguredChip read(ChipDriver driver, Settings settings, TableCache tables) {
    PanelTable table =
        settings.textFile(DeviceSettings.PANEL).map(tables::parse).orElse(PanelTable.NONE);
    settings.addFaults(table.faults());
    Board board =
        new Board(
            settings.get(driver.chipSetting()).toLowerCase(Locale.ROOT),
            settings,
            table.sites().keySet().stream().map(SegmentPosition::pin).collect(toSet()),
            table.ports().keySet(),
            table.keys().keySet().stream().map(table.panel()::key).toList());
    Chip chip = requireNonNull(driver.configure(board), "configure() returned null");
    return new ConfiguredChip(DeviceSetup.read(settings, chip, table), chip);
  }

  /** Tries the chip on a bus's wiring. */
  public BusFit fit(Wiring wiring) throws Refusal {
    Evidence evidence = requireNonNull(chip.evidence(wiring), "evidence() is null");
    boolean shared = wiring.dataOut() == Wiring.DataOut.SHARED_WITH_DI;
    ChipPort stop = new ChipPort();
    chip.writer(List.of()).stop(stop);
    return new BusFit(
        setup,
        wiring,
        shared ? Optional.of(chip.threeLineCommands(wiring)) : Optional.empty(),
        setup.keyScan().filter(unused -> wiring.dataOut() != Wiring.DataOut.NONE),
        evidence,
        stop.steps());
  }

  /** Returns what {@code check} says of a good configuration. */
  public List<String> remarks() {
    // A gateway would draw at once, and so find a driver that cannot.
    Set<SegmentPosition> all =
        setup.pins().segments().stream()
            .map(segment -> new SegmentPosition(segment.pin(), segment.common()))
            .collect(toSet());
    chip.writer(List.of())
        .write(new ChipPort(), ChipState.showing(new Frame(all, List.of(), Set.of())), true);
    Wiring real = new Wiring(setup.bus(), 1, true, Wiring.DataOut.OWN_LINE, Set.of(), false);
    String layout;
    try {
      layout = "layout " + chip.evidence(real);
    } catch (Refusal e) {
      layout = "on a simulated bus only: " + e.getMessage();
    }
    return Stream.concat(
            Stream.of(
                setup.chip() + " on bus " + setup.bus() + "; " + setup.panel().summary(), layout),
            Stream.concat(setup.tableRemarks().stream(), ChipWarnings.of(setup).stream()))
        .toList();
  }
}
