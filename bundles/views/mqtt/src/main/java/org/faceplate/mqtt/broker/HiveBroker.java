package org.faceplate.mqtt.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttClientSslConfig;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.Mqtt5ClientBuilder;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5PubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5UnsubAckException;
import com.hivemq.client.mqtt.mqtt5.message.auth.Mqtt5SimpleAuth;
import com.hivemq.client.mqtt.mqtt5.message.disconnect.Mqtt5DisconnectReasonCode;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5PublishBuilder;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5PublishResult;
import com.hivemq.client.mqtt.mqtt5.message.publish.puback.Mqtt5PubAckReasonCode;
import io.reactivex.schedulers.Schedulers;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.faceplate.api.screen.Message;
import org.faceplate.spi.source.Connection;

/** MQTT 5 through the HiveMQ client. */
public record HiveBroker(Access access) implements Broker {
  /** The broker discards larger packets, which bounds the memory that one message can take. */
  private static final int LARGEST_PACKET = 4 << 20;

  private static final int CONNECT_SECONDS = 10;

  static {
    // The threads of this bundle's RxJava are not used, and would outlive the bundle.
    Schedulers.shutdown();
  }

  private record Session(Mqtt5AsyncClient client, CompletableFuture<?> login, String unusedFilter)
      implements Connection {
    @Override
    public CompletableFuture<Boolean> publish(Message message) {
      return client
          .publish(packet(message))
          .handle(
              (result, thrown) -> {
                Throwable failure = thrown == null ? result.getError().orElse(null) : thrown;
                if (failure instanceof Mqtt5PubAckException) {
                  throw new NotDelivered(Failures.explain(failure));
                } else if (failure != null) {
                  throw new IllegalStateException(Failures.explain(failure), failure);
                }
                return !(result instanceof Mqtt5PublishResult.Mqtt5Qos1Result answered)
                    || answered.getPubAck().getReasonCode()
                        != Mqtt5PubAckReasonCode.NO_MATCHING_SUBSCRIBERS;
              });
    }

    @Override
    public CompletableFuture<?> subscribe(String topic) {
      return client
          .subscribeWith()
          .topicFilter(topic)
          .qos(MqttQos.AT_LEAST_ONCE)
          .noLocal(true)
          .retainAsPublished(false)
          .send()
          .exceptionally(
              failure -> {
                throw new IllegalStateException(Failures.explain(failure), failure);
              });
    }

    @Override
    public void unsubscribe(String topic) {
      CompletableFuture<?> unused = client.unsubscribeWith().topicFilter(topic).send();
    }

    /** The client offers no PINGREQ, but a broker must answer any UNSUBSCRIBE, if only with no. */
    @Override
    public CompletableFuture<?> ping() {
      return client
          .unsubscribeWith()
          .topicFilter(unusedFilter)
          .send()
          .exceptionally(
              failure -> {
                if (failure instanceof Mqtt5UnsubAckException refusal) {
                  return refusal.getMqttMessage();
                }
                throw new IllegalStateException(Failures.explain(failure), failure);
              });
    }

    @Override
    public CompletableFuture<?> close(boolean withWill) {
      Mqtt5DisconnectReasonCode reason =
          withWill
              ? Mqtt5DisconnectReasonCode.DISCONNECT_WITH_WILL_MESSAGE
              : Mqtt5DisconnectReasonCode.NORMAL_DISCONNECTION;
      return login
          .thenCompose(unused -> client.disconnectWith().reasonCode(reason).send())
          .exceptionally(closedAlready -> null);
    }
  }

  private record Unmade() implements Connection {
    @Override
    public CompletableFuture<Boolean> publish(Message message) {
      return CompletableFuture.failedFuture(new NotDelivered("not connected"));
    }

    @Override
    public CompletableFuture<?> subscribe(String topic) {
      return CompletableFuture.failedFuture(new IllegalStateException("not connected"));
    }

    @Override
    public void unsubscribe(String topic) {}

    @Override
    public CompletableFuture<?> ping() {
      return CompletableFuture.failedFuture(new IllegalStateException("not connected"));
    }

    @Override
    public CompletableFuture<?> close(boolean withWill) {
      return CompletableFuture.completedFuture(null);
    }
  }

  @Override
  public Connection connect(Login login, Events events) {
    Mqtt5AsyncClient client;
    try {
      client =
          builder()
              .identifier(login.clientId())
              .willPublish(packet(login.will()))
              .addDisconnectedListener(end -> events.lost(Failures.explain(end.getCause())))
              .buildAsync();
    } catch (IOException | IllegalArgumentException e) {
      events.lost(String.valueOf(e.getMessage()));
      return new Unmade();
    }
    CompletableFuture<?> accepted =
        client
            .connectWith()
            .cleanStart(true)
            .sessionExpiryInterval(0)
            .keepAlive(access.keepAliveSeconds())
            .restrictions()
            .maximumPacketSize(LARGEST_PACKET)
            .sendTopicAliasMaximum(0)
            .applyRestrictions()
            .send();
    accepted
        .thenCompose(unused -> subscribe(client, login.filters(), events))
        .thenRun(events::connected)
        .exceptionally(
            failure -> {
              events.lost(Failures.explain(failure));
              return null;
            });
    return new Session(client, accepted, login.will().topic() + "/+");
  }

  private Mqtt5ClientBuilder builder() throws IOException {
    Mqtt5ClientBuilder builder =
        Mqtt5Client.builder()
            .transportConfig()
            .serverHost(access.host())
            .serverPort(access.port())
            .sslConfig(access.tls() ? tls() : null)
            .socketConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
            .mqttConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
            .applyTransportConfig()
            .executorConfig()
            .nettyThreads(1)
            .applicationScheduler(Schedulers.from(Runnable::run))
            .applyExecutorConfig();
    byte[] secret = access.secret().getBytes(UTF_8);
    if (access.username().isEmpty()) {
      return secret.length == 0
          ? builder
          : builder.simpleAuth(Mqtt5SimpleAuth.builder().password(secret).build());
    }
    return builder.simpleAuth(
        Mqtt5SimpleAuth.builder().username(access.username()).password(secret).build());
  }

  private MqttClientSslConfig tls() throws IOException {
    return MqttClientSslConfig.builder()
        .trustManagerFactory(access.trust().orElse(null))
        .keyManagerFactory(access.identity().orElse(null))
        .build();
  }

  private static CompletableFuture<Void> subscribe(
      Mqtt5AsyncClient client, List<String> filters, Events events) {
    client.publishes(
        MqttGlobalPublishFilter.ALL,
        publish ->
            events.received(
                publish.getTopic().toString(), publish.getPayloadAsBytes(), publish.isRetain()));
    return CompletableFuture.allOf(
        filters.stream()
            .map(
                filter ->
                    client
                        .subscribeWith()
                        .topicFilter(filter)
                        .qos(MqttQos.AT_LEAST_ONCE)
                        .retainAsPublished(true)
                        .send())
            .toArray(CompletableFuture<?>[]::new));
  }

  private static Mqtt5Publish packet(Message message) {
    Mqtt5PublishBuilder.Complete packet =
        Mqtt5Publish.builder()
            .topic(message.topic())
            .qos(MqttQos.AT_LEAST_ONCE)
            .retain(message.retained())
            .payload(message.payload().getBytes(UTF_8));
    return message.expiry().isZero()
        ? packet.build()
        : packet.messageExpiryInterval(message.expiry().toSeconds()).build();
  }
}
