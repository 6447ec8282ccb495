package org.faceplate.spi.source;

import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An open source.
 *
 * @param <A> its addresses
 */
@ConsumerType
public interface Connection<A extends Address> extends AutoCloseable {
  /**
   * Sends a value at most once, and returns without waiting. While the machine cannot be reached it
   * refuses, and it never sends after {@link SourcePlan#writeTime}. A value that is read back goes
   * to the sink before the stage completes, and no older one follows it.
   *
   * @param raw as the address's {@link Address#shape} says
   * @param readBack whether to read the address after the machine has accepted the write
   */
  CompletionStage<WriteAnswer> write(A address, Object raw, boolean readBack);

  /** Returns totals for the status, such as requests and time-outs. */
  default Map<String, Long> counters() {
    return Map.of();
  }

  /** Gives back every thread, socket and port. A write that has not been sent is not sent. */
  @Override
  void close();
}
