package org.faceplate.support.internal.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs apps' callbacks on a few threads of a pool, so that callbacks that block cost no more. */
public final class BoundedExecutor implements Executor {
  /** How many callbacks run at once. */
  public static final int THREADS = 8;

  /** How many wait. Later ones are dropped, since running them in the caller would stop a bus. */
  public static final int WAITING = 10_000;

  private final Executor pool;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int running;
  private long dropped;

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

  /** Returns whether every thread is taken while more callbacks wait. */
  public synchronized boolean isSaturated() {
    return running == THREADS && !waiting.isEmpty();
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
    Runnable work = waiting.poll();
    if (work == null) {
      running--;
    }
    return work;
  }
}
