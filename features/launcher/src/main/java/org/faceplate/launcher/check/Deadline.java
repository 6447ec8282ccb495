package org.faceplate.launcher.check;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/** Calls a plug-in for {@code check}, which must end also if the plug-in does not. */
final class Deadline {
  private static final long PATIENCE_SECONDS = 10;

  private Deadline() {}

  /** Returns what a call returns, and throws what it throws or a {@link TimeoutException}. */
  static <T> T call(Callable<T> call) throws Throwable {
    FutureTask<T> task = new FutureTask<>(call);
    Thread thread = new Thread(task, "faceplate-check");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    } catch (TimeoutException e) {
      throw new TimeoutException("it has not returned after " + PATIENCE_SECONDS + " s");
    }
  }
}
