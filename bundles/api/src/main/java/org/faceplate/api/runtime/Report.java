package org.faceplate.api.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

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
 * @param code why, for programs; of several faults, that of the first line of the reason
 * @param facts what programs may rely on; the details are for people
 */
public record Report(
    Kind kind,
    String name,
    State state,
    String reason,
    boolean simulated,
    Map<String, String> details,
    Map<String, Long> counters,
    ReasonCode code,
    Facts facts) {
  /** What a report is about. */
  public enum Kind {
    /** A set of lines and the transport on it. */
    BUS,
    /** A chip with its panel. */
    DEVICE,
    /** Any other configuration, such as key timings. */
    SERVICE
  }

  /**
   * Where a thing comes from, and what it is made of.
   *
   * @param configuration its file, or else its PID
   * @param bus a device's bus
   * @param chip a device's chip, as printed on it
   * @param source its name in its panel file, if it is a source of tags
   * @param panelFile its name without {@code .hmi.yaml}, if it is a panel file
   */
  public record Facts(
      Optional<String> configuration,
      Optional<String> bus,
      Optional<String> chip,
      Optional<String> source,
      Optional<String> panelFile) {
    /** Nothing is known. */
    public static final Facts NONE =
        new Facts(Optional.empty(), Optional.empty(), Optional.empty());

    /** Creates the facts of something that is neither a source nor a panel file. */
    public Facts(Optional<String> configuration, Optional<String> bus, Optional<String> chip) {
      this(configuration, bus, chip, Optional.empty(), Optional.empty());
    }

    /** Returns the facts of something of which only the configuration is known. */
    public static Facts configuredBy(String configuration) {
      return new Facts(Optional.of(configuration), Optional.empty(), Optional.empty());
    }

    /** Returns these facts for a source of tags. */
    public Facts asSource(String name) {
      return new Facts(configuration, bus, chip, Optional.of(name), Optional.empty());
    }

    /** Returns these facts for a panel file. */
    public Facts asPanelFile(String name) {
      return new Facts(configuration, bus, chip, Optional.empty(), Optional.of(name));
    }
  }

  /** Creates a report with no facts, whose code says only whether it is online. */
  public Report(
      Kind kind,
      String name,
      State state,
      String reason,
      boolean simulated,
      Map<String, String> details,
      Map<String, Long> counters) {
    this(
        kind,
        name,
        state,
        reason,
        simulated,
        details,
        counters,
        state == State.ONLINE ? ReasonCode.OK : ReasonCode.UNSPECIFIED,
        Facts.NONE);
  }

  /** Takes unmodifiable copies that keep their order. */
  public Report {
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    counters = Collections.unmodifiableMap(new LinkedHashMap<>(counters));
  }
}
