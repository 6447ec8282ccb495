package org.faceplate.devices;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.support.internal.threads.Mailbox;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one device's services in line with it. Registering a service runs apps' code, so this has a
 * thread of its own, and a slow app delays nothing else.
 */
final class DeviceServices {
  /** How long a device waits for slow apps before it counts as up, or as gone, all the same. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private record Offer(DeviceSetup setup, Face face, boolean simulated) {}

  private final Device device;
  private final DeviceManager manager;
  private final Runnable onRegistered;
  private final Mailbox rounds;
  private volatile @Nullable Offer wanted;
  private volatile @Nullable Offer published;
  private volatile long wantedAt;

  DeviceServices(Device device, DeviceManager manager, Runnable onRegistered) {
    this.device = device;
    this.manager = manager;
    this.onRegistered = onRegistered;
    rounds = new Mailbox(manager.pool, this::round);
  }

  /** Registers or updates them. They stay through a loss of the bus or the driver. */
  void publish(DeviceSetup setup, boolean simulated) {
    Offer next = new Offer(setup, device.display().face(), simulated);
    if (!next.equals(wanted)) {
      wantedAt = manager.time.nanos();
      wanted = next;
      rounds.ring();
    }
  }

  /** Brings services that are registered up to date with an edit. */
  void update(DeviceSetup setup) {
    Offer before = wanted;
    if (before != null) {
      publish(setup, before.simulated);
    }
  }

  void withdraw() {
    wanted = null;
    rounds.ringAndWait(manager.time, PATIENCE);
  }

  boolean isRegistering() {
    return isBehind() && manager.time.nanos() - wantedAt < PATIENCE.toNanos();
  }

  @SuppressWarnings("ReferenceEquality") // An offer is replaced only by one that differs.
  boolean isBehind() {
    return wanted != published;
  }

  /** Tries again after a round that has failed, as with a full heap. */
  void catchUp() {
    if (isBehind()) {
      rounds.ring();
    }
  }

  private void round() {
    Offer next = wanted;
    if (next == null) {
      manager.registry.withdraw(device);
    } else if (!next.equals(published)) {
      manager.registry.publish(device, properties(next.setup, next.face, next.simulated));
    }
    published = next;
    if (next != null) {
      onRegistered.run();
    }
  }

  private static Map<String, Object> properties(DeviceSetup setup, Face face, boolean simulated) {
    return Map.ofEntries(
        Map.entry(Display.DEVICE, setup.name()),
        Map.entry(Display.CHIP, setup.chip().toLowerCase(Locale.ROOT)),
        Map.entry(Display.KIND, setup.panel().matrix().isPresent() ? "matrix" : "segment"),
        Map.entry(Display.CHARACTERS, face.characters()),
        Map.entry(Display.KEYS, face.keys().toArray(String[]::new)),
        Map.entry(Display.SIMULATED, simulated),
        Map.entry(Display.REMOTE_OUTPUTS, setup.remoteOutputs()),
        Map.entry(CcbBus.NAME, setup.bus()),
        Map.entry("DEVICE_CATEGORY", new String[] {"org.faceplate.panel"}),
        Map.entry("DEVICE_SERIAL", setup.name()),
        Map.entry("DEVICE_DESCRIPTION", setup.description() + (simulated ? " (simulated)" : "")));
  }
}
