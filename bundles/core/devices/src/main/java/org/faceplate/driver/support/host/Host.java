package org.faceplate.driver.support.host;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.driver.support.device.Handover;
import org.faceplate.driver.support.internal.ChipFamily;
import org.faceplate.driver.support.internal.DeviceHost;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Runs every driver's devices, with the few threads that they share. It is immediate, since it must
 * keep a picture at the very moment when no driver uses it.
 */
@Component(immediate = true)
public final class Host implements DeviceHost {
  private static final long TICK_NANOS = MILLISECONDS.toNanos(400);

  /** After this long it was no swap, and the picture is too old to be believed. */
  private static final long HANDOVER_NANOS = SECONDS.toNanos(60);

  private record Left(Handover handover, Settings settings, long at) {}

  final Time time = Time.system();
  final Pool pool = time.pool("display");

  private final Worker worker = time.worker("devices");
  private final Worker.Task tick = worker.task(false, this::tick);
  private final Set<HostedDevice> devices = ConcurrentHashMap.newKeySet();
  private final Map<String, HostedDevice> names = new ConcurrentHashMap<>();
  private final Map<String, Left> handovers = new ConcurrentHashMap<>();

  @Override
  public Handle open(ChipFamily family, BundleContext context, Map<String, ?> properties) {
    HostedDevice device = new HostedDevice(this, family, context, properties);
    devices.add(device);
    device.start();
    tick.runIn(TICK_NANOS);
    return device;
  }

  @Deactivate
  void deactivate() {
    worker.close();
    pool.close();
  }

  /** Gives a name to a device, unless another has it. */
  boolean reserve(String name, HostedDevice device) {
    return names.computeIfAbsent(name, unused -> device).equals(device);
  }

  boolean isFree(String name) {
    return !names.containsKey(name);
  }

  void free(String name) {
    names.remove(name);
  }

  /** Keeps a device's picture for its successor, with the settings that it ran on. */
  void keep(String name, Handover handover, Settings settings) {
    handovers.put(name, new Left(handover, settings, time.nanos()));
  }

  /** Returns what a configuration's device ran on until its driver was replaced. */
  Optional<Settings> keptSettings(String place) {
    return handovers.values().stream()
        .map(Left::settings)
        .filter(kept -> kept.place().equals(place))
        .findFirst();
  }

  Optional<Handover> takeHandover(String name) {
    return Optional.ofNullable(handovers.remove(name)).map(Left::handover);
  }

  void forget(HostedDevice device) {
    devices.remove(device);
  }

  private void tick() {
    tick.runIn(TICK_NANOS);
    handovers.values().removeIf(left -> time.nanos() - left.at > HANDOVER_NANOS);
    devices.forEach(HostedDevice::tick);
  }
}
