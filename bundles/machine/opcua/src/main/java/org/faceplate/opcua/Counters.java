package org.faceplate.opcua;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A source's totals. Any thread may use it. */
final class Counters {
  enum Counter {
    CONNECTS,
    FAILURES,
    VALUES,
    BAD_VALUES,
    KEEP_ALIVES,
    WRITES
  }

  private final Map<Counter, Long> totals = new EnumMap<>(Counter.class);

  synchronized void count(Counter counter) {
    totals.merge(counter, 1L, Long::sum);
  }

  synchronized Map<String, Long> totals() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Counter counter : Counter.values()) {
      named.put(
          counter.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          totals.getOrDefault(counter, 0L));
    }
    return named;
  }
}
