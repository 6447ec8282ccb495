package org.faceplate.spi.settings;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The settings of a component that takes its configuration from Declarative Services by itself.
 * Register this as a service, and the configuration gets a form and is known to {@code check}.
 */
@ConsumerType
public interface ConfigurationCheck extends Configurable {
  /** Reads a configuration without touching hardware, and returns what {@code check} says of it. */
  List<String> check(Settings settings);

  @Override
  default boolean isFactory() {
    return false;
  }
}
