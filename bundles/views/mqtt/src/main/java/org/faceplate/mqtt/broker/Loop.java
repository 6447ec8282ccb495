package org.faceplate.mqtt.broker;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** The one thread on which a bridge does everything, in order, so that it needs no lock. */
public final class Loop implements Executor, AutoCloseable {
  private static final int CAPACITY = 2048;

  private final Time time;
  private final Worker worker;
  private final Worker.Task next;
  private final Queue<Runnable> queue = new ArrayDeque<>();

  /** Starts the thread. */
  public Loop(Time time) {
    this.time = time;
    worker = time.worker("mqtt");
    next = worker.task(false, this::runNext);
  }

  /** Returns the clocks. */
  public Time time() {
    return time;
  }

  /** Creates work that can be scheduled on this thread. */
  public Worker.Task timer(Runnable work) {
    return worker.task(false, work);
  }

  /** Queues work that comes from outside, unless too much is waiting. */
  public synchronized boolean offer(Runnable work) {
    if (queue.size() >= CAPACITY) {
      return false;
    }
    execute(work);
    return true;
  }

  /** Queues the next step of work that has been let in, which bounds how many there can be. */
  @Override
  public synchronized void execute(Runnable work) {
    queue.add(work);
    next.runIn(0);
  }

  @Override
  public void close() {
    worker.close();
  }

  private void runNext() {
    Runnable work = take();
    if (work != null) {
      work.run();
    }
  }

  private synchronized @Nullable Runnable take() {
    if (queue.size() > 1) {
      next.runIn(0);
    }
    return queue.poll();
  }
}
