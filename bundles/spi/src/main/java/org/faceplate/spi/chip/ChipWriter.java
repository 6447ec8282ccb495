package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Brings one chip to a state, and remembers what the chip holds. One thread at a time calls it. */
@ConsumerType
public interface ChipWriter {
  /**
   * Sends what differs from the last state, or everything. If this throws or the bus fails, the
   * writer is dropped, and a new one starts with no memory.
   */
  void write(ChipPort port, ChipState state, boolean everything);

  /**
   * Darkens the glass and drives the outputs low, whatever state the chip is in. It is called on a
   * new writer.
   */
  default void stop(ChipPort port) {
    write(port, ChipState.STOPPED, true);
  }

  /** Returns what may harm the chip in the state last written, with the cure, for the status. */
  default Optional<String> warning() {
    return Optional.empty();
  }

  /**
   * Returns what a successor needs to go on without a flicker. The successor may be of another
   * version of the driver, so it must ignore a memory that it does not understand.
   */
  default List<Long> memory() {
    return List.of();
  }
}
