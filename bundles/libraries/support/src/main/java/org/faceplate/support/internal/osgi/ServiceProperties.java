package org.faceplate.support.internal.osgi;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Reads service properties, which may be one value, an array or a collection. */
public final class ServiceProperties {
  private ServiceProperties() {}

  /** Returns a property's values as text; none if it is absent. */
  public static List<String> strings(Map<String, ?> properties, String key) {
    Object value = properties.get(key);
    Stream<?> items;
    if (value instanceof Object[] array) {
      items = Arrays.stream(array);
    } else if (value instanceof Collection<?> collection) {
      items = collection.stream();
    } else {
      items = Stream.ofNullable(value);
    }
    return items.map(item -> item.toString().strip()).filter(item -> !item.isEmpty()).toList();
  }

  /** Returns a property's values in upper case, as names of keys and of enums are. */
  public static Set<String> upperCase(Map<String, ?> properties, String key) {
    return strings(properties, key).stream()
        .map(item -> item.toUpperCase(Locale.ROOT))
        .collect(toSet());
  }

  /** Returns what to call a service in a message: its component's name, or else its id. */
  public static String label(Map<String, ?> properties) {
    return Objects.toString(
        properties.get("component.name"),
        "service " + Objects.toString(properties.get(Constants.SERVICE_ID), "without a name"));
  }
}
