package org.faceplate.spi.gpio;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import org.faceplate.api.ccb.CcbLines;
import org.osgi.annotation.versioning.ConsumerType;

/** An open SPI device. */
@ConsumerType
public interface SpiPort extends AutoCloseable {
  /** Sends bytes, the most significant bit first, and replaces them with what came back. */
  void exchange(byte[] bytes, int khz) throws IOException;

  /** Returns what {@link CcbLines#sharedClock} says, if other buses use this port too. */
  default Optional<Lock> sharedClock() {
    return Optional.empty();
  }

  @Override
  void close();
}
