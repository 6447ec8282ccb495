package org.faceplate.devices;

import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Wiring;

/** A bus in the registry. */
final class KnownBus {
  final CcbBus service;
  final Wiring wiring;

  /** Set as it goes for good, and not for a swap. It still carries transfers then. */
  volatile boolean retiring;

  KnownBus(CcbBus service) {
    this.service = service;
    wiring = service.wiring();
  }
}
