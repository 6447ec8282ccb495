package org.faceplate.mqtt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.mqtt.broker.Broker.Login;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.mqtt.broker.BrokerConnection;
import org.faceplate.mqtt.broker.Loop;

/**
 * Keeps one device's retained topics true. MQTT gives a connection one will, so each device has a
 * connection of its own for this; a retained ONLINE would otherwise outlive the gateway.
 */
final class Presence implements BrokerConnection.Listener {
  private final RemoteDevice device;
  private final String descriptionTopic;
  private final String statusTopic;
  private final BrokerConnection link;
  private final Consumer<String> onFault;
  private final Map<String, String> published = new HashMap<>();

  Presence(Loop loop, Broker broker, Setup setup, RemoteDevice device, Consumer<String> onFault) {
    this.device = device;
    this.onFault = onFault;
    String level = Topics.level(device.name());
    descriptionTopic = setup.topics().of(level, "description");
    statusTopic = setup.topics().of(level, "status");
    Login login =
        new Login(
            setup.topics().clientId() + ":" + level,
            Message.retained(statusTopic, Payloads.will()),
            List.of());
    link = new BrokerConnection(loop, broker, login, setup.longestPause(), this);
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
    publish(descriptionTopic, device.description());
    publish(statusTopic, device.status());
  }

  /** Leaves the will as the device's status. */
  CompletableFuture<?> leave() {
    return link.close(true);
  }

  /** Ends the connection and forgets the will, since the device is no longer configured. */
  CompletableFuture<?> vanish() {
    return link.close(false);
  }

  List<String> topics() {
    return List.of(descriptionTopic, statusTopic);
  }

  private void publish(String topic, String payload) {
    if (link.isUp() && !payload.isEmpty() && !payload.equals(published.put(topic, payload))) {
      link.send(Message.retained(topic, payload));
    }
  }
}
