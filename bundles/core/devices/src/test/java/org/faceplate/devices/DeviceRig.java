package org.faceplate.devices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.ModelGlass;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.simulator.SimulatorService;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.transport.Bus;

/** A device manager on virtual time, with the real transport and simulated LC75854s. */
final class DeviceRig implements DeviceRegistry {
  private static final String TABLE =
      Path.of("src/test/resources/two-digits.csv").toAbsolutePath().toString();

  final VirtualTime time = new VirtualTime();
  final DeviceManager manager = new DeviceManager(time, this);
  final SimulatorService simulator = new SimulatorService(time);
  final Map<String, Bus> buses = new HashMap<>();
  final List<Device> registered = new ArrayList<>();
  final List<String> registryEvents = new ArrayList<>();
  final List<String> rollbacks = new ArrayList<>();

  /** What apps do as they get a Display. */
  Runnable app = () -> {};

  boolean mayHaveApps = true;

  private final Map<String, OpenLines> lines = new HashMap<>();
  private InstalledPlugin<ChipDriver> driver;

  /** Returns a rig whose device front shows 42 with its lamp on. */
  static DeviceRig running(String... options) {
    DeviceRig rig = new DeviceRig();
    rig.addBus("main");
    rig.install(new TestDriver());
    rig.configure("front", "main", options);
    rig.time.settle();
    rig.display("front").update(picture -> picture.text("42").output("LAMP", true));
    rig.pass(200);
    return rig;
  }

  @Override
  public void publish(Device device, Map<String, Object> properties) {
    registryEvents.add("publish " + device.device());
    if (!registered.contains(device)) {
      registered.add(device);
      app.run();
    }
  }

  @Override
  public void withdraw(Device device) {
    if (registered.remove(device)) {
      registryEvents.add("withdraw " + device.device());
    }
  }

  @Override
  public boolean mayHaveApps() {
    return mayHaveApps;
  }

  void addBus(String name) {
    buses.put(name, new Bus(lines.computeIfAbsent(name, this::open), time));
    manager.addBus(buses.get(name));
  }

  void removeBus(String name) {
    Bus bus = buses.remove(name);
    manager.removeBus(bus, false);
    bus.close();
  }

  /** Replaces the driver, as an update of its bundle does. */
  void install(TestDriver next) {
    stopDriver();
    driver = new InstalledPlugin<>(next, "acme.driver", rollbacks::add);
    manager.host().add(driver);
  }

  void stopDriver() {
    InstalledPlugin<ChipDriver> old = driver;
    driver = null;
    if (old != null) {
      manager.host().remove(old, false);
    }
  }

  /** Takes options as in {@code swap.ms=500}. */
  void configure(String id, String bus, String... options) {
    Map<String, String> properties =
        new HashMap<>(Map.of("service.pid", TestDriver.PID + "~" + id, "bus", bus, "panel", TABLE));
    Stream.of(options)
        .forEach(option -> properties.put(option.split("=")[0], option.split("=")[1]));
    manager.host().configure(id, TestDriver.PID, properties);
  }

  Report report(String id) {
    return reports(id).findFirst().orElseThrow();
  }

  /** There is no report until a driver has been seen. */
  boolean isUp(String id) {
    return reports(id).anyMatch(report -> report.state().isUp());
  }

  private Stream<Report> reports(String id) {
    return manager.reports().stream()
        .filter(report -> report.facts().configuration().orElseThrow().endsWith("~" + id));
  }

  Optional<Device> find(String name) {
    return registered.stream()
        .filter(device -> device.device().equals(name))
        .reduce((older, newer) -> newer);
  }

  Display display(String name) {
    return find(name).orElseThrow().display();
  }

  /** Returns the text on a bus's chip, with a star if its lamp is on. */
  String glass(String bus) {
    Glass glass =
        ModelGlass.of(simulator.board(bus).shown(0x42), PanelTable.read(Path.of(TABLE)).panel());
    return glass.text().strip() + (glass.outputs().get("LAMP") ? "*" : "");
  }

  void key(boolean down) {
    simulator.board("main").setContact(0x42, 26, down);
  }

  long writes() {
    return buses.get("main").reports().get(0).counters().get("writes");
  }

  void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
  }

  private OpenLines open(String bus) {
    try {
      return new SimulatedBackEnd(new ChipModels(), simulator)
          .plan(new Settings(Map.of("name", bus, "chips", "lc75854")))
          .open(() -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
