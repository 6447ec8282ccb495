package org.faceplate.api.screen;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

/**
 * What an {@link Entry} edits: where its value comes from, and where a confirmed one goes.
 * Immutable.
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

  final Supplier<? extends @Nullable T> current;
  final Function<T, Promise<SaveResult>> save;
  final boolean awaited;
  final Duration patience;
  final boolean changesOnly;
  final boolean knownOnly;

  private Setting(
      Supplier<? extends @Nullable T> current,
      Function<T, Promise<SaveResult>> save,
      boolean awaited,
      Duration patience,
      boolean changesOnly,
      boolean knownOnly) {
    this.current = current;
    this.save = save;
    this.awaited = awaited;
    this.patience = patience;
    this.changesOnly = changesOnly;
    this.knownOnly = knownOnly;
  }

  /**
   * Returns a setting whose entry closes as soon as a value is confirmed.
   *
   * @param current gives the value each time that the entry opens; null or NaN if it is unknown
   */
  public static <T> Setting<T> of(Supplier<? extends @Nullable T> current, Consumer<T> confirm) {
    return new Setting<>(
        current,
        value -> {
          confirm.accept(value);
          return Promises.resolved(SaveResult.SAVED);
        },
        false,
        USUAL_PATIENCE,
        false,
        false);
  }

  /**
   * Returns a setting whose entry waits for the result, and then shows it. The result is unknown if
   * {@code save} throws, if its promise fails, or if that takes more than 10 seconds.
   */
  public static <T> Setting<T> awaited(
      Supplier<? extends @Nullable T> current, Function<T, Promise<SaveResult>> save) {
    return new Setting<>(current, save, true, USUAL_PATIENCE, false, false);
  }

  /** Returns this setting with another time to wait for a result. */
  public Setting<T> within(Duration patience) {
    if (patience.isNegative() || patience.isZero() || patience.toDays() > 0) {
      throw new IllegalArgumentException("cannot wait for " + patience + "; give up to a day");
    }
    return new Setting<>(current, save, awaited, patience, changesOnly, knownOnly);
  }

  /** Returns this setting such that confirming the value it opened with saves nothing. */
  public Setting<T> changesOnly() {
    return new Setting<>(current, save, awaited, patience, true, knownOnly);
  }

  /** Returns this setting such that an unknown value shows dashes and cannot be edited. */
  public Setting<T> knownOnly() {
    return new Setting<>(current, save, awaited, patience, changesOnly, true);
  }
}
