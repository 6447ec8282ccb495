package org.faceplate.mqtt.broker;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.faceplate.mqtt.broker.Broker.Connection;
import org.faceplate.mqtt.broker.Broker.Message;

/** The messages that wait for one connection, and end with it. Used only on the loop. */
final class Outbox {
  static final int CAPACITY = 4096;

  /** The client blocks its caller once 64 messages are pending. */
  private static final int WINDOW = 48;

  /** Writes may use the rest, since they must not wait. */
  private static final int WINDOW_OF_WRITES = 62;

  private record Waiting(Message message, long since) {}

  private final Loop loop;
  private final Connection connection;
  private final Consumer<String> onFault;
  private final Queue<Waiting> waiting = new ArrayDeque<>();
  private int inFlight;

  /** Creates one that tells {@code onFault} why a message was not delivered. */
  Outbox(Loop loop, Connection connection, Consumer<String> onFault) {
    this.loop = loop;
    this.connection = connection;
    this.onFault = onFault;
  }

  void send(Message message) {
    if (waiting.size() >= CAPACITY) {
      fail(message, "too many were waiting; send fewer commands at once");

    } else {
      waiting.add(new Waiting(message, loop.time().nanos()));
      flush();
    }
  }

  CompletableFuture<Boolean> sendAtOnce(Message message) {
    if (inFlight >= WINDOW_OF_WRITES) {
      return CompletableFuture.failedFuture(
          new Broker.NotDelivered("the broker has not yet taken earlier messages; try again"));
    }
    inFlight++;
    return connection
        .publish(message)
        .whenCompleteAsync(
            (result, failure) -> {
              inFlight--;
              flush();
            },
            loop);
  }

  /** Returns whether a few rounds of messages wait already. */
  boolean isBusy() {
    return waiting.size() >= 2 * WINDOW;
  }

  void clear() {
    waiting.clear();
  }

  private void flush() {
    while (inFlight < WINDOW && !waiting.isEmpty()) {
      Waiting next = waiting.remove();
      long expiry = next.message.expiry().toNanos();
      if (expiry > 0 && loop.time().nanos() - next.since > expiry) {
        fail(next.message, "the broker was too slow, and it expired");
      } else {
        publish(next.message);
      }
    }
  }

  private void publish(Message message) {
    inFlight++;
    CompletableFuture<?> unused =
        connection
            .publish(message)
            .whenCompleteAsync(
                (result, failure) -> {
                  inFlight--;
                  if (failure != null) {
                    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                    fail(message, String.valueOf(cause.getMessage()));
                  }
                  flush();
                },
                loop);
  }

  private void fail(Message message, String why) {
    onFault.accept("a message for " + message.topic() + " was dropped: " + why);
  }
}
