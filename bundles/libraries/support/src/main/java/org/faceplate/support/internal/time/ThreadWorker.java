package org.faceplate.support.internal.time;

import java.util.concurrent.locks.LockSupport;
import org.faceplate.support.internal.threads.Guard;

/** A worker on a thread of its own. */
final class ThreadWorker implements Worker {
  private final Agenda agenda = new Agenda(System::nanoTime, this::wake);
  private final Thread thread;
  private final String label;
  private volatile boolean closed;

  ThreadWorker(String name) {
    label = "A task of " + name;
    thread = SystemTime.newThread(name, this::loop);
    thread.start();
  }

  @Override
  public Task task(boolean urgent, Runnable work) {
    return agenda.task(urgent, work);
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }

  private void wake() {
    LockSupport.unpark(thread);
  }

  private void loop() {
    while (!closed) {
      // An interrupt that a plug-in has left behind would make every park return at once.
      Thread.interrupted();
      if (!runOne()) {
        long idle = agenda.untilNext();
        if (idle > 0) {
          LockSupport.parkNanos(idle);
        }
      }
    }
  }

  /** A method of its own, so that no finished task stays reachable from the parked thread. */
  private boolean runOne() {
    Runnable work = agenda.takeDue();
    if (work != null) {
      Guard.logged(label, work);
    }
    return work != null;
  }
}
