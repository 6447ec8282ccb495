package org.faceplate.driver.support.internal;

import java.io.IOException;
import java.util.List;

/** Brings one chip to a target, and remembers what the chip holds. It runs on the bus's thread. */
public interface ChipWriter {
  /** Sends what differs from the last target, or everything. It is dropped if this throws. */
  void write(ChipPort port, Target target, boolean everything) throws IOException;

  /** Names the bits of a payload. Any thread may call this. */
  String explain(byte[] payload);

  /** Returns what a successor needs to go on without a flicker. */
  default List<Long> memory() {
    return List.of();
  }
}
