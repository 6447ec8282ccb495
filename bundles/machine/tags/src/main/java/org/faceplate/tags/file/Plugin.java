package org.faceplate.tags.file;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.threads.Guard;

/** A source driver or a section reader, and the only way to call it while a file is read. */
public final class Plugin<T> {
  /** What a call gave, or else how it failed. */
  public record Answer<R>(Optional<R> value, String failure) {}

  private final T service;
  private final String name;
  private final Optional<ForeignQuestion> asking;
  private final Consumer<String> onUnusable;
  private volatile boolean proven;

  /**
   * Creates one.
   *
   * @param asking what gives each call a deadline
   * @param onUnusable is told why it failed at its first use, so that it can be rolled back
   */
  public Plugin(
      T service, String name, Optional<ForeignQuestion> asking, Consumer<String> onUnusable) {
    this.service = service;
    this.name = name;
    this.asking = asking;
    this.onUnusable = onUnusable;
  }

  /** Returns one that is called in the caller's thread, and is never rolled back. */
  public static <T> Plugin<T> of(T service) {
    return new Plugin<>(service, service.getClass().getName(), Optional.empty(), why -> {});
  }

  /** Returns the plug-in. Every call to it must be guarded. */
  public T service() {
    return service;
  }

  /** Calls it, whatever it throws. */
  public <R> Answer<R> ask(Supplier<R> question) {
    Supplier<Answer<R>> guarded =
        () -> {
          try {
            return new Answer<>(Optional.of(question.get()), "");
          } catch (Throwable thrown) {
            return failed("throws " + Guard.describe(thrown));
          }
        };
    return asking.map(one -> one.ask(service, guarded, this::<R>failed)).orElseGet(guarded);
  }

  /** Notes that it has run something, so that a later failure is not blamed on its jar. */
  public void prove() {
    proven = true;
  }

  /** Returns the words for a failure; {@code how} goes on from its name. */
  public String failure(String how) {
    if (!proven) {
      Guard.logged("Asking for a rollback", () -> onUnusable.accept("it " + how));
    }
    return "the plug-in " + name + " " + how + "; put back a jar of it that works";
  }

  private <R> Answer<R> failed(String how) {
    return new Answer<>(Optional.empty(), failure(how));
  }
}
