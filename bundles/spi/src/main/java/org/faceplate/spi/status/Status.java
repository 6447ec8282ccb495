package org.faceplate.spi.status;

import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;

/**
 * A state with its reason.
 *
 * @param state how it is doing
 * @param code why, for programs
 * @param reason why, for people; a line for each fault, with its cure
 */
public record Status(State state, ReasonCode code, String reason) {
  /** Returns the status of something that works. */
  public static Status online(String reason) {
    return new Status(State.ONLINE, ReasonCode.OK, reason);
  }

  /** Returns the status of something that is on its way up. */
  public static Status starting(String reason) {
    return new Status(State.STARTING, ReasonCode.STARTING, reason);
  }

  /** Returns the status of something whose configuration cannot work. */
  public static Status refused(String faults) {
    return new Status(State.REFUSED, ReasonCode.CONFIGURATION_REFUSED, faults);
  }

  /** Adds a problem. It degrades what is online, and is one more line of any other state. */
  public Status with(Problem problem) {
    return state == State.ONLINE
        ? new Status(State.DEGRADED, problem.code(), problem.text())
        : new Status(state, code, reason + "\n" + problem.text());
  }

  /** Adds a problem, if there is one. */
  public Status with(Optional<Problem> problem) {
    return problem.map(this::with).orElse(this);
  }

  /** Returns this status as a report that says nothing else. */
  public Report report(Report.Kind kind, String name) {
    return report(kind, name, Map.of(), Map.of());
  }

  /** Returns this status as a report with details and counters. */
  public Report report(
      Report.Kind kind, String name, Map<String, String> details, Map<String, Long> counters) {
    return report(kind, name, false, Report.Facts.NONE, details, counters);
  }

  /** Returns this status as a report with every member. */
  public Report report(
      Report.Kind kind,
      String name,
      boolean simulated,
      Report.Facts facts,
      Map<String, String> details,
      Map<String, Long> counters) {
    return new Report(kind, name, state, reason, simulated, details, counters, code, facts);
  }
}
