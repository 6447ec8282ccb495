package org.faceplate.devices;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.faceplate.api.keys.Keypad;
import org.faceplate.devices.wire.DeviceKeypad;
import org.faceplate.support.internal.threads.Guard;

/** The keypads that are no part of a chip, and the devices whose keys they join. */
public final class JoinedKeypads {
  private record Joined(String device, List<Keypad.Key> keys, Consumer<Keypad.Scan> observer) {}

  /** By identity, since a keypad's equals is foreign code. */
  private final IdentityHashMap<Keypad, Joined> keypads = new IdentityHashMap<>();

  private final List<Device> devices = new CopyOnWriteArrayList<>();
  private final Runnable onChange;

  JoinedKeypads(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Adds a keypad, unless it is a chip's own. A press on it wakes its device. */
  public void add(Keypad keypad) {
    if (keypad instanceof DeviceKeypad) {
      return;
    }
    Guard.logged(
        "A keypad",
        () -> {
          String device = requireNonNull(keypad.device());
          Joined joined =
              new Joined(device, List.copyOf(keypad.keys()), scan -> scanned(device, scan));
          synchronized (this) {
            keypads.put(keypad, joined);
          }
          onChange.run();
          keypad.observe(joined.observer);
        });
  }

  /** Removes a keypad. */
  public void remove(Keypad keypad) {
    Joined joined;
    synchronized (this) {
      joined = keypads.remove(keypad);
    }
    if (joined != null) {
      onChange.run();
      Guard.logged("A keypad", () -> keypad.forget(joined.observer));
    }
  }

  void attach(Device device) {
    devices.add(device);
  }

  void detach(Device device) {
    devices.remove(device);
  }

  synchronized List<Keypad.Key> keysOf(String device) {
    return keypads.values().stream()
        .filter(joined -> joined.device.equals(device))
        .flatMap(joined -> joined.keys.stream())
        .sorted(Comparator.comparing(Keypad.Key::name))
        .toList();
  }

  private void scanned(String name, Keypad.Scan scan) {
    if (!scan.muted().containsAll(scan.down())) {
      devices.stream().filter(device -> device.device().equals(name)).forEach(Device::notePress);
    }
  }
}
