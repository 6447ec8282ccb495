package org.faceplate.support.internal.time;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import org.faceplate.support.internal.threads.Guard;

/** A pool that keeps an idle thread for two seconds. */
final class ThreadPool implements Pool {
  private static final long PATIENCE_SECONDS = 2;

  private final ThreadPoolExecutor executor;

  ThreadPool(String name) {
    executor =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            PATIENCE_SECONDS,
            SECONDS,
            new SynchronousQueue<>(),
            work -> survivable(SystemTime.newThread(name, work)),
            (late, closed) -> SystemTime.newThread(name, late).start());
  }

  /** A pool replaces a thread that dies between two pieces of work, so nobody need act on that. */
  private static Thread survivable(Thread thread) {
    thread.setUncaughtExceptionHandler((dying, thrown) -> Guard.log("A thread of a pool", thrown));
    return thread;
  }

  @Override
  public void execute(Runnable work) {
    executor.execute(() -> Guard.logged("Work on a pool", work));
  }

  @Override
  public void close() {
    executor.shutdown();
    try {
      if (!executor.awaitTermination(PATIENCE_SECONDS, SECONDS)) {
        executor.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
