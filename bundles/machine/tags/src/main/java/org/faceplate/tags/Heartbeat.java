package org.faceplate.tags;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.tags.value.UnusableValue;

/** Counts one tag up, or turns a flag over, so that the machine knows that the operator can see. */
final class Heartbeat {
  private static final long GREATEST_COUNT = 0x7FFF;

  private final LiveTag tag;
  private final Duration period;
  private final BooleanSupplier isWanted;
  private final Worker.Task timer;
  private final Mailbox mailbox;
  private volatile boolean stopped;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private long count;
  private int failures;
  private String whyFailed = "";

  Heartbeat(LiveTag tag, Duration period, BooleanSupplier isWanted, Scheduling scheduling) {
    this.tag = tag;
    this.period = period;
    this.isWanted = isWanted;
    mailbox = new Mailbox(scheduling.pool(), this::beat);
    timer = scheduling.worker().task(false, this::due);
    timer.runIn(period.toNanos());
  }

  Duration period() {
    return period;
  }

  void stop() {
    stopped = true;
    timer.cancel();
  }

  /** Returns why it does not reach the machine. A single lost write is no news. */
  synchronized Optional<String> fault() {
    return failures < 2
        ? Optional.empty()
        : Optional.of(tag.info().name() + ": its heartbeat cannot be written: " + whyFailed);
  }

  private synchronized void forgetFailures() {
    failures = 0;
  }

  private synchronized void note(WriteAnswer answer) {
    if (answer instanceof WriteAnswer.Refused refused) {
      whyFailed = refused.reason();
    } else if (answer instanceof WriteAnswer.Unknown unknown) {
      whyFailed = unknown.reason();
    } else {
      failures = 0;
      return;
    }
    failures = Math.min(failures + 1, 2);
  }

  private void due() {
    if (!stopped) {
      timer.runIn(period.toNanos());
      mailbox.ring();
    }
  }

  private void beat() {
    LiveTag.Binding binding = tag.binding();
    if (stopped || binding.spec().heartbeat().isEmpty() || !last.isDone()) {
      return;
    }
    if (!isWanted.getAsBoolean()) {
      forgetFailures();
      return;
    }
    // It fits every type, and an even number of counts keeps a flag turning at the wrap.
    count = count == GREATEST_COUNT ? 0 : count + 1;
    Object value =
        binding.spec().info().kind() == TagInfo.Kind.FLAG
            ? Boolean.valueOf(count % 2 == 1)
            : BigDecimal.valueOf(count);
    try {
      last =
          binding
              .destination()
              .send(binding.spec().conversion().encode(value), false)
              .thenAccept(this::note);
    } catch (UnusableValue e) {
      throw new IllegalStateException("the file's reader allows only plain tags a heartbeat", e);
    }
  }
}
