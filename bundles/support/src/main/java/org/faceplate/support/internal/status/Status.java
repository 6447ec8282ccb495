package org.faceplate.support.internal.status;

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

  /** Returns the fault of a running thing whose edit was refused; empty if there was none. */
  public static String refusedEdit(String refusal) {
    return refusal.isEmpty() ? "" : "an edit was refused, so it runs as before:\n" + refusal;
  }
}
