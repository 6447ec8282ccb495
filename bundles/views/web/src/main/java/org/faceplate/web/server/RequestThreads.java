package org.faceplate.web.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/**
 * A bounded number of threads for requests. The JDK's server never gives up on a client that
 * stalls, so such a thread is interrupted, which closes its connection.
 */
final class RequestThreads implements Executor, AutoCloseable {
  private static final int MOST = 96;
  private static final long PATIENCE_NANOS = SECONDS.toNanos(15);

  private final Time time;
  private final Pool pool;
  private final Worker worker;
  private final Worker.Task sweep;
  private final Semaphore free = new Semaphore(MOST);
  private final Map<Thread, Long> progress = new HashMap<>();

  RequestThreads(Time time) {
    this.time = time;
    pool = time.pool("web");
    worker = time.worker("web-stalls");
    sweep = worker.task(false, this::sweep);
  }

  @Override
  public void execute(Runnable request) {
    if (!free.tryAcquire()) {
      throw new RejectedExecutionException(MOST + " requests are being served");
    }
    pool.execute(
        () -> {
          noteProgress();
          try {
            request.run();
          } finally {
            finish();
          }
        });
  }

  /** Starts the patience with the calling thread's client afresh. */
  synchronized void noteProgress() {
    progress.put(Thread.currentThread(), time.nanos());
    sweep.runIn(PATIENCE_NANOS);
  }

  @Override
  public void close() {
    synchronized (this) {
      progress.keySet().forEach(Thread::interrupt);
    }
    worker.close();
    pool.close();
  }

  private synchronized void finish() {
    progress.remove(Thread.currentThread());
    free.release();
  }

  private synchronized void sweep() {
    progress.forEach(
        (thread, last) -> {
          long left = last + PATIENCE_NANOS - time.nanos();
          if (left > 0) {
            sweep.runIn(left);
          } else {
            thread.interrupt();
          }
        });
  }
}
