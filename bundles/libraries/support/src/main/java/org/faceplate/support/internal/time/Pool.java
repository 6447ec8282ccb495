package org.faceplate.support.internal.time;

import java.util.concurrent.Executor;

/** Threads that come and go with the work. Work given after the close gets a thread of its own. */
public interface Pool extends Executor, AutoCloseable {
  /** Waits a short while for the work in hand, then interrupts it. */
  @Override
  void close();
}
