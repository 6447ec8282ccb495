package org.faceplate.support.internal.threads;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.faceplate.support.internal.time.Time;

/**
 * Asks a plug-in something for a view, which must not hang with it. The call gets a thread of its
 * own and a deadline, and while one call has not returned, no other is made.
 */
public final class ForeignQuestion {
  private final Duration patience;
  private final Time time;
  private final Executor pool;
  private volatile CompletableFuture<?> overdue = CompletableFuture.completedFuture(null);

  /** Creates one for a single plug-in. */
  public ForeignQuestion(Time time, Executor pool) {
    this(time, pool, Duration.ofSeconds(1));
  }

  /** Creates one that waits longer or less than a second. */
  public ForeignQuestion(Time time, Executor pool, Duration patience) {
    this.patience = patience;
    this.time = time;
    this.pool = pool;
  }

  /**
   * Returns an answer.
   *
   * @param asked whose code gives it; Faceplate's own is simply called
   * @param otherwise makes an answer from words such as {@code does not return}
   */
  public <T> T ask(Object asked, Supplier<T> question, Function<String, T> otherwise) {
    Supplier<T> guarded =
        () -> {
          try {
            return requireNonNull(question.get(), "the answer is null");
          } catch (Throwable thrown) {
            return otherwise.apply("throws " + Guard.describe(thrown));
          }
        };
    if (asked.getClass().getName().startsWith("org.faceplate.")) {
      return guarded.get();
    }
    if (overdue.isDone()) {
      CompletableFuture<T> answer = CompletableFuture.supplyAsync(guarded, pool);
      time.await(answer, patience);
      if (answer.isDone()) {
        return answer.join();
      }
      overdue = answer;
    }
    return otherwise.apply("does not return");
  }
}
