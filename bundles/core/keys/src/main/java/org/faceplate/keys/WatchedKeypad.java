package org.faceplate.keys;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.status.Problem;
import org.faceplate.support.internal.threads.Guard;
import org.jspecify.annotations.Nullable;

/**
 * A keypad as the admin knows it. Every call to the keypad is made here, guarded and outside the
 * admin's lock, so that one with locks of its own cannot deadlock against the admin.
 */
final class WatchedKeypad {
  /** Takes a scan, and whether the keypad has diodes. */
  interface Sink {
    void scan(WatchedKeypad from, Keypad.Scan scan, boolean diodes);
  }

  final Keypad keypad;
  final String device;
  final Gestures gestures;
  private final boolean reportsOnlyChanges;
  private final Consumer<Keypad.Scan> observer;
  private final Sink sink;
  private @Nullable Runnable held;
  private volatile Optional<Problem> failure = Optional.empty();

  WatchedKeypad(Keypad keypad, String device, Gestures gestures, Sink sink) {
    this.keypad = keypad;
    this.device = device;
    this.gestures = gestures;
    this.sink = sink;
    reportsOnlyChanges = call(keypad::reportsOnlyChanges, false);
    observer = scan -> sink.scan(this, scan, call(keypad::hasDiodes, false));
  }

  /** Notes a scan, under the admin's lock, and returns whether the admin must repeat it. */
  boolean remember(Keypad.Scan scan, boolean diodes) {
    held =
        (reportsOnlyChanges && !scan.down().isEmpty()) ? () -> sink.scan(this, scan, diodes) : null;
    return held != null;
  }

  /** Gives the last scan again, under the admin's lock, if its keys are known to be still down. */
  void repeatScan() {
    if (held != null) {
      held.run();
    }
  }

  void observe() {
    run(() -> keypad.observe(observer));
  }

  void forget() {
    run(() -> keypad.forget(observer));
  }

  List<Keypad.Key> keys() {
    return call(() -> List.copyOf(keypad.keys()), List.of());
  }

  /** Returns what the keypad has last thrown. */
  Optional<Problem> failure() {
    return failure;
  }

  private void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        },
        false);
  }

  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  private <T> T call(Supplier<T> question, T otherwise) {
    try {
      return question.get();
    } catch (OutOfMemoryError passing) {
      // Any code can meet a full heap, and the blame would stay after the heap has room again.
      return otherwise;
    } catch (Throwable thrown) {
      failure =
          Optional.of(
              new Problem(
                  ReasonCode.PLUGIN_FAILED,
                  "its keypad "
                      + keypad.getClass().getName()
                      + " throws "
                      + Guard.describe(thrown)
                      + "; mend that bundle"));
      return otherwise;
    }
  }
}
