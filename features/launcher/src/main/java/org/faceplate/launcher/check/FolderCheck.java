package org.faceplate.launcher.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.Keypad;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.devices.setup.ChipWarnings;
import org.faceplate.devices.setup.ConfiguredChip;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.devices.setup.TableCache;
import org.faceplate.keys.KeyNames;
import org.faceplate.keys.KeyRule;
import org.faceplate.keys.KeyRuleSettings;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.threads.Guard;

/** Finds what is wrong between the buses, the devices and the key rules of one folder. */
final class FolderCheck {
  private record Placed(ConfiguredChip chip, DeviceSetup setup, String place) {}

  private final Set<String> faults;
  private final Map<String, Wiring> buses = new HashMap<>();
  private final List<BusLines> lines = new ArrayList<>();
  private final List<Placed> devices = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final KeyNames keyNames = new KeyNames();
  private final Map<String, KeyRule> rules = new TreeMap<>();
  private final Map<String, String> devicesOfKeypads = new TreeMap<>();
  private final Map<String, List<Keypad.Key>> joinedKeys = new HashMap<>();
  private final Map<String, String> owners = new HashMap<>();

  FolderCheck(Set<String> faults) {
    this.faults = faults;
  }

  /** Reads one configuration, keeps what the others may refer to, and returns its remarks. */
  List<String> read(Configurable plugin, Settings settings) {
    if (plugin instanceof LinesBackEnd backEnd) {
      LinesPlan plan = backEnd.plan(settings);
      buses.put(plan.wiring().bus(), plan.wiring());
      own("the bus name " + plan.wiring().bus(), settings.place(), "rename one");
      BusLines.read(backEnd, settings).ifPresent(this::claim);
      return Stream.concat(
              Stream.of(plan.describe()), plan.warnings().stream().map(text -> "warning: " + text))
          .toList();
    }
    if (plugin instanceof ChipDriver driver) {
      ConfiguredChip chip = ConfiguredChip.read(driver, settings, new TableCache());
      DeviceSetup setup = chip.setup();
      devices.add(new Placed(chip, setup, settings.place()));
      keyNames.add(setup.name(), setup.keys());
      own("the device name " + setup.name(), settings.place(), "rename one");
      return chip.remarks();
    }
    if (plugin instanceof KeypadDriver driver) {
      String device = settings.get(KeypadDriver.DEVICE);
      KeypadPlan plan = driver.plan(settings);
      keyNames.add(device, plan.keys());
      joinedKeys.computeIfAbsent(device, unused -> new ArrayList<>()).addAll(plan.keys());
      devicesOfKeypads.put(settings.place(), device);
      return List.of(plan.describe() + ", for device " + device);
    }
    if (plugin instanceof KeyRuleSettings) {
      KeyRule rule = KeyRule.read(settings);
      rules.put(settings.place(), rule);
      return List.of(rule.describe());
    }
    return ((ConfigurationCheck) plugin).check(settings);
  }

  /** Returns the warnings. */
  List<String> finish() {
    devices.stream().filter(device -> !device.setup.bus().isEmpty()).forEach(this::onItsBus);
    rules.forEach(
        (place, rule) ->
            Stream.of(keyNames.unknownDevices(rule.devices()), keyNames.unknownKeys(rule))
                .flatMap(Optional::stream)
                .forEach(fault -> faults.add(place + ": " + fault)));
    devicesOfKeypads.forEach(this::withItsPanel);
    return warnings;
  }

  /** Returns the devices as the readers of panel files see them. */
  List<PanelDevice> panelDevices() {
    return devices.stream().map(placed -> panelDevice(placed.setup)).toList();
  }

  private PanelDevice panelDevice(DeviceSetup setup) {
    Face own = setup.panel().face(setup.keys());
    Set<String> keys = new LinkedHashSet<>(own.keys());
    joinedKeys.getOrDefault(setup.name(), List.of()).forEach(key -> keys.add(key.name()));
    Face face = new Face(own.fields(), own.icons(), own.bars(), own.outputs(), keys);
    return new PanelDevice(
        new DrawingContext(setup.name(), face, setup.panel(), 0, false),
        Optional.ofNullable(buses.get(setup.bus())).filter(Wiring::simulated).isPresent());
  }

  /** A keypad works without a panel, but a misspelt name is the likelier cause. */
  private void withItsPanel(String place, String device) {
    Set<String> names = new TreeSet<>();
    devices.forEach(placed -> names.add(placed.setup.name()));
    if (!device.isEmpty() && !names.contains(device)) {
      warnings.add(
          "warning: "
              + place
              + ": device "
              + Refusal.quote(device)
              + " is not in this folder, so these keys join no panel; "
              + (names.isEmpty() ? "add its file" : "use " + Settings.alternatives(names)));
    }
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
      BusFit fit = device.chip.fit(wiring);
      own(
          String.format("address %02XH on bus %s", device.setup.address(), wiring.bus()),
          device.place,
          "two chips with one address need a bus each, which may share CL and DI");
      ChipWarnings.of(fit)
          .ifPresent(
              text ->
                  warnings.add(
                      text.replaceFirst(
                          "warning: ",
                          Matcher.quoteReplacement("warning: " + device.place + ": "))));
      fit.problem().ifPresent(problem -> faults.add(device.place + ": " + problem.text()));
    } catch (Refusal e) {
      e.faults().forEach(fault -> faults.add(device.place + ": " + fault));
    } catch (Throwable thrown) {
      faults.add(
          device.place
              + ": its driver throws "
              + Guard.describe(thrown)
              + "; mend the driver's jar");
    }
  }

  private void claim(BusLines bus) {
    lines.forEach(earlier -> bus.conflictWith(earlier).ifPresent(faults::add));
    lines.add(bus);
  }

  private void own(String thing, String place, String cure) {
    String first = owners.putIfAbsent(thing, place);
    if (first != null) {
      faults.add(place + ": " + thing + " is taken by " + first + "; " + cure);
    }
  }
}
