package org.faceplate.support.internal.osgi;

/** A service that hosts configurations, so that the status can tell a new one from a stray one. */
public interface ConfigurationOwner {
  /** Returns whether it is about to report on a configuration with this PID or factory PID. */
  boolean serves(String pid);
}
