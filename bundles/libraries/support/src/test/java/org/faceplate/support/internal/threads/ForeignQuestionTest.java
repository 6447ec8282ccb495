package org.faceplate.support.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.junit.jupiter.api.Test;

class ForeignQuestionTest {
  @Test
  void aPluginThatHangsCostsOneThreadAndIsAskedAgainOnceItHasReturned() {
    Semaphore answer = new Semaphore(0);
    AtomicInteger calls = new AtomicInteger();
    Supplier<String> question =
        () -> {
          calls.incrementAndGet();
          answer.acquireUninterruptibly();
          return "fine";
        };
    Pool pool = Time.system().pool("test");
    ForeignQuestion plugin = new ForeignQuestion(Time.system(), pool);

    assertThat(Stream.generate(() -> plugin.ask("foreign", question, how -> how)).limit(50))
        .containsOnly("does not return");
    answer.release(2);
    pool.close();
    assertThat(calls).hasValue(1);
    assertThat(plugin.ask("foreign", question, how -> how)).isEqualTo("fine");
  }
}
