package org.faceplate.support.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;

/** The source of time and of threads. */
public interface Time {
  /** Returns the machine's clocks and real threads. */
  static Time system() {
    return SystemTime.INSTANCE;
  }

  /** Returns monotonic nanoseconds, comparable across bundles. */
  long nanos();

  /** Returns the wall clock. */
  Instant wall();

  /** Blocks until {@link #nanos} reaches a deadline, and returns the time then. */
  long waitUntil(long nanos);

  /** Waits until work of a pool or a worker is done, or the patience has run out. */
  void await(Future<?> work, Duration patience);

  /** Creates a worker for Faceplate's own code, which never blocks for long. */
  Worker worker(String name);

  /** Creates a pool for apps' code, which may block. */
  Pool pool(String name);
}
