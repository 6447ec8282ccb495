package org.faceplate.driver.lc75817;

import org.faceplate.spi.chip.ChipPort;

/** Leaves the chip time to execute after every frame, since it has no busy flag. */
record PacedPort(ChipPort port) {
  void send(byte[] payload) {
    port.send(payload);
    port.rest(Lc75817.GAP_NANOS);
  }

  void sendUnbroken(byte[] payload) {
    port.sendUnbroken(payload);
    port.rest(Lc75817.GAP_NANOS);
  }
}
