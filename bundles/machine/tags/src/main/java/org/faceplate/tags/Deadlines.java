package org.faceplate.tags;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.faceplate.support.internal.time.Worker;

/** Ends each wait by its deadline, and all of them when the bundle stops. */
final class Deadlines {
  private final Worker worker;
  private final Set<Runnable> open = new HashSet<>();
  private boolean closed;

  Deadlines(Worker worker) {
    this.worker = worker;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Tidying up does not fail.
  <T> CompletableFuture<T> within(Duration patience, CompletableFuture<T> result, T otherwise) {
    Runnable giveUp = () -> result.complete(otherwise);
    if (!add(giveUp)) {
      giveUp.run();
      return result;
    }
    Worker.Task timer = worker.task(false, giveUp);
    timer.runIn(patience.toNanos());
    result.thenRun(
        () -> {
          timer.cancel();
          remove(giveUp);
        });
    return result;
  }

  /** Ends the present waits. Those that begin meanwhile go on. */
  void endAll() {
    List<Runnable> due;
    synchronized (this) {
      due = List.copyOf(open);
    }
    due.forEach(Runnable::run);
  }

  void close() {
    synchronized (this) {
      closed = true;
    }
    endAll();
  }

  private synchronized boolean add(Runnable giveUp) {
    return !closed && open.add(giveUp);
  }

  private synchronized void remove(Runnable giveUp) {
    open.remove(giveUp);
  }
}
