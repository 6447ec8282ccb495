package org.faceplate.mqtt.source;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faceplate.mqtt.broker.LiveSession;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * One open source. Any thread may call it. Writes end outside its lock, since that runs others'
 * code.
 */
final class TopicSource implements Connection<TopicAddress> {
  private final Map<String, List<TopicAddress>> byTopic = new LinkedHashMap<>();
  private final SourceSink sink;
  private final Duration timeout;
  private final Consumer<TopicSource> onClose;
  private final Map<String, Long> counters = new LinkedHashMap<>();
  private final List<PendingWrite> writes = new ArrayList<>();

  /** The topics that have had a message on this connection. */
  private final Set<String> heard = new HashSet<>();

  private @Nullable LiveSession session;
  private Predicate<String> isCommandTopic = topic -> false;
  private String whyDown = "";

  TopicSource(
      List<TopicAddress> addresses,
      SourceSink sink,
      Duration timeout,
      Consumer<TopicSource> onClose) {
    this.sink = sink;
    this.timeout = timeout;
    this.onClose = onClose;
    addresses.forEach(
        address -> byTopic.computeIfAbsent(address.topic(), any -> new ArrayList<>()).add(address));
    Stream.of("connects", "messages", "bad values", "writes")
        .forEach(name -> counters.put(name, 0L));
  }

  Set<String> topics() {
    return byTopic.keySet();
  }

  synchronized void connected(LiveSession live, Status status, Predicate<String> commandTopics) {
    session = live;
    isCommandTopic = commandTopics;
    heard.clear();
    count("connects");
    sink.status(status);
    for (String topic : topics()) {
      if (commandTopics.test(topic)) {
        // A second subscription to it could bring each command twice.
        spoil(live, topic, "this gateway takes commands on it; use another topic");
      } else {
        live.subscribe(topic, why -> spoil(live, topic, why));
      }
    }
  }

  /** Returns the writes that can no longer be answered. */
  synchronized List<PendingWrite> disconnected(Status why) {
    session = null;
    whyDown = why.reason();
    sink.status(why);
    return List.copyOf(writes);
  }

  void received(String topic, TagPayload payload, boolean retained) {
    List<Runnable> answers = new ArrayList<>();
    synchronized (this) {
      List<TopicAddress> addresses = byTopic.get(topic);
      // When another source subscribes to the topic, the broker sends its retained message again.
      if (session == null || addresses == null || (!heard.add(topic) && retained)) {
        return;
      }
      count("messages");
      for (TopicAddress address : addresses) {
        try {
          Object value = payload.valueAt(address);
          if (retained && !address.trustsRetained()) {
            sink.oldValue(address, value);
          } else {
            sink.value(address, value);
          }
          writes.stream()
              .filter(write -> !retained && write.address().equals(address))
              .forEach(write -> answers.add(() -> write.heard(value)));
        } catch (Refusal e) {
          count("bad values");
          sink.bad(address, "topic " + topic + ": " + e.getMessage());
        }
      }
    }
    answers.forEach(Runnable::run);
  }

  @Override
  public synchronized CompletionStage<WriteAnswer> write(
      TopicAddress address, Object raw, boolean readBack) {
    if (session == null || isCommandTopic.test(address.writeTopic())) {
      return CompletableFuture.completedStage(
          new WriteAnswer.Refused(
              session == null
                  ? whyDown
                  : "this gateway takes commands on write.topic; use another topic"));
    }
    count("writes");
    PendingWrite write = new PendingWrite(session, address, raw, readBack, timeout);
    writes.add(write);
    return write.start().whenComplete((answer, never) -> forget(write));
  }

  @Override
  public synchronized Map<String, Long> counters() {
    return new LinkedHashMap<>(counters);
  }

  @Override
  public void close() {
    onClose.accept(this);
    List<PendingWrite> cut;
    synchronized (this) {
      session = null;
      whyDown = "the source is closed";
      cut = List.copyOf(writes);
    }
    cut.forEach(write -> write.giveUp("the source was closed"));
  }

  private synchronized void spoil(LiveSession live, String topic, String why) {
    if (live.equals(session)) {
      requireNonNull(byTopic.get(topic))
          .forEach(address -> sink.bad(address, "topic " + topic + ": " + why));
    }
  }

  private synchronized void forget(PendingWrite write) {
    writes.remove(write);
  }

  private void count(String counter) {
    counters.merge(counter, 1L, Long::sum);
  }
}
