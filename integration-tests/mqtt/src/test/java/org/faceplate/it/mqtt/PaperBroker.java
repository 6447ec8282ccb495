package org.faceplate.it.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.faceplate.api.screen.Message;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.spi.source.Connection;
import org.faceplate.support.internal.time.Time;

/** A broker that only writes down what it is told, and that a test can stall or switch off. */
final class PaperBroker implements Broker {
  final List<Message> published = new ArrayList<>();
  final Map<String, String> retained = new HashMap<>();
  final List<Long> refusedAtMillis = new ArrayList<>();

  final Set<String> forbidden = new HashSet<>();
  final Set<String> unheard = new HashSet<>();
  private final Time time;
  private final List<Client> clients = new ArrayList<>();
  private CompletableFuture<Void> flowing = CompletableFuture.completedFuture(null);
  private CompletableFuture<Void> answering = flowing;
  private boolean reachable = true;

  private final class Client implements Connection {
    final Login login;
    final Events events;
    final Set<String> topics = new HashSet<>();

    Client(Login login, Events events) {
      this.login = login;
      this.events = events;
    }

    @Override
    public CompletableFuture<Boolean> publish(Message message) {
      if (forbidden.contains(message.topic())) {
        return CompletableFuture.failedFuture(new NotDelivered("the broker refused it"));
      }
      return flowing
          .thenRun(() -> take(message))
          .thenApply(taken -> !unheard.contains(message.topic()));
    }

    @Override
    public CompletableFuture<?> subscribe(String topic) {
      if (forbidden.contains(topic)) {
        return CompletableFuture.failedFuture(new IllegalStateException("not allowed"));
      }
      topics.add(topic);
      if (retained.containsKey(topic)) {
        events.received(topic, retained.get(topic).getBytes(UTF_8), true);
      }
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void unsubscribe(String topic) {
      topics.remove(topic);
    }

    @Override
    public CompletableFuture<?> ping() {
      return answering;
    }

    @Override
    public CompletableFuture<?> close(boolean withWill) {
      if (clients.remove(this) && withWill) {
        take(login.will());
      }
      return CompletableFuture.completedFuture(null);
    }
  }

  PaperBroker(Time time) {
    this.time = time;
  }

  @Override
  public Connection connect(Login login, Events events) {
    Client client = new Client(login, events);
    if (reachable) {
      clients.add(client);
      events.connected();
    } else {
      refusedAtMillis.add(time.nanos() / 1_000_000);
      events.lost("it is off");
    }
    return client;
  }

  void setReachable(boolean wanted) {
    reachable = wanted;
    if (!reachable) {
      clients.forEach(client -> client.events.lost("it is off"));
    }
  }

  /** Takes no message until the returned action is run. */
  Runnable stall() {
    CompletableFuture<Void> stalled = new CompletableFuture<>();
    flowing = stalled;
    return () -> stalled.complete(null);
  }

  /** Answers nothing until the returned action is run, as when a cable is out. */
  Runnable freeze() {
    Runnable thaw = stall();
    answering = flowing;
    return thaw;
  }

  void deliver(String topic, String payload, boolean isRetained) {
    clients.stream()
        .filter(client -> !client.login.filters().isEmpty())
        .forEach(client -> client.events.received(topic, payload.getBytes(UTF_8), isRetained));
  }

  /** Publishes as a machine would, with ' for ". */
  void say(String topic, String payload) {
    byte[] bytes = payload.replace('\'', '"').getBytes(UTF_8);
    clients.stream()
        .filter(client -> client.topics.contains(topic))
        .forEach(client -> client.events.received(topic, bytes, false));
  }

  List<String> subscriptions() {
    return clients.stream().flatMap(client -> client.topics.stream()).toList();
  }

  List<String> payloads(String topic) {
    return published.stream()
        .filter(message -> message.topic().equals(topic))
        .map(Message::payload)
        .toList();
  }

  private void take(Message message) {
    published.add(message);
    if (message.retained()) {
      retained.put(message.topic(), message.payload());
      retained.remove(message.topic(), "");
    }
  }
}
