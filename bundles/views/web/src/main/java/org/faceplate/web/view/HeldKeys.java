package org.faceplate.web.view;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/**
 * The simulated keys that pages hold. A hold runs out unless renewed, so that none is left down.
 */
public final class HeldKeys implements AutoCloseable {
  private static final long LEASE_NANOS = MILLISECONDS.toNanos(3000);

  /** A chip needs two scans to believe a change, so a quicker tap or gap would be lost. */
  private static final long SETTLING_NANOS = MILLISECONDS.toNanos(100);

  private record Key(String device, String name) {}

  private record Hold(Simulator simulator, long since, Worker.Task expiry) {}

  private final Services services;
  private final Time time;
  private final Worker worker;
  private final Map<Key, Hold> holds = new HashMap<>();

  /** Creates one that holds nothing. */
  public HeldKeys(Services services, Time time) {
    this.services = services;
    this.time = time;
    worker = time.worker("web-keys");
  }

  /** Closes a key's contact, or keeps it closed for longer. */
  public void hold(String device, String name) throws HttpError {
    Simulator simulator = simulatorOf(device);
    Key key = new Key(device, name.toUpperCase(Locale.ROOT));
    synchronized (this) {
      try {
        simulator.hold(device, name);
      } catch (IllegalArgumentException e) {
        throw new HttpError(404, String.valueOf(e.getMessage()));
      }
      Hold hold =
          holds.computeIfAbsent(
              key,
              unused -> new Hold(simulator, time.nanos(), worker.task(false, () -> open(key))));
      hold.expiry.cancel();
      hold.expiry.runIn(LEASE_NANOS);
    }
  }

  /** Opens a key's contact, and returns once the key can be pressed again. */
  public void release(String device, String name) throws HttpError {
    Key key = new Key(device, name.toUpperCase(Locale.ROOT));
    Optional<Hold> hold = find(key);
    if (hold.isEmpty()) {
      simulatorOf(device);
      return;
    }
    time.waitUntil(hold.get().since + SETTLING_NANOS);
    open(key);
    time.waitUntil(time.nanos() + SETTLING_NANOS);
  }

  @Override
  public synchronized void close() {
    List.copyOf(holds.keySet()).forEach(this::open);
    worker.close();
  }

  private synchronized Optional<Hold> find(Key key) {
    return Optional.ofNullable(holds.get(key));
  }

  private synchronized void open(Key key) {
    Hold hold = holds.remove(key);
    if (hold != null) {
      hold.expiry.cancel();
      try {
        hold.simulator.release(key.device, key.name);
      } catch (IllegalArgumentException gone) {
        // The simulated board has gone, and the key with it.
      }
    }
  }

  private Simulator simulatorOf(String device) throws HttpError {
    Report report =
        services
            .snapshot()
            .find(Report.Kind.DEVICE, device)
            .orElseThrow(() -> HttpError.noDevice(device));
    return services.simulators.stream()
        .filter(unused -> report.simulated())
        .findFirst()
        .orElseThrow(
            () ->
                report.state().isUp()
                    ? new HttpError(403, device + " is not simulated; press its keys on the panel")
                    : new HttpError(
                        409, device + " is " + report.state() + ": " + report.reason()));
  }
}
