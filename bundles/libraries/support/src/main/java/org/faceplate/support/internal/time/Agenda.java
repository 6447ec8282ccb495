package org.faceplate.support.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The tasks that wait for their time, and the order in which they run. */
final class Agenda {
  private static final long OUT_OF_MEMORY_RETRY_NANOS = 250_000_000;

  private final LongSupplier clock;
  private final Runnable onEarlierTask;
  private final List<Entry> queued = new ArrayList<>();

  /** Creates an agenda that calls {@code onEarlierTask} when its runner may have to wake sooner. */
  Agenda(LongSupplier clock, Runnable onEarlierTask) {
    this.clock = clock;
    this.onEarlierTask = onEarlierTask;
  }

  /** Creates a task that is not yet queued. */
  Worker.Task task(boolean urgent, Runnable work) {
    return new Entry(urgent, work);
  }

  /** Returns the nanoseconds until the next task is due; {@link Long#MAX_VALUE} if none waits. */
  synchronized long untilNext() {
    long now = clock.getAsLong();
    long least = Long.MAX_VALUE;
    // No iterator here or below, since an agenda must go on while the heap is full.
    for (int i = 0; i < queued.size(); i++) {
      least = Math.min(least, queued.get(i).due - now);
    }
    return least;
  }

  /** Takes the task that should run now off the queue, if any is due. */
  synchronized @Nullable Runnable takeDue() {
    long now = clock.getAsLong();
    Entry first = null;
    for (int i = 0; i < queued.size(); i++) {
      Entry entry = queued.get(i);
      if (entry.due - now <= 0 && (first == null || entry.precedes(first))) {
        first = entry;
      }
    }
    if (first == null) {
      return null;
    }
    queued.remove(first);
    return first;
  }

  private final class Entry implements Worker.Task, Runnable {
    private final boolean urgent;
    private final Runnable work;
    private long due;

    Entry(boolean urgent, Runnable work) {
      this.urgent = urgent;
      this.work = work;
    }

    /** A task that repeats does so by queueing itself, and a full heap must not end that. */
    @Override
    public void run() {
      try {
        work.run();
      } catch (OutOfMemoryError e) {
        runIn(OUT_OF_MEMORY_RETRY_NANOS);
      }
    }

    boolean precedes(Entry other) {
      return urgent == other.urgent ? due - other.due < 0 : urgent;
    }

    @Override
    public void runIn(long nanos) {
      long wanted = clock.getAsLong() + nanos;
      synchronized (Agenda.this) {
        if (!queued.contains(this)) {
          queued.add(this);
        } else if (due - wanted <= 0) {
          return;
        }
        due = wanted;
      }
      onEarlierTask.run();
    }

    @Override
    public void cancel() {
      synchronized (Agenda.this) {
        queued.remove(this);
      }
    }
  }
}
