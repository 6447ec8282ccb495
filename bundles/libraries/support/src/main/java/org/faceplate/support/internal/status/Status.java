package org.faceplate.support.internal.status;

import java.util.Map;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;

/** A state with its reason. */
public record Status(State state, String reason) {
  /** Returns this status with a fault added. A fault degrades what is online. */
  public Status withFault(String fault) {
    if (fault.isEmpty()) {
      return this;
    }
    return state == State.ONLINE
        ? new Status(State.DEGRADED, fault)
        : new Status(state, reason + "\n" + fault);
  }

  /** Returns this status as a report that says nothing else. */
  public Report report(Report.Kind kind, String name) {
    return report(kind, name, Map.of(), Map.of());
  }

  /** Returns this status as a report, which leaves it to others to say what is simulated. */
  public Report report(
      Report.Kind kind, String name, Map<String, String> details, Map<String, Long> counters) {
    return new Report(kind, name, state, reason, false, details, counters);
  }

  /** Returns the fault of a running thing whose edit was refused; empty if there was none. */
  public static String refusedEdit(String refusal) {
    return refusal.isEmpty() ? "" : "an edit was refused, so it runs as before:\n" + refusal;
  }
}
