package org.faceplate.keys;

import java.util.Map;
import java.util.Set;
import org.faceplate.api.keys.KeyEvent;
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

  private static boolean allows(Set<String> wanted, String value) {
    return wanted.isEmpty() || wanted.contains(value);
  }
}
