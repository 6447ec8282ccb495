package org.faceplate.mqtt;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.mqtt.broker.Broker.Login;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.mqtt.broker.BrokerConnection;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.support.internal.time.Worker;

/**
 * Keeps one device's retained topics true. MQTT gives a connection one will, so each device has a
 * connection of its own for this; a retained ONLINE would otherwise outlive the gateway. Where a
 * broker allows only one connection, the status expires instead, unless it is renewed.
 */
final class Presence implements BrokerConnection.Listener {
  private final RemoteDevice device;
  private final String descriptionTopic;
  private final String statusTopic;
  private final BrokerConnection link;
  private final Consumer<String> onFault;

  /** Present while the connection is the gateway's, and not this device's own. */
  private final Optional<Worker.Task> renewal;

  private final Duration renewalPeriod;
  private final Map<String, String> published = new HashMap<>();

  Presence(
      Loop loop,
      Broker broker,
      Setup setup,
      BrokerConnection gateway,
      RemoteDevice device,
      Consumer<String> onFault) {
    this.device = device;
    this.onFault = onFault;
    String level = Topics.level(device.name());
    descriptionTopic = setup.topics().of(level, "description");
    statusTopic = setup.topics().of(level, "status");
    Login login =
        new Login(
            setup.clientId() + ":" + level,
            Message.retained(statusTopic, Payloads.will()),
            List.of());
    link =
        setup.oneConnection()
            ? gateway
            : new BrokerConnection(loop, broker, login, setup.longestPause(), this);
    renewalPeriod = Duration.ofSeconds(setup.access().keepAliveSeconds());
    renewal = setup.oneConnection() ? Optional.of(loop.timer(this::renew)) : Optional.empty();
    renewal.ifPresent(task -> task.runIn(renewalPeriod.toNanos()));
  }

  @Override
  public void up() {
    published.clear();
    publishChanges();
  }

  @Override
  public void down(String why) {
    onFault.accept("the status of " + device.name() + " is not published: " + why);
  }

  @Override
  public void dropped(String why) {
    onFault.accept(why);
  }

  void publishChanges() {
    publish(descriptionTopic, device.description(), Duration.ZERO);
    publish(
        statusTopic,
        device.status(),
        renewal.isPresent() ? renewalPeriod.multipliedBy(2) : Duration.ZERO);
  }

  /** Leaves the will as the device's status. */
  CompletableFuture<?> leave() {
    return end(true);
  }

  /** Ends the connection and forgets the will, since the device is no longer configured. */
  CompletableFuture<?> vanish() {
    return end(false);
  }

  List<String> topics() {
    return List.of(descriptionTopic, statusTopic);
  }

  private CompletableFuture<?> end(boolean withWill) {
    renewal.ifPresent(Worker.Task::cancel);
    return renewal.isPresent() ? CompletableFuture.completedFuture(null) : link.close(withWill);
  }

  private void renew() {
    published.remove(statusTopic);
    publishChanges();
    renewal.ifPresent(task -> task.runIn(renewalPeriod.toNanos()));
  }

  private void publish(String topic, String payload, Duration expiry) {
    if (link.isUp() && !payload.isEmpty() && !payload.equals(published.put(topic, payload))) {
      link.send(new Message(topic, payload, true, expiry));
    }
  }
}
