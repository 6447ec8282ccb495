package org.faceplate.spi.settings;

import java.util.List;

/**
 * Reads one kind of configuration without touching hardware. {@code check} finds it by
 * ServiceLoader.
 */
public interface ConfigurationCheck {
  /** Returns the PID or factory PID that it reads. */
  String pid();

  /** Asks for every key, so that {@link Settings#finish} knows all faults, and returns remarks. */
  List<String> check(Settings settings);
}
