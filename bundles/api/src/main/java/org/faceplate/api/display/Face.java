package org.faceplate.api.display;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The parts of a panel, by the names in its table. Fields and bars are in lower case, the rest in
 * upper case; a {@link Picture} accepts any case.
 *
 * @param fields the width of each field in characters; the first is the main field
 * @param icons the icons
 * @param bars the number of steps in each bar
 * @param outputs the chip's general-purpose outputs, such as a backlight
 * @param keys the keys
 */
public record Face(
    Map<String, Integer> fields,
    Set<String> icons,
    Map<String, Integer> bars,
    Set<String> outputs,
    Set<String> keys) {
  /** Takes unmodifiable copies that keep their order. */
  public Face {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    icons = Collections.unmodifiableSet(new LinkedHashSet<>(icons));
    bars = Collections.unmodifiableMap(new LinkedHashMap<>(bars));
    outputs = Collections.unmodifiableSet(new LinkedHashSet<>(outputs));
    keys = Collections.unmodifiableSet(new LinkedHashSet<>(keys));
  }

  /** Returns the width of the main field, or 0 on a panel without fields. */
  public int characters() {
    return fields.values().stream().findFirst().orElse(0);
  }
}
