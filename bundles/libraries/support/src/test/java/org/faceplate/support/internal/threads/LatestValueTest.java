package org.faceplate.support.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LatestValueTest {
  private final LatestValue<Integer> value = new LatestValue<>(0);
  private final List<Integer> seen = new CopyOnWriteArrayList<>();

  @Test
  void aLaterValueDoesNotOvertakeTheFirstAndDoesNotWaitForIt() {
    value.observe(
        next -> {
          if (next == 0) {
            // Another thread would wait here for ever if observers were called under a lock.
            CompletableFuture.runAsync(() -> value.set(1)).orTimeout(1, TimeUnit.MINUTES).join();
          }
          seen.add(next);
        });
    assertThat(seen).containsExactly(0, 1);
  }

  @Test
  void anObserverThatThrowsHarmsNoOtherAndOneThatIsForgottenGetsNoMore() {
    Consumer<Integer> observer = seen::add;
    value.observe(
        next -> {
          throw new AssertionError("an observer's bug");
        });
    value.observe(observer);
    value.set(1);
    value.forget(observer);
    value.set(2);
    assertThat(seen).containsExactly(0, 1);
  }
}
