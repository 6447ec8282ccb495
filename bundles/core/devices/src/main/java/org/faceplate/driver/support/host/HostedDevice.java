package org.faceplate.driver.support.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.driver.support.device.Device;
import org.faceplate.driver.support.device.Handover;
import org.faceplate.driver.support.internal.ChipFamily;
import org.faceplate.driver.support.internal.DeviceHost;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.Reconciler;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.osgi.Stops;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps one configuration's device in line with its properties, its files and its bus. */
final class HostedDevice implements DeviceHost.Handle {
  private final Host host;
  private final ChipFamily family;
  private final BundleContext context;
  private final Reconciler reconciler = new Reconciler(this::reconcile);
  private final BusTracker buses;
  private final DeviceServices services;
  private final Publication<Reporter> reporter;
  private final StatusLog log = new StatusLog(Device.class);
  private final AtomicBoolean reload = new AtomicBoolean(true);
  private final AtomicBoolean retrying = new AtomicBoolean();

  private volatile Map<String, ?> properties;
  private volatile FileWatch files = new FileWatch(Map.of());
  private volatile @Nullable Device device;
  private volatile @Nullable Settings accepted;
  private volatile String name = "";
  private volatile String refusal = "";
  private volatile String place = "";

  /** The name that it wants while another device has it, or the empty string. */
  private volatile String awaitedName = "";

  private volatile boolean started;
  private volatile boolean closed;
  private volatile boolean forGood;

  HostedDevice(Host host, ChipFamily family, BundleContext context, Map<String, ?> properties) {
    this.host = host;
    this.family = family;
    this.context = context;
    this.properties = Map.copyOf(properties);
    buses = new BusTracker(context, reconciler::run);
    services = new DeviceServices(context);
    reporter = new Publication<>(context, Reporter.class);
  }

  void start() {
    // The report goes first, or what other bundles say of the device would pass for its state.
    reporter.publish(() -> name.isEmpty() ? List.of() : List.of(report()), Map.of());
    buses.open();
    started = true;
    reconciler.run();
  }

  @Override
  public void configure(Map<String, ?> edited) {
    Device running = device;
    if (running != null && !Objects.equals(edited.get("contrast"), properties.get("contrast"))) {
      running.useConfiguredContrast();
    }
    properties = Map.copyOf(edited);
    reload.set(true);
    reconciler.run();
  }

  @Override
  public void close(int reason) {
    forGood = Stops.isForGood(context, reason);
    closed = true;
    reconciler.run();
    buses.close();
    reporter.withdraw();
    host.forget(this);
  }

  /** Looks for edited files, and for a name or an address that may have come free. */
  void tick() {
    if (files.hasSettledChange() || (!awaitedName.isEmpty() && host.isFree(awaitedName))) {
      reload.set(true);
    }
    Device running = device;
    if ((reload.get() || (running != null && running.status().state() == State.REFUSED))
        && retrying.compareAndSet(false, true)) {
      // On the pool, because registering a display runs apps' code.
      host.pool.execute(
          () -> {
            try {
              reconciler.run();
            } finally {
              retrying.set(false);
            }
          });
    }
  }

  private void reconcile() {
    if (closed) {
      stop(forGood);
    } else if (started) {
      if (reload.getAndSet(false)) {
        load();
      }
      Device running = device;
      if (running != null) {
        connect(running);
      }
      if (!Stops.isFrameworkStopping(context)) {
        logStatus();
      }
    }
  }

  private void load() {
    Settings settings = new Settings(properties);
    DeviceSetup setup = DeviceSetup.read(family, settings);
    files = new FileWatch(settings.files());
    place = settings.place();
    awaitedName = "";
    String label = setup.name();
    try {
      settings.finish();
      if (!host.reserve(setup.name(), this)) {
        awaitedName = setup.name();
        label = settings.place();
        throw new Refusal(
            settings.place()
                + ": another device is called "
                + setup.name()
                + "; give each its own name");
      }
      apply(setup, settings);
      refusal = "";
    } catch (Refusal e) {
      refusal = e.getMessage();
      host.keptSettings(place).filter(unused -> device == null).ifPresent(this::resume);
    }
    Device running = device;
    name = running == null ? label : running.device();
  }

  /** Goes on as the last driver did, which had refused the same edit. */
  private void resume(Settings kept) {
    DeviceSetup setup = DeviceSetup.read(family, kept);
    try {
      kept.finish();
      if (host.reserve(setup.name(), this)) {
        apply(setup, kept);
      }
    } catch (Refusal tooOld) {
      // The status has the faults of the present configuration, which is the one to mend.
    }
  }

  private void apply(DeviceSetup setup, Settings settings) throws Refusal {
    Device running = device;
    if (running != null && running.device().equals(setup.name())) {
      running.configure(setup);
    } else {
      stop(true);
      name = setup.name();
      device =
          new Device(setup, host.takeHandover(setup.name()), host.time, host.pool, this::logStatus);
    }
    accepted = settings;
  }

  private void connect(Device running) {
    Optional<CcbBus> wanted = buses.find(running.bus());
    if (wanted.isEmpty() || !wanted.equals(running.linkedBus())) {
      if (wanted.isEmpty() || running.linkedBus().isPresent()) {
        running.detach(running.linkedBus().filter(buses::isRetiring).isPresent());
      }
      wanted.ifPresent(running::attach);
    }
    running
        .linkedBus()
        .ifPresentOrElse(
            bus -> services.publish(running, bus.wiring().simulated()),
            () -> services.update(running));
  }

  private void stop(boolean blank) {
    Device running = device;
    device = null;
    if (running != null) {
      // The device ends first, so that what an app draws on losing it cannot disturb the glass.
      Handover handover = running.close(blank);
      services.withdraw();
      if (!blank) {
        host.keep(running.device(), handover, requireNonNull(accepted));
      }
      host.free(running.device());
    }
  }

  private Status status() {
    Device running = device;
    if (running != null) {
      return running
          .status()
          .with(Optional.of(refusal).filter(text -> !text.isEmpty()).map(Problem::refusedEdit));
    }
    return refusal.isEmpty() ? Status.starting("applying a change") : Status.refused(refusal);
  }

  private void logStatus() {
    log.note("Device " + name, status());
  }

  private Report report() {
    Device running = device;
    Status status = buses.withAlternatives(status());
    return running == null
        ? status.report(Report.Kind.DEVICE, name)
        : running.report(status, place);
  }
}
