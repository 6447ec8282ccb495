package org.faceplate.api.runtime;

/** How a bus or a device is doing, from best to worst. */
public enum State {
  /** Working, as far as the host can tell. A chip's display cannot be read back. */
  ONLINE,
  /** Working, but with a fault: a stuck key, say, or an edit that was refused. */
  DEGRADED,
  /** On its way up. */
  STARTING,
  /** Its bus or one of its bundles is missing, as it is for a moment during a swap. */
  WAITING,
  /** Its lines fail or cannot be opened. It is retried by itself. */
  OFFLINE,
  /** Its configuration cannot work, and must be changed. */
  REFUSED;

  /** Returns whether pictures reach the wire. */
  public boolean isUp() {
    return this == ONLINE || this == DEGRADED;
  }
}
