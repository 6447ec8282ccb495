package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.Report;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.mqtt.source.OpenSources;
import org.faceplate.spi.status.Problem;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** Joins a gateway's devices to a broker. Any thread may call it. */
public final class Bridge implements KeyListener {
  private static final long LOOK_NANOS = MILLISECONDS.toNanos(500);

  /**
   * For how long a device may be missing from the snapshot, as it is while the runtime is swapped.
   */
  private static final long ABSENCE_NANOS = SECONDS.toNanos(3);

  private final LocalServices site;
  private final OpenSources sources;
  private final Loop loop;
  private final BridgeStatus ledger;
  private final Worker.Task look;
  private final Map<String, RemoteDevice> devices = new TreeMap<>();
  private final Map<String, Long> lastSeen = new HashMap<>();
  private volatile @Nullable Uplink uplink;

  /** Creates a bridge that is not connected yet. */
  public Bridge(LocalServices site, OpenSources sources, Time time) {
    this.sources = sources;
    this.site = site;
    loop = new Loop(time);
    ledger = new BridgeStatus(time);
    look = loop.timer(this::look);
  }

  /** Connects, in place of any earlier connection. Screens that were posted stay. */
  public void connect(Setup setup, Broker broker) {
    loop.execute(
        () -> {
          CompletableFuture<?> unused = disconnect();
          uplink =
              new Uplink(
                  loop,
                  site,
                  sources,
                  broker,
                  setup,
                  Collections.unmodifiableMap(devices),
                  ledger,
                  this::sendResult);
          look();
        });
  }

  /** Looks at the devices now, and not only at the next round. */
  public void devicesChanged() {
    look.runIn(0);
  }

  @Override
  public void onKey(KeyEvent event) {
    Uplink current = uplink;
    if (current != null) {
      current.onKey(event);
    }
  }

  /** Returns its status under some name, with a fault of its owner's if there is one. */
  public Report report(String name, Optional<Problem> other) {
    return ledger.report(name, other);
  }

  /** Takes its screens away, leaves the wills at the broker, and ends its thread. */
  public CompletableFuture<?> stop() {
    return CompletableFuture.completedFuture(this)
        .thenComposeAsync(
            unused -> {
              loop.close();
              devices.values().forEach(RemoteDevice::withdrawScreens);
              return disconnect();
            },
            loop);
  }

  /** A screen may end long after its command, and under another configuration. */
  private void sendResult(String level, String payload) {
    Uplink current = uplink;
    if (current != null) {
      current.sendResult(level, payload);
    }
  }

  private CompletableFuture<?> disconnect() {
    Uplink old = uplink;
    uplink = null;
    return old == null ? CompletableFuture.completedFuture(null) : old.close();
  }

  private void look() {
    look.runIn(LOOK_NANOS);
    long now = loop.time().nanos();
    for (Report report : site.devices()) {
      String level = Topics.level(report.name());
      devices
          .computeIfAbsent(level, unused -> new RemoteDevice(loop, site, report))
          .refresh(report);
      lastSeen.put(level, now);
    }
    lastSeen.values().removeIf(seen -> now - seen > ABSENCE_NANOS);
    devices.entrySet().stream()
        .filter(device -> !lastSeen.containsKey(device.getKey()))
        .forEach(device -> device.getValue().withdrawScreens());
    devices.keySet().retainAll(lastSeen.keySet());
    Uplink current = uplink;
    if (current != null) {
      current.publishChanges();
    }
  }
}
