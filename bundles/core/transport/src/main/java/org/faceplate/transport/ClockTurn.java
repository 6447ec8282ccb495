package org.faceplate.transport;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import org.faceplate.api.ccb.CcbLines;
import org.jspecify.annotations.Nullable;

/** Keeps the transfers of buses that share CL and DI apart. Without sharing it does nothing. */
final class ClockTurn {
  private static final long PATIENCE_SECONDS = 4;

  private final CcbLines lines;
  private @Nullable Lock held;

  ClockTurn(CcbLines lines) {
    this.lines = lines;
  }

  /** Waits for the wires, and returns whether another bus may have moved them. */
  boolean take() throws IOException {
    Lock lock = held == null ? lines.sharedClock().orElse(null) : null;
    if (lock == null) {
      return false;
    }
    try {
      if (!lock.tryLock(PATIENCE_SECONDS, SECONDS)) {
        throw new IOException("another bus does not let go of CL and DI; look at its status");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while another bus had CL and DI", e);
    }
    held = lock;
    return true;
  }

  boolean isHeld() {
    return held != null;
  }

  void giveBack() {
    Lock lock = held;
    held = null;
    if (lock != null) {
      lock.unlock();
    }
  }
}
