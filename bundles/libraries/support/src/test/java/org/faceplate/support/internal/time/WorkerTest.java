package org.faceplate.support.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkerTest {
  @Test
  void aTaskThatFoundTheHeapFullRunsAgainAndNoErrorEndsTheThread() throws InterruptedException {
    AtomicInteger tries = new AtomicInteger();
    CountDownLatch done = new CountDownLatch(1);
    try (Worker worker = Time.system().worker("test")) {
      worker
          .task(
              true,
              () -> {
                throw new StackOverflowError();
              })
          .runIn(0);
      worker
          .task(
              false,
              () -> {
                if (tries.incrementAndGet() == 1) {
                  throw new OutOfMemoryError();
                }
                done.countDown();
              })
          .runIn(0);
      assertThat(done.await(1, TimeUnit.MINUTES)).isTrue();
    }
  }
}
