package org.faceplate.mqtt.broker;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Makes connections. Each is a clean session that is used once, so nothing outlives an outage. */
public interface Broker {
  /** Starts to connect and to subscribe, without waiting. */
  Connection connect(Login login, Events events);

  /** Who connects, what the broker is to say when it is gone, and what it listens to. */
  record Login(String clientId, Message will, List<String> filters) {}

  /**
   * A message that goes out.
   *
   * @param expiry after how long it must no longer be delivered; zero for never
   */
  record Message(String topic, String payload, boolean retained, Duration expiry) {
    /** Returns a message that the broker keeps for later subscribers. */
    public static Message retained(String topic, String payload) {
      return new Message(topic, payload, true, Duration.ZERO);
    }
  }

  /** Says that a message has certainly reached nobody. */
  final class NotDelivered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one with the cause and the cure. */
    public NotDelivered(String why) {
      super(why);
    }
  }

  /** One attempt to connect, and the session that it may become. */
  interface Connection {
    /**
     * Sends a message. The result is false if the broker says that nobody subscribes to it. The
     * future fails with a message that an operator can read.
     */
    CompletableFuture<Boolean> publish(Message message);

    /**
     * Subscribes to values. Only a message that the broker had kept comes as retained, and none
     * that this connection has sent comes back.
     */
    CompletableFuture<?> subscribe(String topic);

    /** Ends a subscription. */
    void unsubscribe(String topic);

    /** Completes when the broker has answered a request that changes nothing. */
    CompletableFuture<?> ping();

    /** Ends it, and has the broker either publish the will or forget it. */
    CompletableFuture<?> close(boolean withWill);
  }

  /** What happens to a connection. It is called on the network's thread, and must not block. */
  interface Events {
    /** It is connected and subscribed. */
    void connected();

    /** It could not be made, or has ended. This may be said more than once. */
    void lost(String why);

    /** A message has come. */
    void received(String topic, byte[] payload, boolean retained);
  }
}
