package org.faceplate.devices.picture;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.faceplate.api.display.DisplayUnavailableException;
import org.faceplate.panel.internal.scene.GlassHistory;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/**
 * Where apps leave what they want shown, and the painter collects it. It holds only the latest
 * state, and one promise for all the updates that this stands for, so nothing queues up.
 */
public final class PendingPicture {
  /** A state on its way to the wire. Only the first of its endings counts. */
  public final class Batch {
    final RequestedState state;
    private final boolean everything;
    private final AtomicReference<@Nullable Deferred<Void>> promise;

    private Batch(RequestedState state, boolean everything, @Nullable Deferred<Void> promise) {
      this.state = state;
      this.everything = everything;
      this.promise = new AtomicReference<>(promise);
    }

    /** Returns whether an app has asked for a full refresh. */
    public boolean wantsEverything() {
      return everything;
    }

    /** Says that it is on the wire. */
    public void resolve() {
      Deferred<Void> owed = promise.getAndSet(null);
      if (owed != null) {
        owed.resolve(null);
      }
    }

    /** Says why it is not. */
    public void fail(String why) {
      Deferred<Void> owed = promise.getAndSet(null);
      if (owed != null) {
        owed.fail(new DisplayUnavailableException(why));
      }
    }

    /** Leaves it to the next painter, which sends everything anyway. */
    public void putBack() {
      Deferred<Void> owed = promise.getAndSet(null);
      if (owed != null) {
        owed.resolveWith(await(() -> {}));
      }
    }
  }

  private final PromiseFactory promises;
  private final Time time;
  private final GlassHistory glass = new GlassHistory(() -> current().content);
  private RequestedState state = new RequestedState();
  private boolean everything;
  private @Nullable Deferred<Void> waiting;
  private @Nullable Runnable painter;
  private String unavailable;
  private boolean closed;
  private long changes;
  private volatile long lastActivity;

  /** Creates a blank one, whose promises fail for a reason until it is connected. */
  public PendingPicture(String unavailable, Executor callbacks, Time time) {
    this.unavailable = unavailable;
    this.time = time;
    promises = new PromiseFactory(callbacks, null, PromiseFactory.Option.CALLBACKS_EXECUTOR_THREAD);
    lastActivity = time.nanos();
  }

  /** Edits the state; {@code edit} is Faceplate's own code and runs under the lock. */
  Promise<Void> change(Consumer<RequestedState> edit) {
    return await(
        () -> {
          if (!closed) {
            amend(edit);
            state.made = true;
            changes++;
          }
        });
  }

  /** Returns the record of what has reached the glass. */
  public GlassHistory glass() {
    return glass;
  }

  /** Has the whole state sent again. */
  public Promise<Void> refresh() {
    return change(unused -> everything = true);
  }

  /** Ends sleep. */
  public Promise<Void> wake() {
    touch();
    return change(next -> next.asleep = false);
  }

  /** Starts the idle time afresh. */
  public void touch() {
    lastActivity = time.nanos();
  }

  /** Falls asleep if it has been idle for a time, and returns how long is left until it has. */
  public synchronized long sleepIfIdleFor(Duration idle, long now) {
    if (idle.isZero() || state.asleep) {
      return Long.MAX_VALUE;
    }
    long left = lastActivity + idle.toNanos() - now;
    if (left > 0) {
      return left;
    }
    amend(next -> next.asleep = true);
    return Long.MAX_VALUE;
  }

  /** Drops a contrast that an app has set, so that an edit of the configured one shows. */
  public void useConfiguredContrast() {
    amend(next -> next.contrast = OptionalInt.empty());
  }

  /**
   * Returns false until anything was asked for, while the chip may show a predecessor's picture.
   */
  public boolean isMade() {
    return current().made;
  }

  /** Returns whether it is meant to sleep. */
  public boolean isAsleep() {
    return current().asleep;
  }

  /** Returns whether a test or the wizard is in front of the picture. */
  public boolean isCovered() {
    return current().coverAt(time.nanos()) != null;
  }

  /** Returns whether the picture is a screen's, and has had no screen manager for a time. */
  public boolean isOrphanedFor(Duration patience) {
    RequestedState.Orphan orphan = current().orphan;
    return orphan != null && orphan.untilOverdue(patience, time.nanos()) <= 0;
  }

  /** Returns how many updates there have been. */
  public synchronized long changes() {
    return changes;
  }

  /** Takes the latest state, with the promise that waits for it. */
  public synchronized Batch take() {
    Batch batch = new Batch(state, everything, waiting);
    everything = false;
    waiting = null;
    return batch;
  }

  /** Sets what wakes the painter. Promises wait from now on. */
  public synchronized void connect(Runnable newPainter) {
    painter = closed ? null : newPainter;
  }

  /** Lets go of the painter, while promises go on waiting for the next one. */
  public synchronized void awaitNextPainter() {
    painter = painter == null ? null : () -> {};
  }

  /** Fails what waits, and every later promise until the next {@link #connect}. */
  public void disconnect(String why) {
    Batch dropped;
    synchronized (this) {
      painter = null;
      unavailable = why;
      dropped = take();
    }
    dropped.fail(why);
  }

  /** Disconnects for good, and ignores all later updates. */
  public void close(String why) {
    synchronized (this) {
      closed = true;
    }
    disconnect(why);
  }

  synchronized RequestedState current() {
    return state;
  }

  private synchronized void amend(Consumer<RequestedState> edit) {
    RequestedState next = state.copy();
    edit.accept(next);
    state = next;
  }

  private Promise<Void> await(Runnable underLock) {
    Runnable wake;
    Promise<Void> promise;
    synchronized (this) {
      underLock.run();
      if (painter == null) {
        return promises.failed(new DisplayUnavailableException(unavailable));
      }
      // Whoever made the promise that is still waiting has woken the painter already.
      if (waiting != null) {
        return waiting.getPromise();
      }
      waiting = promises.deferred();
      promise = waiting.getPromise();
      wake = painter;
    }
    wake.run();
    return promise;
  }
}
