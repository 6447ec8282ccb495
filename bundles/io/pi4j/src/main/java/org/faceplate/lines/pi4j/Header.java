package org.faceplate.lines.pi4j;

import java.io.IOException;
import org.faceplate.spi.gpio.PinRequest;

/** One bus's handle on the Pi's GPIO header. */
interface Header extends AutoCloseable {
  /** Throws unless a line exists and nobody has it, without touching it. */
  void requireFree(PinRequest request) throws IOException;

  /** Takes a line at its resting level. An input reports its falling edges. */
  Line take(PinRequest request, String consumer) throws IOException;

  /** Gives back every line that this handle took, and no other. */
  @Override
  void close();

  /** A line that was taken. */
  interface Line {
    void set(boolean high) throws IOException;

    boolean isHigh() throws IOException;

    /** Returns whether the line fell within some time. */
    boolean awaitFall(long nanos) throws IOException;
  }
}
