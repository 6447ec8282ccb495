package org.faceplate.mqtt.source;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.mqtt.broker.Broker.NotDelivered;
import org.faceplate.mqtt.broker.LiveSession;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/**
 * One write, from its start until its value comes back or its time is up. Any thread may call it.
 */
final class PendingWrite {
  private final LiveSession session;
  private final TopicAddress address;
  private final Object raw;
  private final boolean readBack;
  private final Duration timeout;
  private final CompletableFuture<WriteAnswer> answer = new CompletableFuture<>();

  /** Taken once: by the sending, or by a giving up that comes before it. */
  private final AtomicBoolean decided = new AtomicBoolean();

  private volatile @Nullable Object other;

  PendingWrite(
      LiveSession session, TopicAddress address, Object raw, boolean readBack, Duration timeout) {
    this.session = session;
    this.address = address;
    this.raw = raw;
    this.readBack = readBack;
    this.timeout = timeout;
  }

  TopicAddress address() {
    return address;
  }

  CompletionStage<WriteAnswer> start() {
    Time time = session.loop().time();
    long end = time.nanos() + timeout.toNanos();
    Worker.Task deadline = session.loop().timer(this::timeIsUp);
    deadline.runIn(timeout.toNanos());
    // A cable that is out goes unnoticed for a while, and TCP would deliver the write afterwards.
    session.ifAnswering(() -> send(Duration.ofNanos(end - time.nanos())));
    return answer.whenComplete((any, never) -> deadline.cancel());
  }

  /** Another value ends nothing, since it may have been on its way before the write arrived. */
  void heard(Object value) {
    if (!decided.get() || !readBack) {
      return;
    }
    if (isWritten(value)) {
      answer.complete(new WriteAnswer.ReadBack(value));
    } else {
      other = value;
    }
  }

  void giveUp(String why) {
    answer.complete(
        decided.compareAndSet(false, true)
            ? new WriteAnswer.Refused("it was not sent: " + why)
            : new WriteAnswer.Unknown("it was sent, but " + why));
  }

  private void send(Duration left) {
    if (left.isNegative() || !decided.compareAndSet(false, true)) {
      return;
    }
    // The expiry keeps the broker from holding it for a machine that is away. It is whole seconds.
    Duration expiry = Duration.ofSeconds(Math.max(1, left.toSeconds()));
    CompletableFuture<?> unused =
        session
            .sendAtOnce(
                new Message(address.writeTopic(), TagPayload.of(address, raw), false, expiry))
            .whenComplete(this::brokerAnswered);
  }

  private void brokerAnswered(@Nullable Boolean hadSubscribers, @Nullable Throwable failure) {
    if (failure != null) {
      Throwable cause =
          failure instanceof CompletionException
              ? Objects.requireNonNullElse(failure.getCause(), failure)
              : failure;
      String why = String.valueOf(cause.getMessage());
      answer.complete(
          cause instanceof NotDelivered
              ? new WriteAnswer.Refused(why)
              : new WriteAnswer.Unknown(why));
    } else if (Objects.equals(hadSubscribers, false)) {
      answer.complete(
          new WriteAnswer.Refused(
              "nobody subscribes to "
                  + address.writeTopic()
                  + "; check write.topic, and that the machine is connected"));
    } else if (!readBack) {
      answer.complete(new WriteAnswer.Accepted());
    }
  }

  private void timeIsUp() {
    Object last = other;
    if (!decided.get()) {
      giveUp("the broker does not answer; check the network, or raise timeout");
    } else if (!readBack) {
      giveUp("the broker did not take it in time");
    } else if (last == null) {
      giveUp("nothing came back on " + address.topic() + "; check the machine, or raise timeout");
    } else {
      giveUp(address.topic() + " last said " + Refusal.quote(last.toString()));
    }
  }

  /** A machine that keeps 21.1 in a float32 may say 21.100000381. */
  private boolean isWritten(Object value) {
    if (raw instanceof BigDecimal written && value instanceof BigDecimal said) {
      return written.compareTo(said) == 0
          || (said.stripTrailingZeros().scale() > written.scale()
              && said.floatValue() == written.floatValue());
    }
    return raw.equals(value);
  }
}
