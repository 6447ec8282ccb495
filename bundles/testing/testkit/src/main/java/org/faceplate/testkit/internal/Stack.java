package org.faceplate.testkit.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.devices.setup.ConfiguredChip;
import org.faceplate.devices.setup.TableCache;
import org.faceplate.keys.KeyAdmin;
import org.faceplate.keys.Locks;
import org.faceplate.screens.ScreenManager;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.simulator.SimulatorService;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.time.Time;
import org.faceplate.transport.Bus;

/**
 * Simulator, transport, devices, drivers, key-event admin and screen manager, on one source of
 * time.
 */
public final class Stack implements AutoCloseable {
  public final Time time;
  public final SimulatorService bench;
  public final KeyAdmin keys;
  public volatile ScreenManager screens;

  private final ChipModels models = new ChipModels();

  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** Creates a stack with no bus and no device. Drivers and models come from the class path. */
  public Stack(Time time) {
    this.time = time;
    bench = new SimulatorService(time);
    keys = new KeyAdmin(time, new Locks(null, ""));
    screens = new ScreenManager(time);
    keys.addListener(screens, Map.of());
    screens.start(Duration.ofSeconds(5));
    ServiceLoader.load(ChipModelFactory.class).forEach(models::add);
    Stream.<Runnable>of(bench::close, keys::close, () -> screens.close()).forEach(undo::push);
  }

  /** Replaces the screen manager with one that has no screen and no display, and is not started. */
  public void replaceScreens() {
    // In the order of Declarative Services, which unregisters a service before it deactivates it.
    keys.removeListener(screens, Map.of());
    screens.close();
    screens = new ScreenManager(time);
    keys.addListener(screens, Map.of());
  }

  /** Opens simulated lines, given the properties of a {@code faceplate.bus.sim} configuration. */
  public OpenLines lines(Map<String, ?> properties) throws Refusal {
    Settings settings = new Settings(properties);
    LinesBackEnd backEnd = new SimulatedBackEnd(models, bench);
    LinesPlan plan = backEnd.plan(settings);
    settings.finish(backEnd);
    try {
      OpenLines lines = plan.open(() -> {});
      undo.push(lines::close);
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts a transport on some lines. */
  public Bus bus(CcbLines lines) {
    Bus bus = new Bus(lines, time);
    undo.push(bus::close);
    return bus;
  }

  /** Reads a device's configuration, whose {@code chip} chooses the driver, and starts nothing. */
  public static ConfiguredChip read(Map<String, ?> properties) throws Refusal {
    ChipDriver driver = driver(properties);
    Settings settings = new Settings(properties);
    ConfiguredChip chip = ConfiguredChip.read(driver, settings, new TableCache());
    settings.finish(driver);
    return chip;
  }

  /** Starts a device on a bus, and gives it to the simulator, the admin and the screen manager. */
  public StackDevice device(Map<String, ?> properties, CcbBus bus) throws Refusal {
    read(properties);
    StackDevice device = new StackDevice(this, driver(properties), properties, bus);
    undo.push(() -> device.close(false));
    return device;
  }

  /**
   * Ends a device: for good as a deletion does, or else as an update of the devices bundle does.
   */
  public void remove(StackDevice device, boolean forGood) {
    device.close(forGood);
  }

  @Override
  public void close() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  static ChipDriver driver(Map<String, ?> properties) throws Refusal {
    String chip = Objects.toString(properties.get("chip"), "").toLowerCase(Locale.ROOT);
    List<ChipDriver> drivers =
        ServiceLoader.load(ChipDriver.class).stream().map(ServiceLoader.Provider::get).toList();
    return drivers.stream()
        .filter(candidate -> candidate.chips().contains(chip))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "chip cannot be "
                        + Refusal.quote(chip)
                        + "; use "
                        + Settings.alternatives(
                            drivers.stream()
                                .flatMap(known -> known.chips().stream())
                                .sorted()
                                .toList())));
  }
}
