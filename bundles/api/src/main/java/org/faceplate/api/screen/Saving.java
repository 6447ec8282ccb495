package org.faceplate.api.screen;

import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.faceplate.api.display.PictureContext;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

/** A confirmed value on its way. It goes by the time of drawings, and so needs no thread. */
final class Saving {
  private static final Duration LOOK = Duration.ofMillis(100);
  private static final long SAVED_NANOS = Duration.ofMillis(1500).toNanos();

  private final Promise<SaveResult> promise;
  private final long patienceNanos;
  private OptionalLong began = OptionalLong.empty();
  private long endedAt;
  private @Nullable SaveResult result;

  Saving(Promise<SaveResult> promise, Duration patience) {
    this.promise = promise;
    patienceNanos = patience.toNanos();
  }

  static Saving failed() {
    return new Saving(Promises.resolved(SaveResult.UNKNOWN), Duration.ZERO);
  }

  synchronized Optional<SaveResult> result() {
    return Optional.ofNullable(result);
  }

  /** Looks at the promise, and returns whether SAVED has been shown for long enough. */
  boolean isOver(PictureContext context) {
    boolean done = promise.isDone();
    boolean over = advance(done ? answer() : null, context.nanoTime());
    // An answer that comes after the deadline still replaces UNKNOWN.
    if (!over && (!done || result().equals(Optional.of(SaveResult.SAVED)))) {
      context.redrawIn(LOOK);
    }
    return over;
  }

  private synchronized boolean advance(@Nullable SaveResult answer, long now) {
    began = OptionalLong.of(began.orElse(now));
    SaveResult next =
        answer == null && now - began.orElse(now) >= patienceNanos ? SaveResult.UNKNOWN : answer;
    if (next != result) {
      result = next;
      endedAt = now;
    }
    return result == SaveResult.SAVED && now - endedAt >= SAVED_NANOS;
  }

  private SaveResult answer() {
    try {
      return Objects.requireNonNullElse(promise.getValue(), SaveResult.UNKNOWN);
    } catch (InvocationTargetException failed) {
      return SaveResult.UNKNOWN;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return SaveResult.UNKNOWN;
    }
  }
}
