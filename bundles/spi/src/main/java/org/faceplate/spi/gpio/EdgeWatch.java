package org.faceplate.spi.gpio;

import java.io.IOException;
import java.security.PrivilegedAction;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;

/** A thread that waits in the kernel for DO to fall. */
final class EdgeWatch implements AutoCloseable {

  private final PinBank.Edges edges;

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable Runnable onFall;
  private volatile Optional<Problem> problem = Optional.empty();
  private volatile boolean closed;

  EdgeWatch(String bus, PinBank.Edges edges) {

    this.edges = edges;
    start("faceplate-edges-" + bus);
  }

  /** A thread inherits its creator's call stack and class loader, and would pin those bundles. */
  @SuppressWarnings("removal")
  private void start(String name) {
    PrivilegedAction<Thread> create = () -> new Thread(null, this::watch, name, 0, false);
    Thread thread = java.security.AccessController.doPrivileged(create);
    thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    thread.setDaemon(true);
    thread.start();
  }

  /** Sets what to run, and returns whether edges still come. */
  boolean tell(@Nullable Runnable listener) {
    onFall = listener;
    return !ended.isDone();
  }

  /** Returns why edges have ceased, if they have. */
  Optional<Problem> problem() {
    return problem;
  }

  /** Waits for the thread without a limit: freeing a line under it would crash the process. */
  @Override
  public void close() {
    closed = true;
    edges.wake();
    ended.join();
  }

  /** Tries again after one failure, since Pi4J throws even for a wait that a signal interrupted. */
  private boolean awaitFall() throws IOException {
    try {
      return edges.awaitFall();
    } catch (IOException first) {
      return !closed && edges.awaitFall();
    }
  }

  private void watch() {
    try {
      while (!closed) {
        if (awaitFall()) {
          Runnable listener = onFall;
          if (listener != null) {
            listener.run();
          }
        }
      }
    } catch (Throwable e) {
      problem =
          Optional.of(
              new Problem(
                  ReasonCode.KEYS_UNREADABLE,
                  "DO gives no more edges ("
                      + e.getMessage()
                      + "), so keys are polled; restart the back end's bundle to try again"));
    } finally {
      ended.complete(true);
    }
  }
}
