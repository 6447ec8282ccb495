package org.faceplate.support.internal.osgi;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import org.jspecify.annotations.Nullable;

/**
 * Runs a step that brings things in line with what is wanted, in one thread at a time but under no
 * lock. Registering a service runs apps' code, which could deadlock against a lock.
 */
public final class Reconciler {
  private static final long PATIENCE_NANOS = SECONDS.toNanos(5);

  private final Runnable step;
  private @Nullable Thread running;
  private boolean again;

  /** Creates one for a step that reads what is wanted from volatile fields. */
  public Reconciler(Runnable step) {
    this.step = step;
  }

  /**
   * Runs the step. If another thread is at it, that thread runs it once more while this one waits.
   */
  public void run() {
    if (!enter()) {
      return;
    }
    boolean more = true;
    try {
      while (more) {
        step.run();
        more = leaveUnlessAskedAgain();
      }
    } finally {
      if (more) {
        leave();
      }
    }
  }

  private synchronized boolean enter() {
    if (running == null) {
      running = Thread.currentThread();
      again = false;
      return true;
    }
    again = true;
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    try {
      while (running != null
          && !Thread.currentThread().equals(running)
          && deadline - System.nanoTime() > 0) {
        NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private synchronized boolean leaveUnlessAskedAgain() {
    if (again) {
      again = false;
      return true;
    }
    leave();
    return false;
  }

  private synchronized void leave() {
    running = null;
    notifyAll();
  }
}
