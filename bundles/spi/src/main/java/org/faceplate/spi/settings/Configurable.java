package org.faceplate.spi.settings;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Anything that serves one kind of configuration. These methods must always give the same. */
@ConsumerType
public interface Configurable {
  /** Returns its PID, which begins with {@code faceplate.} and has no hyphen. */
  String pid();

  /** Returns the heading of its form, such as {@code Faceplate panel on an LC75854}. */
  String title();

  /** Returns its own settings. Any other key in a configuration is refused. */
  List<Setting<?>> settings();

  /** Returns the settings that Faceplate reads for every plug-in of its kind. Do not override. */
  default List<Setting<?>> commonSettings() {
    return List.of();
  }

  /** Returns whether there may be many of its configurations, each in a file PID-NAME.cfg. */
  default boolean isFactory() {
    return true;
  }
}
