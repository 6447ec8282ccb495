package org.faceplate.spi.source;

import java.util.List;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The one service that describes a type of source. It knows a protocol and its addresses. Faceplate
 * does types, scaling, limits and staleness, and turns whatever the driver throws into a status.
 */
@ConsumerType
public interface SourceDriver {
  /** Returns the {@code type} of its sources in a panel file, such as {@code modbus-tcp}. */
  String type();

  /** Returns a source's own keys. Faceplate reads {@code type}, {@code order} and {@code stale}. */
  List<Setting<?>> settings();

  /** Returns the keys with which a tag says where its value is, such as {@code at}. */
  List<Setting<?>> tagSettings();

  /**
   * Reads a source without touching the network. The plan is opened only if no fault was noted in
   * the whole file, but is asked for its tags' addresses either way.
   */
  SourcePlan<?> plan(Settings source);
}
