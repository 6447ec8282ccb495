package org.faceplate.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import org.faceplate.api.keys.Keypad;
import org.junit.jupiter.api.Test;

class WatchedKeypadTest {
  @Test
  void aKeypadIsBlamedForWhatItThrowsButNotForAFullHeap() {
    assertThat(throwing(new IllegalStateException()).failure()).isPresent();
    assertThat(throwing(new OutOfMemoryError()).failure()).isEmpty();
  }

  private static WatchedKeypad throwing(Throwable thrown) {
    Keypad keypad =
        (Keypad)
            Proxy.newProxyInstance(
                Keypad.class.getClassLoader(),
                new Class<?>[] {Keypad.class},
                (proxy, method, arguments) -> {
                  throw thrown;
                });
    WatchedKeypad watched = new WatchedKeypad(keypad, "front", null, (from, scan, diodes) -> {});
    assertThat(watched.keys()).isEmpty();
    return watched;
  }
}
