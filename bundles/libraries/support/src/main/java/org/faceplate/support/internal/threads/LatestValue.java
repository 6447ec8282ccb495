package org.faceplate.support.internal.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A value with observers. Each gets the present value at once and then every later one, in order
 * and under no lock. One that throws harms no other.
 */
public final class LatestValue<T> {
  /** How many values wait for an observer that is still in an earlier call. */
  private static final int BACKLOG = 64;

  private final class Observer {
    final Consumer<T> consumer;
    final Deque<T> backlog = new ArrayDeque<>();
    boolean inCall;
    boolean warned;

    Observer(Consumer<T> consumer) {
      this.consumer = consumer;
    }
  }

  private final List<Observer> observers = new CopyOnWriteArrayList<>();
  private T latest;

  /** Creates one with its first value. */
  public LatestValue(T first) {
    latest = first;
  }

  /** Adds an observer, and gives it the present value in this thread. */
  public void observe(Consumer<T> consumer) {
    Observer observer = new Observer(consumer);
    T present;
    synchronized (this) {
      present = latest;
      observer.inCall = true;
      observers.add(observer);
    }
    tell(observer, present);
  }

  /** Removes an observer. */
  @SuppressWarnings("ReferenceEquality") // An observer's equals is foreign code.
  public synchronized void forget(Consumer<T> consumer) {
    observers.removeIf(observer -> observer.consumer == consumer);
  }

  /** Sets the value, and tells every observer that is not in a call. */
  public void set(T value) {
    synchronized (this) {
      latest = value;
      for (Observer observer : observers) {
        if (observer.backlog.size() == BACKLOG) {
          observer.backlog.removeFirst();
        }
        observer.backlog.add(value);
      }
    }
    for (Observer observer : observers) {
      tell(observer, begin(observer));
    }
  }

  private void tell(Observer observer, @Nullable T first) {
    T value = first;
    try {
      for (; value != null; value = next(observer)) {
        deliver(observer, value);
      }
    } finally {
      // With a full heap even logging a failure can throw, and the observer must not stay deaf.
      if (value != null) {
        synchronized (this) {
          observer.inCall = false;
        }
      }
    }
  }

  private void deliver(Observer observer, T value) {
    try {
      observer.consumer.accept(value);
    } catch (Throwable thrown) {
      if (!observer.warned) {
        observer.warned = true;
        Guard.log("An observer", thrown);
      }
    }
  }

  private synchronized @Nullable T begin(Observer observer) {
    return observer.inCall ? null : next(observer);
  }

  private synchronized @Nullable T next(Observer observer) {
    T value = observers.contains(observer) ? observer.backlog.poll() : null;
    observer.inCall = value != null;
    return value;
  }
}
