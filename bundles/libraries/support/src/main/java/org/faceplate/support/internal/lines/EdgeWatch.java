package org.faceplate.support.internal.lines;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that waits in the kernel for DO to fall. */
final class EdgeWatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EdgeWatch.class);

  private final String bus;
  private final PinBank.Edges edges;
  private final Pool thread;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable Runnable onFall;
  private volatile String fault = "";
  private volatile boolean closed;

  EdgeWatch(String bus, PinBank.Edges edges) {
    this.bus = bus;
    this.edges = edges;
    thread = Time.system().pool("edges-" + bus);
    thread.execute(this::watch);
  }

  /** Sets what to run, and returns whether edges still come. */
  boolean tell(@Nullable Runnable listener) {
    onFall = listener;
    return !ended.isDone();
  }

  /** Returns why edges have ceased, or the empty string. */
  String fault() {
    return fault;
  }

  /** Waits for the thread without a limit: freeing a line under it would crash the process. */
  @Override
  public void close() {
    closed = true;
    edges.wake();
    ended.join();
    thread.close();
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
    } catch (IOException e) {
      fault =
          "DO gives no more edges ("
              + e.getMessage()
              + "), so keys are polled; restart the back end's bundle to try again";
      LOG.warn("Bus {}: {}", bus, fault);
    } finally {
      ended.complete(true);
    }
  }
}
