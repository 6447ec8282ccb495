package org.faceplate.it.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.support.internal.time.Time;

/** A broker that only writes down what it is told, and that a test can stall or switch off. */
final class PaperBroker implements Broker {
  final List<Message> published = new ArrayList<>();
  final Map<String, String> retained = new HashMap<>();
  final List<Long> refusedAtMillis = new ArrayList<>();

  private final Time time;
  private final List<Client> clients = new ArrayList<>();
  private CompletableFuture<Void> flowing = CompletableFuture.completedFuture(null);
  private boolean reachable = true;

  private final class Client implements Connection {
    final Login login;
    final Events events;

    Client(Login login, Events events) {
      this.login = login;
      this.events = events;
    }

    @Override
    public CompletableFuture<?> publish(Message message) {
      return flowing.thenRun(() -> take(message));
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

  void deliver(String topic, String payload, boolean isRetained) {
    clients.stream()
        .filter(client -> !client.login.filters().isEmpty())
        .forEach(client -> client.events.received(topic, payload.getBytes(UTF_8), isRetained));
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
