package org.faceplate.keys;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.KeyFilter;
import org.faceplate.support.internal.osgi.ServiceProperties;

/** What one listener wants. An empty set means all. */
record ListenerFilter(Set<String> devices, Set<String> keys, Set<String> types) {
  static ListenerFilter of(Map<String, ?> properties) {
    return new ListenerFilter(
        Set.copyOf(ServiceProperties.strings(properties, KeyFilter.PREFIX_ + "device")),
        ServiceProperties.upperCase(properties, KeyFilter.PREFIX_ + "keys"),
        ServiceProperties.upperCase(properties, KeyFilter.PREFIX_ + "types"));
  }

  boolean wantsKey(KeyEvent event) {
    return allows(devices, event.device()) && allows(keys, event.key());
  }

  boolean wantsType(KeyEvent event) {
    return allows(types, event.type().name());
  }

  /** Returns what it names that no event can carry now. */
  List<String> faults(KeyNames names, Set<String> chords) {
    Set<String> plainKeys = new HashSet<>(keys);
    plainKeys.removeAll(chords);
    return Stream.of(
            names.unknownDevices(devices),
            names.unknownKeys(devices, plainKeys),
            KeyNames.fault(
                "no type of event is called ",
                types,
                Stream.of(KeyEventType.values()).map(KeyEventType::name).toList()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static boolean allows(Set<String> wanted, String value) {
    return wanted.isEmpty() || wanted.contains(value);
  }
}
