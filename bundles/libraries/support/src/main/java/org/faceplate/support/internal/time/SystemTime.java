package org.faceplate.support.internal.time;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.security.PrivilegedAction;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;

/** The machine's clocks and real threads. */
enum SystemTime implements Time {
  INSTANCE;

  /** Parking overshoots by about this much, so shorter waits spin. */
  private static final long PARK_SLACK_NANOS = 60_000;

  @Override
  public long nanos() {
    return System.nanoTime();
  }

  @Override
  public Instant wall() {
    return Instant.now();
  }

  @Override
  public long waitUntil(long nanos) {
    long now = System.nanoTime();
    while (nanos - now > 0) {
      if (nanos - now > PARK_SLACK_NANOS) {
        LockSupport.parkNanos(nanos - now - PARK_SLACK_NANOS);
      }
      now = System.nanoTime();
    }
    return now;
  }

  @Override
  public void await(Future<?> work, Duration patience) {
    try {
      work.get(patience.toNanos(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // The caller goes on either way; the work's owner reports what became of it.
    }
  }

  @Override
  public Worker worker(String name) {
    return new ThreadWorker(name);
  }

  @Override
  public Pool pool(String name) {
    return new ThreadPool(name);
  }

  /** A thread inherits its creator's call stack and class loader, and would pin those bundles. */
  @SuppressWarnings("removal")
  static Thread newThread(String name, Runnable work) {
    PrivilegedAction<Thread> create = () -> new Thread(null, work, "faceplate-" + name, 0, false);
    Thread thread = java.security.AccessController.doPrivileged(create);
    thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    thread.setDaemon(true);
    return thread;
  }
}
