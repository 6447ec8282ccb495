package org.faceplate.keys;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.settings.Settings;

/** Finds the names in rules and filters that no keypad has. */
public final class KeyNames {
  private final Map<String, Set<String>> byDevice = new TreeMap<>();

  /** Adds a device's keys. */
  public void add(String device, List<Keypad.Key> keys) {
    keys.forEach(
        key -> byDevice.computeIfAbsent(device, unused -> new TreeSet<>()).add(key.name()));
  }

  /** Returns a fault if some of these devices have no keypad. */
  public Optional<String> unknownDevices(Set<String> devices) {
    return fault("no keypad is called ", devices, byDevice.keySet());
  }

  /** Returns a fault if a rule names keys that none of its keypads has. */
  public Optional<String> unknownKeys(KeyRule rule) {
    return unknownKeys(rule.devices(), rule.namedKeys());
  }

  /** Nothing can be said of the keys while none of the devices is there. */
  Optional<String> unknownKeys(Set<String> devices, Set<String> keys) {
    Set<String> known = new TreeSet<>();
    byDevice.forEach(
        (device, own) -> {
          if (devices.isEmpty() || devices.contains(device)) {
            known.addAll(own);
          }
        });
    return known.isEmpty() ? Optional.empty() : fault("no keypad has ", keys, known);
  }

  static Optional<String> fault(String cause, Set<String> wanted, Collection<String> known) {
    Set<String> unknown = new TreeSet<>(wanted);
    unknown.removeAll(known);
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        cause
            + String.join(" ", unknown)
            + (known.isEmpty() ? "" : "; use " + Settings.alternatives(known)));
  }
}
