package org.faceplate.modbus;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A serial port or a TCP connection, and the one thread that serves all its units. */
final class Line {
  private static final long CLOSE_MILLIS = 3000;

  final Endpoint endpoint;
  final Turns turns;

  private final Framing framing;
  private final LongSupplier clock;
  private final Thread thread;
  private final Semaphore news = new Semaphore(0);
  private volatile boolean closed;

  Line(Endpoint endpoint, LongSupplier clock) {
    this.endpoint = endpoint;
    this.clock = clock;
    framing = endpoint.framing(clock);
    turns = new Turns(framing, clock);
    // jSerialComm's shutdown hook inherits from this thread, and must not keep a bundle's classes.
    thread = new Thread(null, this::run, "faceplate-modbus-" + endpoint.place(), 0, false);
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** Tells the thread of a new unit or write. */
  void wake() {
    news.release();
  }

  private void run() {
    try {
      while (!closed) {
        serve();
      }
    } catch (InterruptedException e) {
      // Closed.
    } finally {
      framing.close();
    }
  }

  private void serve() throws InterruptedException {
    try {
      news.drainPermits();
      long due = turns.due();
      long now = clock.getAsLong();
      if (due <= now) {
        turns.take();
      } else {
        boolean unused = news.tryAcquire(due - now, TimeUnit.NANOSECONDS);
      }
    } catch (RuntimeException | Error e) {
      // Even the failure could not be reported, as in a full heap. The tags go stale meanwhile.
      TimeUnit.MILLISECONDS.sleep(250);
    }
  }

  /** Ends the thread, which closes the port. Only the look-up of a host's name can outlast this. */
  void close() {
    closed = true;
    thread.interrupt();
    if (Thread.currentThread().equals(thread)) {
      return;
    }
    try {
      thread.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
