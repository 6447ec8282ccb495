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
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.driver.support.device.Device;
import org.faceplate.driver.support.device.Handover;
import org.faceplate.driver.support.internal.ChipFamily;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.keys.KeyAdmin;
import org.faceplate.keys.Locks;
import org.faceplate.screens.ScreenManager;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.simulator.SimulatorService;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.lines.LinesPlan;
import org.faceplate.support.internal.lines.OpenLines;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.transport.Bus;

/** Simulator, transport, drivers, key-event admin and screen manager, on one source of time. */
public final class Stack implements AutoCloseable {
  public final Time time;
  public final SimulatorService bench;
  public final KeyAdmin keys;
  public final ScreenManager screens;

  private final Pool callbacks;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** Creates a stack with no bus and no device. */
  public Stack(Time time) {
    this.time = time;
    callbacks = time.pool("test");
    bench = new SimulatorService(time);
    keys = new KeyAdmin(time, new Locks(null, ""));
    screens = new ScreenManager(time);
    keys.addListener(screens, Map.of());
    screens.start(Duration.ofSeconds(5));
    Stream.<Runnable>of(callbacks::close, bench::close, keys::close, screens::close)
        .forEach(undo::push);
  }

  /** Opens simulated lines, given the properties of a {@code faceplate.bus.sim} configuration. */
  public OpenLines lines(Map<String, ?> properties) throws Refusal {
    Settings settings = new Settings(properties);
    LinesPlan plan = new SimulatedBackEnd(bench).plan(settings);
    settings.finish();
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

  /** Reads a device's configuration, whose {@code chip} chooses the driver. */
  public static DeviceSetup setup(Map<String, ?> properties) throws Refusal {
    String chip = Objects.toString(properties.get("chip"), "").toLowerCase(Locale.ROOT);
    ChipFamily family =
        families().stream()
            .filter(candidate -> candidate.chips().contains(chip))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "chip cannot be "
                            + Refusal.quote(chip)
                            + "; use "
                            + Settings.alternatives(
                                families().stream()
                                    .flatMap(known -> known.chips().stream())
                                    .sorted()
                                    .toList())));
    Settings settings = new Settings(properties);
    DeviceSetup setup = DeviceSetup.read(family, settings);
    settings.finish();
    return setup;
  }

  /** Starts a device on a bus, and gives it to the simulator, the admin and the screen manager. */
  public Device device(DeviceSetup setup, CcbBus bus, Optional<Handover> handover) {
    Device device = new Device(setup, handover, time, callbacks, () -> {});
    undo.push(() -> device.close(false));
    device.attach(bus);
    bench.fit(device);
    keys.addKeypad(device.keypad());
    screens.put(device.display());
    return device;
  }

  /** Ends a device as its driver would. */
  public Handover remove(Device device, boolean forGood) {
    Handover handover = device.close(forGood);
    keys.removeKeypad(device.keypad());
    screens.remove(device.display());
    return handover;
  }

  @Override
  public void close() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private static List<ChipFamily> families() {
    return ServiceLoader.load(ConfigurationCheck.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(ChipFamily.class::isInstance)
        .map(ChipFamily.class::cast)
        .toList();
  }
}
