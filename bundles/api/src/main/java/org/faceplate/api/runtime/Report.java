package org.faceplate.api.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The status of one configured thing.
 *
 * @param kind what it is
 * @param name its name
 * @param state how it is doing
 * @param reason why, with the cure if there is one; a line for each fault
 * @param simulated whether it is, or is on, a simulated bus
 * @param details facts such as {@code chip}, {@code bus} and {@code layout}, in reading order
 * @param counters totals since its bundle started
 */
public record Report(
    Kind kind,
    String name,
    State state,
    String reason,
    boolean simulated,
    Map<String, String> details,
    Map<String, Long> counters) {
  /** What a report is about. */
  public enum Kind {
    /** A set of lines and the transport on it. */
    BUS,
    /** A chip with its panel. */
    DEVICE,
    /** Any other configuration, such as key timings. */
    SERVICE
  }

  /** Takes unmodifiable copies that keep their order. */
  public Report {
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    counters = Collections.unmodifiableMap(new LinkedHashMap<>(counters));
  }
}
