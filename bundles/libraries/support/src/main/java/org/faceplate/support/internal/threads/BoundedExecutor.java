package org.faceplate.support.internal.threads;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** Runs apps' callbacks on a few threads of a pool, so that callbacks that block cost no more. */
public final class BoundedExecutor implements Executor {
  /** How many callbacks run at once. */
  public static final int THREADS = 8;

  /** How many wait. Later ones are dropped, since running them in the caller would stop a bus. */
  public static final int WAITING = 10_000;

  private final Executor pool;

  /** Only real threads can block, so this is the real time also where the pool runs on another. */
  private final Time time = Time.system();

  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int running;
  private long dropped;
  private long lastTaken = time.nanos();

  /** Creates one that has no thread until it has work. */
  public BoundedExecutor(Executor pool) {
    this.pool = pool;
  }

  @Override
  public void execute(Runnable work) {
    synchronized (this) {
      if (waiting.size() == WAITING) {
        dropped++;
      } else {
        waiting.add(work);
      }
      if (running == THREADS) {
        return;
      }
      running++;
    }
    try {
      pool.execute(this::drain);
    } catch (RuntimeException | Error noThread) {
      synchronized (this) {
        running--;
      }
      throw noThread;
    }
  }

  /** Returns whether every thread has been in one callback for a second, while more wait. */
  public synchronized boolean isSaturated() {
    return running == THREADS
        && !waiting.isEmpty()
        && time.nanos() - lastTaken > SECONDS.toNanos(1);
  }

  /** Returns how many callbacks found no room. */
  public synchronized long dropped() {
    return dropped;
  }

  private void drain() {
    for (Runnable work = next(); work != null; work = next()) {
      Guard.logged("A callback", work);
    }
  }

  private synchronized @Nullable Runnable next() {
    lastTaken = time.nanos();
    Runnable work = waiting.poll();
    if (work == null) {
      running--;
    }
    return work;
  }
}
