package org.faceplate.support.internal.time;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;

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
            work -> SystemTime.newThread(name, work),
            (late, closed) -> SystemTime.newThread(name, late).start());
  }

  @Override
  public void execute(Runnable work) {
    executor.execute(() -> Agenda.runGuarded(work));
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
