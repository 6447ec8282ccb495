package org.faceplate.support.internal.threads;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one app's round of work on a pool: never twice at once, and once more if rung meanwhile. */
public final class Mailbox {
  private static final Logger LOG = LoggerFactory.getLogger(Mailbox.class);

  private final Executor pool;
  private final Runnable round;
  private final AtomicBoolean warned = new AtomicBoolean();
  private boolean running;
  private boolean rung;
  private @Nullable Deferred<Void> waiting;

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
    pool.execute(this::work);
  }

  /** Asks for a round, and returns a promise that resolves when that round has ended. */
  public Promise<Void> afterNextRound(PromiseFactory promises) {
    Promise<Void> promise;
    synchronized (this) {
      if (waiting == null) {
        waiting = promises.deferred();
      }
      promise = waiting.getPromise();
    }
    ring();
    return promise;
  }

  /** Calls an app, and returns what it threw, or the empty string. The first failure is logged. */
  public String callApp(String who, Runnable call) {
    try {
      call.run();
      return "";
    } catch (RuntimeException | Error e) {
      if (warned.compareAndSet(false, true)) {
        LOG.warn("{} failed; further failures are logged at debug level", who, e);
      } else {
        LOG.debug("{} failed", who, e);
      }
      return e.toString();
    }
  }

  private void work() {
    while (true) {
      Deferred<Void> served;
      synchronized (this) {
        if (!rung) {
          running = false;
          return;
        }
        rung = false;
        served = waiting;
        waiting = null;
      }
      callApp("A round of calls", round);
      if (served != null) {
        served.resolve(null);
      }
    }
  }
}
