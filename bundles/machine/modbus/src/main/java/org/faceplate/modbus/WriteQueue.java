package org.faceplate.modbus;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.faceplate.spi.source.WriteAnswer;
import org.jspecify.annotations.Nullable;

/** A unit's writes on their way to the line's thread. Each leaves once: to be sent, or refused. */
final class WriteQueue {
  private static final int CAPACITY = 1000;

  /** A write that must not be sent after {@code deadline}. */
  record Write(
      ModbusAddress address,
      Request request,
      boolean readBack,
      long deadline,
      CompletableFuture<WriteAnswer> answer) {
    void refuse(String why) {
      answer.complete(new WriteAnswer.Refused("not sent: " + why));
    }
  }

  private final Deque<Write> waiting = new ArrayDeque<>();
  private @Nullable String refusal = "the device has not answered yet";
  private boolean closed;

  void add(Write write) {
    String why;
    synchronized (this) {
      why =
          refusal == null && waiting.size() >= CAPACITY
              ? CAPACITY + " writes are waiting; write less often"
              : refusal;
      if (why == null) {
        waiting.add(write);
        return;
      }
    }
    write.refuse(why);
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Takes the oldest write that may still be sent, and refuses those before it. */
  Optional<Write> take(long now) {
    for (Write write = poll(); write != null; write = poll()) {
      if (now <= write.deadline()) {
        return Optional.of(write);
      }
      write.refuse(
          "the line was busy for too long; write less often, or see which of its units time out");
    }
    return Optional.empty();
  }

  private synchronized @Nullable Write poll() {
    return waiting.poll();
  }

  synchronized void accept() {
    if (!closed) {
      refusal = null;
    }
  }

  void refuseWaiting(String why) {
    List<Write> refused;
    synchronized (this) {
      refused = List.copyOf(waiting);
      waiting.clear();
    }
    refused.forEach(write -> write.refuse(why));
  }

  /** Also refuses those that come before the next {@link #accept}. */
  void refuseAll(String why) {
    synchronized (this) {
      if (!closed) {
        refusal = why;
      }
    }
    refuseWaiting(why);
  }

  void close() {
    String why = "the source was closed";
    synchronized (this) {
      closed = true;
      refusal = why;
    }
    refuseWaiting(why);
  }
}
