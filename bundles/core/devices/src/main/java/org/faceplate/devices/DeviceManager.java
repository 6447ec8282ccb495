package org.faceplate.devices;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.ConfigurationOwner;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** All devices, and what they share. It knows no framework, so it also runs on virtual time. */
public final class DeviceManager implements Reporter, ConfigurationOwner {
  private static final long TICK_NANOS = MILLISECONDS.toNanos(400);

  final Time time;
  final Pool pool;
  final Worker timers;
  final DeviceRegistry registry;
  final DeviceNames names = new DeviceNames();

  private final PluginHost<ChipDriver, DeviceLifecycle> host;
  private final List<KnownBus> buses = new CopyOnWriteArrayList<>();
  private final Worker.Task tick;
  private final JoinedKeypads keypads;

  /** Creates a manager with no driver, no bus and no configuration. */
  public DeviceManager(Time time, DeviceRegistry registry) {
    this.time = time;
    this.registry = registry;
    pool = time.pool("display");
    timers = time.worker("devices");
    host = new PluginHost<>((pid, wanted) -> new DeviceLifecycle(this, pid, wanted));
    keypads = new JoinedKeypads(() -> host.all().forEach(DeviceLifecycle::poke));
    tick = timers.task(false, this::tick);
    tick.runIn(TICK_NANOS);
  }

  /** Returns where drivers and configurations come and go. */
  public PluginHost<ChipDriver, ?> host() {
    return host;
  }

  /** Returns where keypads come and go. */
  public JoinedKeypads keypads() {
    return keypads;
  }

  /** Adds a bus. Of several with one name, the oldest is used. */
  public void addBus(CcbBus bus) {
    buses.add(new KnownBus(bus));
    host.all().forEach(DeviceLifecycle::poke);
  }

  /** Waits until the devices have left a bus. If it goes for good, they blank their glass first. */
  public void removeBus(CcbBus bus, boolean forGood) {
    buses.stream()
        .filter(known -> known.service.equals(bus))
        .forEach(known -> known.retiring = forGood);
    buses.removeIf(known -> known.service.equals(bus));
    host.all().forEach(DeviceLifecycle::awaitApplied);
  }

  @Override
  public boolean serves(String pid) {
    return host.serves(pid);
  }

  @Override
  public List<Report> reports() {
    return host.all().stream().map(DeviceLifecycle::report).toList();
  }

  /** Ends every device. For good, that blanks the glass; for a swap, nothing shows. */
  public void close(boolean forGood) {
    host.close(forGood);
    timers.close();
    pool.close();
  }

  Optional<KnownBus> bus(String name) {
    return buses.stream().filter(known -> known.wiring.bus().equals(name)).findFirst();
  }

  Optional<Wiring> wiring(String bus) {
    return bus(bus).map(known -> known.wiring);
  }

  /** Returns the status of a device that waits for a bus, with the buses that there are. */
  Status busMissing(String name) {
    Status missing =
        new Status(
            State.WAITING,
            ReasonCode.BUS_MISSING,
            "bus " + name + " is not there or not up; look at that bus's status, or configure it");
    String others =
        buses.stream().map(known -> known.wiring.bus()).sorted().distinct().collect(joining(" "));
    return others.isEmpty()
        ? missing
        : missing.with(new Problem(ReasonCode.BUS_MISSING, "the buses that are there: " + others));
  }

  private void tick() {
    tick.runIn(TICK_NANOS);
    host.all().stream().filter(DeviceLifecycle::needsAttention).forEach(DeviceLifecycle::poke);
  }
}
