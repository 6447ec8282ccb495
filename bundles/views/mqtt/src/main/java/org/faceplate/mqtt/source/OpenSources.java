package org.faceplate.mqtt.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.mqtt.broker.LiveSession;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * The open sources, which outlive the bridge and its connections, and share their subscriptions.
 * Any thread may call it.
 */
public final class OpenSources {
  static final String CONFIGURATION = "faceplate.mqtt.cfg";
  static final String NOT_CONFIGURED =
      "no broker is configured; add "
          + CONFIGURATION
          + " with the lines broker = mqtt://HOST and gateway = NAME";

  private static final Status NO_BRIDGE =
      new Status(State.WAITING, new ReasonCode("BROKER_NOT_CONFIGURED"), NOT_CONFIGURED);

  private final List<TopicSource> sources = new CopyOnWriteArrayList<>();
  private volatile Status status = NO_BRIDGE;
  private @Nullable LiveSession session;
  private Predicate<String> isCommandTopic = topic -> false;

  /** Subscribes every source on a connection that has just been made. */
  public synchronized void connected(
      LiveSession live, String broker, Predicate<String> commandTopics) {
    session = live;
    isCommandTopic = commandTopics;
    status = Status.online("connected to " + broker);
    sources.forEach(source -> source.connected(live, status, commandTopics));
  }

  /** Says why there is no connection. */
  public void disconnected(Status why) {
    List<PendingWrite> cut = new ArrayList<>();
    synchronized (this) {
      session = null;
      status = why;
      sources.forEach(source -> cut.addAll(source.disconnected(why)));
    }
    cut.forEach(write -> write.giveUp("the connection to the broker ended"));
  }

  /** Says that the bridge's configuration has gone. */
  public void bridgeGone() {
    disconnected(NO_BRIDGE);
  }

  /** Hands a message to the tags on its topic. It is read here, so that no payload is queued. */
  public void received(String topic, byte[] bytes, boolean retained) {
    TagPayload payload = new TagPayload(bytes);
    sources.forEach(source -> source.received(topic, payload, retained));
  }

  boolean hasBridge() {
    return !status.equals(NO_BRIDGE);
  }

  synchronized Connection<TopicAddress> open(
      List<TopicAddress> addresses, SourceSink sink, Duration timeout) {
    TopicSource source = new TopicSource(addresses, sink, timeout, this::closed);
    sources.add(source);
    if (session == null) {
      source.disconnected(status);
    } else {
      source.connected(session, status, isCommandTopic);
    }
    return source;
  }

  private synchronized void closed(TopicSource source) {
    if (sources.remove(source) && session != null) {
      for (String topic : source.topics()) {
        if (!isCommandTopic.test(topic)
            && sources.stream().noneMatch(other -> other.topics().contains(topic))) {
          session.unsubscribe(topic);
        }
      }
    }
  }
}
