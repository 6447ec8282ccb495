package org.faceplate.launcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.device.Fit;
import org.faceplate.driver.support.internal.ChipFamily;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.keys.KeyNames;
import org.faceplate.keys.KeyRule;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.lines.BackEnd;
import org.faceplate.support.internal.lines.LinesPlan;

/** Finds what is wrong between the buses, the devices and the key rules of one folder. */
final class FolderCheck {
  private record Placed(DeviceSetup setup, String place) {}

  private final Set<String> faults;
  private final Map<String, Wiring> buses = new HashMap<>();
  private final List<Placed> devices = new ArrayList<>();
  private final KeyNames keyNames = new KeyNames();
  private final Map<String, KeyRule> rules = new TreeMap<>();
  private final Map<String, String> owners = new HashMap<>();

  FolderCheck(Set<String> faults) {
    this.faults = faults;
  }

  /** Reads one configuration, keeps what the others may refer to, and returns its remarks. */
  List<String> read(ConfigurationCheck check, Settings settings) {
    if (check instanceof BackEnd backEnd) {
      LinesPlan plan = backEnd.plan(settings);
      buses.put(plan.wiring().bus(), plan.wiring());
      own("the bus name " + plan.wiring().bus(), settings.place(), "rename one");
      return List.of(plan.describe());
    }
    if (check instanceof ChipFamily family) {
      DeviceSetup setup = DeviceSetup.read(family, settings);
      devices.add(new Placed(setup, settings.place()));
      keyNames.add(setup.name(), setup.keys());
      own("the device name " + setup.name(), settings.place(), "rename one");
      return setup.remarks();
    }
    if (check instanceof KeyRule.Check) {
      KeyRule rule = KeyRule.read(settings);
      rules.put(settings.place(), rule);
      return List.of(rule.describe());
    }
    return check.check(settings);
  }

  void finish() {
    devices.stream().filter(device -> !device.setup.bus().isEmpty()).forEach(this::onItsBus);
    rules.forEach(
        (place, rule) ->
            Stream.of(keyNames.unknownDevices(rule.devices()), keyNames.unknownKeys(rule))
                .filter(fault -> !fault.isEmpty())
                .forEach(fault -> faults.add(place + ": " + fault)));
  }

  private void onItsBus(Placed device) {
    Wiring wiring = buses.get(device.setup.bus());
    if (wiring == null) {
      faults.add(
          device.place
              + ": bus "
              + Refusal.quote(device.setup.bus())
              + " is not in this folder; "
              + (buses.isEmpty()
                  ? "add a file like faceplate.bus.sim-" + device.setup.bus() + ".cfg"
                  : "use " + Settings.alternatives(new TreeSet<>(buses.keySet()))));
      return;
    }
    try {
      Fit fit = Fit.of(device.setup, wiring);
      own(
          String.format("address %02XH on bus %s", device.setup.chip().address(), wiring.bus()),
          device.place,
          "two chips with one address need a bus each");
      if (!fit.fault().isEmpty()) {
        faults.add(device.place + ": " + fit.fault());
      }
    } catch (Refusal e) {
      e.faults().forEach(fault -> faults.add(device.place + ": " + fault));
    }
  }

  private void own(String thing, String place, String cure) {
    String first = owners.putIfAbsent(thing, place);
    if (first != null) {
      faults.add(place + ": " + thing + " is taken by " + first + "; " + cure);
    }
  }
}
