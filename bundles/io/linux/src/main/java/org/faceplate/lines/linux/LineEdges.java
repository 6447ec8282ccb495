package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.faceplate.spi.gpio.PinBank;

/** The events of a line request. Its thread sleeps until there is one, or until a bell rings. */
final class LineEdges implements PinBank.Edges, AutoCloseable {
  /** A key read makes DO fall up to 16 times, and one call takes them all. */
  private static final int EVENTS_AT_ONCE = 32;

  private final Kernel kernel;
  private final int lines;
  private final int bell;
  private final ByteBuffer watched = Struct.allocate(2 * Uapi.POLL_SIZE);
  private final ByteBuffer events = Struct.allocate(EVENTS_AT_ONCE * Uapi.EVENT_SIZE);

  LineEdges(Kernel kernel, int lines) throws Kernel.Failure {
    this.kernel = kernel;
    this.lines = lines;
    bell = kernel.bell();
    watch(0, lines);
    watch(Uapi.POLL_SIZE, bell);
  }

  @Override
  public boolean awaitFall() throws IOException {
    try {
      kernel.poll(watched);
      if (watched.getShort(Uapi.POLL_REVENTS) == 0) {
        return false;
      }
      // If the chip has gone, this is the call that says so.
      kernel.read(lines, events);
      return true;
    } catch (Kernel.Failure e) {
      if (e.errno == Uapi.EINTR) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public void wake() {
    kernel.ring(bell);
  }

  @Override
  public void close() {
    kernel.close(bell);
  }

  private void watch(int at, int descriptor) {
    watched.putInt(at + Uapi.POLL_FD, descriptor);
    watched.putShort(at + Uapi.POLL_EVENTS, (short) Uapi.POLLIN);
  }
}
