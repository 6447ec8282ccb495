package org.faceplate.support.internal.threads;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Calls apps' watchers on a pool, each in order. Watchers of one class share a thread, so ten
 * thousand of them cost one, and one that blocks holds up only its like. Add this as a bundle
 * listener, and a bundle's watchers end when it stops.
 */
public final class Watchers implements SynchronousBundleListener {
  private static final int BACKLOG = 64;

  private final Executor pool;
  private final Map<Class<?>, Lane> lanes = new HashMap<>();

  /** Creates one that has no thread until it has work. */
  public Watchers(Executor pool) {
    this.pool = pool;
  }

  /** Adds a watcher, which gets what is offered to the result. */
  public <T> Subscription<T> subscribe(Consumer<T> watcher) {
    return subscribe(watcher.getClass(), watcher, BACKLOG);
  }

  /** Adds a watcher that runs at least once after each offer. */
  public Subscription<Boolean> subscribe(Runnable watcher) {
    return subscribe(watcher.getClass(), unused -> watcher.run(), 1);
  }

  private synchronized <T> Subscription<T> subscribe(Class<?> type, Consumer<T> watcher, int room) {
    Lane lane = lanes.computeIfAbsent(type, unused -> new Lane());
    Subscription<T> subscription = new Subscription<>(lane, watcher, room);
    lane.members.add(subscription);
    return subscription;
  }

  /** Ends the watchers of some classes. */
  public synchronized void forget(Predicate<Class<?>> ended) {
    lanes.entrySet().stream()
        .filter(lane -> ended.test(lane.getKey()))
        .flatMap(lane -> lane.getValue().members.stream())
        .toList()
        .forEach(Subscription::close);
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STOPPED) {
      forget(type -> event.getBundle().equals(FrameworkUtil.getBundle(type)));
    }
  }

  private final class Lane {
    final Set<Subscription<?>> members = new HashSet<>();
    final Set<Subscription<?>> due = new LinkedHashSet<>();
    final Mailbox mailbox = new Mailbox(pool, this::deliver);

    private void deliver() {
      for (Runnable call = next(); call != null; call = next()) {
        mailbox.callApp("A watcher", call);
      }
    }

    private @Nullable Runnable next() {
      synchronized (Watchers.this) {
        Iterator<Subscription<?>> first = due.iterator();
        if (!first.hasNext()) {
          return null;
        }
        Subscription<?> subscription = first.next();
        first.remove();
        return subscription.take();
      }
    }
  }

  /** One watcher. Once closed it holds nothing of the watcher's bundle. */
  public final class Subscription<T> implements AutoCloseable {
    private final Lane lane;
    private final int room;
    private final Deque<T> backlog = new ArrayDeque<>(1);
    private volatile @Nullable Consumer<T> watcher;

    private Subscription(Lane lane, Consumer<T> watcher, int room) {
      this.lane = lane;
      this.watcher = watcher;
      this.room = room;
    }

    /**
     * Queues a value, in place of the oldest if too many wait. It runs no watcher in this thread.
     */
    public void offer(T value) {
      synchronized (Watchers.this) {
        if (isClosed()) {
          return;
        }
        if (backlog.size() == room) {
          backlog.removeFirst();
        }
        backlog.add(value);
        lane.due.add(this);
      }
      lane.mailbox.ring();
    }

    /** Returns whether it has ended, so that its owner can drop it. */
    public boolean isClosed() {
      return watcher == null;
    }

    @Override
    public void close() {
      synchronized (Watchers.this) {
        watcher = null;
        backlog.clear();
        lane.due.remove(this);
        if (lane.members.remove(this) && lane.members.isEmpty()) {
          lanes.values().remove(lane);
        }
      }
    }

    private Runnable take() {
      Consumer<T> present = requireNonNull(watcher);
      T value = backlog.removeFirst();
      if (!backlog.isEmpty()) {
        lane.due.add(this);
      }
      return () -> present.accept(value);
    }
  }
}
