package org.faceplate.driver.support.device;

import java.util.function.Consumer;
import org.faceplate.api.display.DisplayUnavailableException;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/**
 * Where apps leave wishes and the bus's thread collects them. It holds only the latest, and one
 * promise for all that it stands for, so nothing queues up.
 */
final class WishBox {
  /** A wish on its way to the wire. */
  record Order(Wish wish, boolean everything, @Nullable Deferred<Void> waiting) {
    void resolve() {
      if (waiting != null) {
        waiting.resolve(null);
      }
    }

    void fail(String why) {
      if (waiting != null) {
        waiting.fail(new DisplayUnavailableException(why));
      }
    }
  }

  private final PromiseFactory promises;
  private final Time time;
  private Wish wish;
  private boolean everything;
  private @Nullable Deferred<Void> waiting;
  private @Nullable Runnable painter;
  private String unavailable;
  private boolean closed;
  private long changes;
  private volatile long lastActivity;

  WishBox(Wish first, String unavailable, PromiseFactory promises, Time time) {
    this.wish = first;
    this.unavailable = unavailable;
    this.promises = promises;
    this.time = time;
    lastActivity = time.nanos();
  }

  /** Edits the wish; {@code edit} is Faceplate's own code and runs under the lock. */
  Promise<Void> change(Consumer<Wish> edit) {
    Runnable wake;
    Promise<Void> promise;
    synchronized (this) {
      if (!closed) {
        amend(edit);
        wish.made = true;
        changes++;
      }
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

  /** Edits the wish for the device's own reasons, without waking the painter. */
  synchronized void amend(Consumer<Wish> edit) {
    Wish next = wish.copy();
    edit.accept(next);
    wish = next;
  }

  Promise<Void> refresh() {
    return change(unused -> everything = true);
  }

  Promise<Void> wake() {
    touch();
    return change(next -> next.asleep = false);
  }

  /** Starts the idle time afresh. */
  void touch() {
    lastActivity = time.nanos();
  }

  long lastActivity() {
    return lastActivity;
  }

  synchronized Wish current() {
    return wish;
  }

  synchronized long changes() {
    return changes;
  }

  synchronized Order take() {
    Order order = new Order(wish, everything, waiting);
    everything = false;
    waiting = null;
    return order;
  }

  synchronized void connect(Runnable newPainter) {
    painter = newPainter;
  }

  /** Fails what waits, and every later promise until the next {@link #connect}. */
  void disconnect(String why) {
    Order dropped;
    synchronized (this) {
      painter = null;
      unavailable = why;
      dropped = take();
    }
    dropped.fail(why);
  }

  void close(String why) {
    synchronized (this) {
      closed = true;
    }
    disconnect(why);
  }
}
