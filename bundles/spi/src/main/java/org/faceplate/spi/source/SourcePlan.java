package org.faceplate.spi.source;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A source as configured. An edit that gives an equal plan and the same addresses leaves it open,
 * so use records for both.
 *
 * @param <A> its addresses
 */
@ConsumerType
public interface SourcePlan<A extends Address> {
  /** Returns a line for the status and for {@code check}, with no secret in it. */
  String describe();

  /**
   * Reads where a tag's value is. It is empty only if a fault was noted in the settings.
   *
   * @param registers how many 16-bit registers the tag's {@code type} takes; 0 if it has no type,
   *     or is a flag
   * @param written whether the tag is written. If this place cannot be, note that as a fault
   */
  Optional<A> address(Settings tag, int registers, boolean written);

  /**
   * Returns the time within which a working source confirms each value again. After it a tag is
   * stale. If it is empty, as where values come when they will, each tag must have {@code stale}.
   */
  Optional<Duration> freshFor();

  /**
   * Returns the time within which every write has been sent and read back, or has been given up.
   */
  Duration writeTime();

  /** Returns false only if its writes are known to stay on this computer. */
  default boolean reachesOtherMachines() {
    return true;
  }

  /** Returns why it cannot run beside another source, with the cure. */
  default Optional<String> conflictWith(SourcePlan<?> other) {
    return Optional.empty();
  }

  /** Returns what {@code check} should warn of. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Starts the source, and returns without waiting for the machine. From then on the connection
   * reports to the sink, and connects again by itself whenever it must.
   *
   * @param addresses no two of them are equal
   * @throws IOException with the cause and the cure. Faceplate then tries again
   */
  Connection<A> open(List<A> addresses, SourceSink sink) throws IOException;
}
