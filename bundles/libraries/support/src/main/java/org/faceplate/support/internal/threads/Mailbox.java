package org.faceplate.support.internal.threads;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a round of work on a pool: never twice at once, and once more if rung meanwhile. */
public final class Mailbox {
  private static final Logger LOG = LoggerFactory.getLogger(Mailbox.class);

  private final Executor pool;
  private final Runnable round;
  private final AtomicBoolean warned = new AtomicBoolean();
  private boolean running;
  private boolean rung;
  private @Nullable CompletableFuture<@Nullable Void> waiting;

  /** Creates an idle mailbox. */
  public Mailbox(Executor pool, Runnable round) {
    this.pool = pool;
    this.round = round;
  }

  /** Asks for a round. */
  public void ring() {
    synchronized (this) {
      rung = true;
      if (running) {
        return;
      }
      running = true;
    }
    try {
      pool.execute(this::work);
    } catch (RuntimeException | Error noThread) {
      synchronized (this) {
        running = false;
      }
      throw noThread;
    }
  }

  /** Asks for a round, and returns a promise that resolves when that round has ended. */
  @SuppressWarnings("FutureReturnValueIgnored") // Resolving a promise does not fail.
  public Promise<Void> afterNextRound(PromiseFactory promises) {
    Deferred<Void> ended = promises.deferred();
    nextRound().thenRun(() -> ended.resolve(null));
    return ended.getPromise();
  }

  /** Asks for a round, and waits until it has ended or the patience has run out. */
  public void ringAndWait(Time time, Duration patience) {
    time.await(nextRound(), patience);
  }

  /** Calls an app, and returns what it threw, or the empty string. The first failure is logged. */
  public String callApp(String who, Runnable call) {
    try {
      call.run();
      return "";
    } catch (Throwable e) {
      if (warned.compareAndSet(false, true)) {
        Guard.log(who, e);
      } else {
        LOG.debug("{} failed again: {}", who, Guard.describe(e));
      }
      return Guard.describe(e);
    }
  }

  private CompletableFuture<@Nullable Void> nextRound() {
    CompletableFuture<@Nullable Void> next;
    synchronized (this) {
      if (waiting == null) {
        waiting = new CompletableFuture<>();
      }
      next = waiting;
    }
    ring();
    return next;
  }

  private void work() {
    while (true) {
      CompletableFuture<@Nullable Void> served;
      synchronized (this) {
        if (!rung) {
          running = false;
          return;
        }
        rung = false;
        served = waiting;
        waiting = null;
      }
      Guard.logged("A round of calls", round);
      if (served != null) {
        served.complete(null);
      }
    }
  }
}
