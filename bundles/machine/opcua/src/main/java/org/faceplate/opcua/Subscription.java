package org.faceplate.opcua;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.opcua.Counters.Counter;
import org.faceplate.spi.status.Problem;

/**
 * One session's subscription. It has one Publish request out at a time, so that changes and
 * keep-alives reach the sink in the server's order, and a gap or a silence ends the session.
 */
final class Subscription {
  private static final double LIFETIME_MS = 60_000;
  private static final int MOST_PER_MESSAGE = 1000;

  private final ServerSession session;
  private final ServerSettings server;
  private final UInteger id;
  private final Duration keepAlive;

  /** Of the next message with changes. Each answer is handled before the next is asked for. */
  private volatile long expected = 1;

  private Subscription(
      ServerSession session, ServerSettings server, UInteger id, Duration keepAlive) {
    this.session = session;
    this.server = server;
    this.id = id;
    this.keepAlive = keepAlive;
  }

  static Subscription create(ServerSession session, ServerSettings server)
      throws SessionFailure, InterruptedException {
    double asked = (double) server.poll().toMillis();
    CreateSubscriptionResponse made =
        session.ask(
            CreateSubscriptionResponse.class,
            server.timeout(),
            header ->
                new CreateSubscriptionRequest(
                    header,
                    asked,
                    lifetime(asked),
                    quietRounds(server, asked),
                    uint(MOST_PER_MESSAGE),
                    true,
                    ubyte(0)));
    double interval = made.getRevisedPublishingInterval();
    double keepAlive = interval * made.getRevisedMaxKeepAliveCount().doubleValue();
    if (interval > asked) {
      // Keep-alives are counted in intervals, so they would be late by the same factor.
      ModifySubscriptionResponse changed =
          session.ask(
              ModifySubscriptionResponse.class,
              server.timeout(),
              header ->
                  new ModifySubscriptionRequest(
                      header,
                      made.getSubscriptionId(),
                      interval,
                      lifetime(interval),
                      quietRounds(server, interval),
                      uint(MOST_PER_MESSAGE),
                      ubyte(0)));
      keepAlive =
          changed.getRevisedPublishingInterval()
              * changed.getRevisedMaxKeepAliveCount().doubleValue();
    }
    return new Subscription(
        session,
        server,
        made.getSubscriptionId(),
        Duration.ofMillis(Math.min((long) keepAlive, Duration.ofHours(1).toMillis())));
  }

  UInteger id() {
    return id;
  }

  /** Says so if the server confirms values too seldom to keep them fresh. */
  Optional<Problem> problem() {
    return keepAlive.compareTo(server.keepAlive().plus(server.timeout().dividedBy(2))) <= 0
        ? Optional.empty()
        : Optional.of(
            new Problem(
                SessionFailure.SERVER_SLOW,
                "%s confirms values only every %d ms, so they may go stale in between; raise timeout to twice that"
                    .formatted(server.url(), keepAlive.toMillis())));
  }

  /** Hands changes to the nodes until something fails. */
  void listen(MonitoredNodes nodes, Counters counters, Consumer<Throwable> onFailure) {
    listen(nodes, counters, onFailure, new SubscriptionAcknowledgement[0]);
  }

  private void listen(
      MonitoredNodes nodes,
      Counters counters,
      Consumer<Throwable> onFailure,
      SubscriptionAcknowledgement[] received) {
    CompletableFuture<?> unused =
        session
            .send(
                PublishResponse.class,
                keepAlive.plus(server.timeout()),
                header -> new PublishRequest(header, received))
            .thenAccept(answer -> listen(nodes, counters, onFailure, take(answer, nodes, counters)))
            .exceptionally(
                thrown -> {
                  onFailure.accept(thrown);
                  return null;
                });
  }

  private SubscriptionAcknowledgement[] take(
      PublishResponse answer, MonitoredNodes nodes, Counters counters) {
    NotificationMessage message = answer.getNotificationMessage();
    ExtensionObject[] parts =
        requireNonNullElse(message.getNotificationData(), new ExtensionObject[0]);
    long number = message.getSequenceNumber().longValue();
    // A keep-alive has the number of the next message. Some servers give it that of the last.
    if (parts.length == 0 ? number > expected : number != expected) {
      throw ended("a message with changes was lost");
    }
    for (ExtensionObject part : parts) {
      Object content = part.decode(DefaultEncodingContext.INSTANCE);
      if (content instanceof StatusChangeNotification end) {
        throw ended("it ended the subscription with " + SessionFailure.name(end.getStatus()));
      } else if (content instanceof DataChangeNotification changes
          && changes.getMonitoredItems() != null) {
        Stream.of(changes.getMonitoredItems()).forEach(nodes::changed);
      }
    }
    if (!answer.getMoreNotifications()) {
      nodes.unchanged();
    }
    if (parts.length == 0) {
      counters.count(Counter.KEEP_ALIVES);
      return new SubscriptionAcknowledgement[0];
    }
    expected = number == UInteger.MAX_VALUE ? 1 : number + 1;
    return new SubscriptionAcknowledgement[] {
      new SubscriptionAcknowledgement(id, message.getSequenceNumber())
    };
  }

  private static CompletionException ended(String why) {
    return new CompletionException(
        new SessionFailure(
            ReasonCode.MESSAGES_LOST, why + "; if this repeats, look into the server's log"));
  }

  private static UInteger quietRounds(ServerSettings server, double interval) {
    return uint(Math.max(1, (long) ((double) server.keepAlive().toMillis() / interval)));
  }

  private static UInteger lifetime(double interval) {
    return uint(Math.max(10, (long) (LIFETIME_MS / interval)));
  }
}
