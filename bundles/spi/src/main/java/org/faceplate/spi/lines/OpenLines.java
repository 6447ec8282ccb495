package org.faceplate.spi.lines;

import java.util.Optional;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.spi.status.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lines as their owner sees them. They also implement {@link CcbLines.Pins} or {@link
 * CcbLines.Spi}.
 */
@ConsumerType
public interface OpenLines extends CcbLines, AutoCloseable {
  /** Returns what is wrong with lines that work all the same. It must return at once. */
  default Optional<Problem> problem() {
    return Optional.empty();
  }

  /** Gives every line and thread back. */
  @Override
  void close();
}
