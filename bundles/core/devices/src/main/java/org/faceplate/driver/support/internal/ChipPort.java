package org.faceplate.driver.support.internal;

import java.io.IOException;
import org.faceplate.api.ccb.Wiring;

/** The bus as a writer sees it: one address, with key reads slipped in where they do no harm. */
public interface ChipPort {
  /** Sends a transfer, after any key read that is waiting. */
  void send(byte[] payload) throws IOException;

  /** Sends a transfer that must follow the last one with nothing between. */
  void sendUnbroken(byte[] payload) throws IOException;

  /** Leaves the chip alone for this long after the last transfer. */
  void rest(long nanos);

  /** Raises INH or RES, if the bus has it. */
  void release(Wiring.Control line) throws IOException;
}
