package org.faceplate.spi.gpio;

import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The GPIO lines of one bus, taken from the kernel. {@link GpioLines} makes one call at a time. */
@ConsumerType
public interface PinBank extends AutoCloseable {
  /** Drives some pins. Both arguments are masks of {@link Pin#bit}. */
  void write(int pins, int high) throws IOException;

  /** Returns whether DO is high. */
  boolean readDataOut() throws IOException;

  /** Returns the edges of DO, if its line reports any. */
  Optional<Edges> edges();

  /** Gives the lines back. No thread waits for an edge any more. */
  @Override
  void close();

  /** The falling edges of DO, for one thread that runs beside the other calls. */
  @ConsumerType
  interface Edges {
    /** Blocks until DO falls and returns true, or returns false for any other reason. */
    boolean awaitFall() throws IOException;

    /** Makes the present or the next {@link #awaitFall} return soon. */
    void wake();
  }
}
