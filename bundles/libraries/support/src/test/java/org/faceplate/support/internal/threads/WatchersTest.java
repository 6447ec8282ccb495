package org.faceplate.support.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;

class WatchersTest {
  private final VirtualTime time = new VirtualTime();
  private final Watchers watchers = new Watchers(time.pool("test"));

  @Test
  void aWatcherThatFallsBehindLosesTheOldestAndKeepsTheOrder() {
    List<Integer> seen = new ArrayList<>();
    Watchers.Subscription<Integer> subscription =
        watchers.subscribe((Integer value) -> seen.add(value));
    IntStream.range(0, 100).forEach(subscription::offer);
    time.settle();
    assertThat(seen).isEqualTo(IntStream.range(36, 100).boxed().toList());
  }

  @Test
  void aForgottenWatcherGetsNothingMore() {
    List<Integer> seen = new ArrayList<>();
    Watchers.Subscription<Integer> subscription =
        watchers.subscribe((Integer value) -> seen.add(value));
    subscription.offer(1);
    watchers.forget(type -> true);
    subscription.offer(2);
    time.settle();
    assertThat(seen).isEmpty();
    assertThat(subscription.isClosed()).isTrue();
  }

  @Test
  void aWatcherThatBlocksOrThrowsHoldsUpNoOther() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    CountDownLatch served = new CountDownLatch(2);
    try (Pool pool = Time.system().pool("test")) {
      Watchers real = new Watchers(pool);
      Runnable blocking = release::acquireUninterruptibly;
      IntStream.range(0, 50).forEach(unused -> real.subscribe(blocking).offer(true));
      Watchers.Subscription<Integer> throwing =
          real.subscribe(
              (Integer value) -> {
                served.countDown();
                throw new AssertionError(value);
              });
      throwing.offer(1);
      throwing.offer(2);
      assertThat(served.await(30, TimeUnit.SECONDS)).isTrue();
      release.release(50);
    }
  }
}
