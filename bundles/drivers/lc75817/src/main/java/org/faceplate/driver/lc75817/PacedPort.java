package org.faceplate.driver.lc75817;

import java.io.IOException;
import org.faceplate.driver.support.internal.ChipPort;

/** Leaves the chip time to execute after every frame, since it has no busy flag. */
record PacedPort(ChipPort port) {
  void send(byte[] payload) throws IOException {
    port.send(payload);
    port.rest(Lc75817.GAP_NANOS);
  }

  void sendUnbroken(byte[] payload) throws IOException {
    port.sendUnbroken(payload);
    port.rest(Lc75817.GAP_NANOS);
  }
}
