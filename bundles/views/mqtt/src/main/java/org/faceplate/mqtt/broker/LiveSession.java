package org.faceplate.mqtt.broker;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One connection that is up. Once it has ended, nothing that is asked of it reaches a later one.
 */
public interface LiveSession {
  /** Returns the thread on which it works. */
  Loop loop();

  /** Subscribes to a topic, from any thread. A refusal is told on another. */
  void subscribe(String topic, Consumer<String> onRefusal);

  /** Ends a subscription, from any thread. */
  void unsubscribe(String topic);

  /**
   * Asks the broker for a sign of life, from any thread, and runs a step on the loop if it comes.
   */
  void ifAnswering(Runnable step);

  /**
   * Sends a message ahead of those that wait, or else fails; only on the loop.
   *
   * @see Broker.Connection#publish
   */
  CompletableFuture<Boolean> sendAtOnce(Broker.Message message);
}
