package org.faceplate.support.internal.time;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/** Time that moves only when told to. Every worker and pool runs in the thread that moves it. */
public final class VirtualTime implements Time {
  private final Agenda agenda = new Agenda(this::nanos, () -> {});
  private final AtomicLong now = new AtomicLong();
  private final AtomicLong wallOffset = new AtomicLong();

  @Override
  public long nanos() {
    return now.get();
  }

  @Override
  public Instant wall() {
    return Instant.EPOCH.plusNanos(nanos() + wallOffset.get());
  }

  /** Steps the wall clock, as NTP does. The monotonic clock stays. */
  public void stepWall(Duration step) {
    wallOffset.addAndGet(step.toNanos());
  }

  @Override
  public long waitUntil(long nanos) {
    return now.accumulateAndGet(nanos, Math::max);
  }

  /** Lets time pass, and runs each task when it is due. What a task throws comes out here. */
  public void advance(Duration duration) {
    long end = nanos() + duration.toNanos();
    while (agenda.untilNext() <= end - nanos()) {
      waitUntil(nanos() + agenda.untilNext());
      requireNonNull(agenda.takeDue()).run();
    }
    waitUntil(end);
  }

  /** Runs what is due now, and what comes due meanwhile. */
  public void settle() {
    for (Runnable work = agenda.takeDue(); work != null; work = agenda.takeDue()) {
      work.run();
    }
  }

  @Override
  public void await(Future<?> work, Duration patience) {
    while (!work.isDone() && agenda.untilNext() <= 0) {
      requireNonNull(agenda.takeDue()).run();
    }
  }

  @Override
  public Worker worker(String name) {
    return new Worker() {
      private boolean closed;

      @Override
      public Task task(boolean urgent, Runnable work) {
        return agenda.task(
            urgent,
            () -> {
              if (!closed) {
                work.run();
              }
            });
      }

      @Override
      public void close() {
        closed = true;
      }
    };
  }

  @Override
  public Pool pool(String name) {
    return new Pool() {
      @Override
      public void execute(Runnable work) {
        agenda.task(false, work).runIn(0);
      }

      @Override
      public void close() {
        settle();
      }
    };
  }
}
