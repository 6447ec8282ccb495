package org.faceplate.driver.support.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * One device's whole configuration.
 *
 * @param name the device's name
 * @param bus its bus's name
 * @param description what people call it
 * @param chip the chip and the panel
 * @param refresh the time between full refreshes; zero for none
 * @param scrollStep the time for which scrolling text shows each step
 * @param blink the time for which blinking things are on, and off
 * @param sleepAfter the time without a key after which it sleeps; zero for never
 * @param keepOnStop whether a stop leaves the glass and the outputs as they are
 * @param deliverWakeKey whether the key that wakes it reaches apps
 * @param diodes whether each key has a diode
 * @param remoteOutputs whether its outputs may be switched from outside the gateway
 * @param tableRemarks what in the panel table may not be meant as it was read
 */
public record DeviceSetup(
    String name,
    String bus,
    String description,
    Chip chip,
    Duration refresh,
    Duration scrollStep,
    Duration blink,
    Duration sleepAfter,
    boolean keepOnStop,
    boolean deliverWakeKey,
    boolean diodes,
    boolean remoteOutputs,
    List<String> tableRemarks) {
  private static final int DAY_MS = 86_400_000;

  /** Reads a configuration, and notes its faults in the settings. */
  public static DeviceSetup read(ChipFamily family, Settings settings) {
    String name = settings.name();
    String bus = settings.required("bus", "name the bus that the chip is on, as in bus = main");
    PanelTable table =
        settings
            .textFile("panel")
            .map(text -> PanelTable.parse(text.source(), text.file()))
            .orElse(PanelTable.NONE);
    settings.addFaults(table.faults());
    Chip chip = family.configure(settings, table);
    boolean hasKeys = !chip.pins().pinout().keyRowCounts().isEmpty();
    return new DeviceSetup(
        name,
        bus,
        settings.text("description").orElse(chip.pins().pinout().chip() + " panel on bus " + bus),
        chip,
        periodOrZero(settings, "refresh.ms", 10, 2000),
        Duration.ofMillis(settings.integer("scroll.ms", 20, 60_000).orElse(350)),
        Duration.ofMillis(settings.integer("blink.ms", 20, 60_000).orElse(500)),
        periodOrZero(settings, "sleep.after.ms", 10, 0),
        settings.choice("on.stop", "blank", "keep").equals("keep"),
        hasKeys && settings.choice("wake.key", "swallow", "deliver").equals("deliver"),
        hasKeys && settings.flag("key.diodes", false),
        settings.flag("remote.outputs", false),
        table.remarks());
  }

  /** Returns the panel. */
  public Panel panel() {
    return chip.pins().panel();
  }

  /** Returns the keys that are scanned. */
  public List<Keypad.Key> keys() {
    int scanned = chip.keyScan().map(KeyScan::mask).orElse(0);
    return IntStream.range(0, Integer.SIZE)
        .filter(bit -> (scanned & (1 << bit)) != 0)
        .mapToObj(bit -> panel().key(bit + 1))
        .toList();
  }

  /** Returns what {@code check} says of a good configuration. */
  public List<String> remarks() {
    Wiring real = new Wiring(bus, 1, true, Wiring.DataOut.OWN_LINE, Set.of(), false);
    String layout;
    try {
      layout = "layout " + chip.evidence(real);
    } catch (Refusal e) {
      layout = "on a simulated bus only: " + e.getMessage();
    }
    return Stream.concat(
            Stream.of(
                chip.pins().pinout().chip() + " on bus " + bus + "; " + panel().summary(), layout),
            tableRemarks.stream())
        .toList();
  }

  private static Duration periodOrZero(Settings settings, String key, int shortest, int otherwise) {
    int millis = settings.integer(key, 0, DAY_MS).orElse(otherwise);
    if (millis > 0 && millis < shortest) {
      settings.refuseValue(key, "0 to turn it off, or at least " + shortest);
    }
    return Duration.ofMillis(millis);
  }
}
