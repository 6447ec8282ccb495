package org.faceplate.mqtt.broker;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.faceplate.mqtt.broker.Broker.Connection;
import org.faceplate.mqtt.broker.Broker.Login;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** A connection that is made anew whenever it ends. Used only on the loop. */
public final class BrokerConnection {
  private static final long FIRST_PAUSE_NANOS = MILLISECONDS.toNanos(250);

  /** A connection that ends sooner counts as a failure, so that two of one name do not race. */
  private static final long STEADY_NANOS = SECONDS.toNanos(10);

  /** Hears of a link, on the loop. */
  public interface Listener {
    /** It is connected and subscribed. */
    void up();

    /** It is not connected, and will be tried again. */
    void down(String why);

    /** A message was not delivered. */
    void dropped(String why);

    /** A message has come. Unlike the others, this is called on the network's thread. */
    default void received(String topic, byte[] payload, boolean retained) {}
  }

  private final class Attempt implements Broker.Events, LiveSession {
    private final Connection connection = broker.connect(login, this);
    private final Outbox outbox = new Outbox(loop, connection, this::dropped);
    private boolean up;
    private long upSince;

    @Override
    public void connected() {
      ifCurrent(
          () -> {
            up = true;
            upSince = loop.time().nanos();
            listener.up();
          });
    }

    @Override
    public void lost(String why) {
      ifCurrent(
          () -> {
            CompletableFuture<?> unused = close(true);
            retryLater(up && loop.time().nanos() - upSince >= STEADY_NANOS);
            listener.down(why);
          });
    }

    @Override
    public void received(String topic, byte[] payload, boolean retained) {
      listener.received(topic, payload, retained);
    }

    @Override
    public Loop loop() {
      return loop;
    }

    @Override
    public void subscribe(String topic, Consumer<String> onRefusal) {
      ifCurrent(
          () ->
              connection
                  .subscribe(topic)
                  .exceptionally(
                      failure -> {
                        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                        ifCurrent(() -> onRefusal.accept(String.valueOf(cause.getMessage())));
                        return null;
                      }));
    }

    @Override
    public void unsubscribe(String topic) {
      ifCurrent(() -> connection.unsubscribe(topic));
    }

    @Override
    public void ifAnswering(Runnable step) {
      ifCurrent(
          () -> {
            CompletableFuture<?> unused = connection.ping().thenRun(() -> ifCurrent(step));
          });
    }

    @Override
    public CompletableFuture<Boolean> sendAtOnce(Message message) {
      return equals(attempt)
          ? outbox.sendAtOnce(message)
          : CompletableFuture.failedFuture(
              new Broker.NotDelivered("it was not sent: the connection to the broker ended"));
    }

    private void dropped(String why) {
      ifCurrent(() -> listener.dropped(why));
    }

    private void ifCurrent(Runnable step) {
      loop.execute(
          () -> {
            if (equals(attempt)) {
              step.run();
            }
          });
    }
  }

  private final Loop loop;
  private final Broker broker;
  private final Login login;
  private final long longestPause;
  private final Listener listener;
  private final Worker.Task dial;
  private @Nullable Attempt attempt;
  private long pause;

  /** Starts to connect. */
  public BrokerConnection(
      Loop loop, Broker broker, Login login, Duration longestPause, Listener listener) {
    this.loop = loop;
    this.broker = broker;
    this.login = login;
    this.longestPause = longestPause.toNanos();
    this.listener = listener;
    dial = loop.timer(() -> attempt = new Attempt());
    dial.runIn(0);
  }

  /** Returns whether it is connected. */
  public boolean isUp() {
    return attempt != null && attempt.up;
  }

  /** Returns the present connection, which there is while it is up. */
  public LiveSession session() {
    return Objects.requireNonNull(attempt);
  }

  /** Returns whether messages that can wait should do so. */
  public boolean isBusy() {
    return attempt != null && attempt.outbox.isBusy();
  }

  /** Sends a message on the present connection, if there is one, and never on a later one. */
  public void send(Message message) {
    if (attempt != null) {
      attempt.outbox.send(message);
    }
  }

  /** Ends the connection, and makes no other. */
  public CompletableFuture<?> close(boolean withWill) {
    dial.cancel();
    Attempt last = attempt;
    attempt = null;
    if (last == null) {
      return CompletableFuture.completedFuture(null);
    }
    last.outbox.clear();
    return last.connection.close(withWill);
  }

  /** The pause is partly random, so that a plant's gateways do not all return at once. */
  private void retryLater(boolean afresh) {
    pause = Math.min(longestPause, afresh || pause == 0 ? FIRST_PAUSE_NANOS : 2 * pause);
    dial.runIn(ThreadLocalRandom.current().nextLong(pause / 2, pause));
  }
}
