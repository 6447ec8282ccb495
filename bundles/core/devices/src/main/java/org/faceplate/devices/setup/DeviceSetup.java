package org.faceplate.devices.setup;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * One device's whole configuration. It holds nothing of a driver's, so it outlives the driver.
 *
 * @param address the address to which the chip is written
 * @param refresh the time between full refreshes; zero for none
 * @param scrollStep the time for which scrolling text shows each step
 * @param blink the time for which blinking things are on, and off
 * @param sleepAfter the time without a key after which it sleeps; zero for never
 * @param sleepPorts the outputs that are low while it sleeps: 1 for P1
 * @param swap the time for which the picture outlasts its driver or its screen manager
 * @param keepOnStop whether a stop leaves the glass and the outputs as they are
 * @param deliverWakeKey whether the key that wakes it reaches apps
 * @param diodes whether each key has a diode
 * @param remoteOutputs whether its outputs may be switched from outside the gateway
 * @param contrast the configured contrast, as written
 * @param tableRemarks what in the panel table may not be meant as it was read
 */
public record DeviceSetup(
    String name,
    String bus,
    String description,
    int address,
    PinPlan pins,
    Panel panel,
    Optional<KeyScan> keyScan,
    boolean hasContrast,
    Duration refresh,
    Duration scrollStep,
    Duration blink,
    Duration sleepAfter,
    Set<Integer> sleepPorts,
    Duration swap,
    boolean keepOnStop,
    boolean deliverWakeKey,
    boolean diodes,
    boolean remoteOutputs,
    Optional<String> contrast,
    List<String> tableRemarks) {
  private static final int SHORTEST_PERIOD_MS = 10;

  static DeviceSetup read(Settings settings, Chip chip, PanelTable table) {
    PinPlan pins = chip.pins();
    List<Integer> outputs =
        Stream.concat(Pinout.range(1, pins.ports()).stream(), pins.pinout().ownPorts().stream())
            .toList();
    Panel panel = table.panel().withPorts(outputs);
    settings.addFaults(new PinCheck(pins, panel).faults(table));
    int address = chip.address();
    if (address < 0 || address > 0xFF) {
      throw new IllegalArgumentException("the address " + address + " is not a byte");
    }
    String bus = settings.get(DeviceSettings.BUS);
    boolean hasKeys = !pins.pinout().keyRowCounts().isEmpty();
    return new DeviceSetup(
        settings.name(),
        bus,
        settings
            .find(DeviceSettings.DESCRIPTION)
            .orElse(pins.pinout().chip() + " panel on bus " + bus),
        address,
        pins,
        pins.matrix().map(panel::with).orElse(panel),
        requireNonNull(chip.keyScan(), "keyScan() is null"),
        chip.hasContrast(),
        periodOrZero(settings, DeviceSettings.REFRESH_MS),
        Duration.ofMillis(settings.get(DeviceSettings.SCROLL_MS)),
        Duration.ofMillis(settings.get(DeviceSettings.BLINK_MS)),
        periodOrZero(settings, DeviceSettings.SLEEP_AFTER_MS),
        sleepPorts(settings, panel),
        Duration.ofMillis(settings.get(DeviceSettings.SWAP_MS)),
        settings.get(DeviceSettings.ON_STOP).equals("keep"),
        hasKeys && settings.get(ChipSettings.WAKE_KEY).equals("deliver"),
        hasKeys && settings.get(ChipSettings.KEY_DIODES),
        settings.get(DeviceSettings.REMOTE_OUTPUTS),
        settings.text(ChipSettings.CONTRAST),
        table.remarks());
  }

  /** Returns the chip as printed on it. */
  public String chip() {
    return pins.pinout().chip();
  }

  /** Returns whether another setup is for the same place on the same bus, and so the same glass. */
  public boolean isWiredLike(DeviceSetup other) {
    return bus.equals(other.bus) && address == other.address;
  }

  /** Returns the keys that are scanned. */
  public List<Keypad.Key> keys() {
    int scanned = keyScan.map(KeyScan::mask).orElse(0);
    return IntStream.range(0, Integer.SIZE)
        .filter(bit -> (scanned & (1 << bit)) != 0)
        .mapToObj(bit -> panel.key(bit + 1))
        .toList();
  }

  private static Set<Integer> sleepPorts(Settings settings, Panel panel) {
    Set<Integer> ports = new HashSet<>();
    for (String name : settings.get(DeviceSettings.SLEEP_OUTPUTS)) {
      List<Integer> named =
          panel.outputs().entrySet().stream()
              .filter(port -> port.getValue().equalsIgnoreCase(name))
              .map(Map.Entry::getKey)
              .toList();
      if (named.isEmpty()) {
        settings.refuseValue(
            DeviceSettings.SLEEP_OUTPUTS,
            panel.outputs().isEmpty()
                ? "outputs that the panel table names, and it names none"
                : Settings.alternatives(panel.outputs().values()));
        break;
      }
      ports.addAll(named);
    }
    return Set.copyOf(ports);
  }

  private static Duration periodOrZero(Settings settings, Setting<Integer> setting) {
    int millis = settings.get(setting);
    if (millis > 0 && millis < SHORTEST_PERIOD_MS) {
      settings.refuseValue(setting, "0 to turn it off, or at least " + SHORTEST_PERIOD_MS);
    }
    return Duration.ofMillis(millis);
  }
}
