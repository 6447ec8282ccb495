package org.faceplate.mqtt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.mqtt.broker.Broker;
import org.faceplate.mqtt.broker.Broker.Login;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.mqtt.broker.BrokerConnection;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.mqtt.command.Command;
import org.faceplate.mqtt.source.OpenSources;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.KeyQueue;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** The traffic with one broker under one configuration. */
final class Uplink implements BrokerConnection.Listener {
  /** Keeps a broker from handing old presses to a subscriber that comes back. */
  static final Duration KEY_EXPIRY = Duration.ofSeconds(3);

  private final Loop loop;
  private final BiConsumer<String, String> results;
  private final LocalServices site;
  private final OpenSources sources;
  private final Broker broker;
  private final Setup setup;
  private final Topics topics;
  private final Map<String, RemoteDevice> devices;
  private final BridgeStatus ledger;
  private final BrokerConnection link;
  private final Worker.Task sendKeys;
  private final Map<String, Presence> presences = new HashMap<>();
  private String gatewayStatus = "";
  private @Nullable MachineFeed feed;

  /** Each connection has its own, so that no part of a keystroke is carried over an outage. */
  private volatile @Nullable KeyQueue keys;

  /**
   * Starts to connect.
   *
   * @param devices a live view, by the level that each has in topics
   * @param results takes a level and the payload of a result
   */
  Uplink(
      Loop loop,
      LocalServices site,
      OpenSources sources,
      Broker broker,
      Setup setup,
      Map<String, RemoteDevice> devices,
      BridgeStatus ledger,
      BiConsumer<String, String> results) {
    this.results = results;
    this.loop = loop;
    this.site = site;
    this.sources = sources;
    this.broker = broker;
    this.setup = setup;
    this.devices = devices;
    this.ledger = ledger;
    topics = setup.topics();
    sendKeys = loop.timer(this::sendKeys);
    Login login =
        new Login(
            setup.clientId(),
            Message.retained(topics.status(), Payloads.will()),
            topics.commandFilters());
    link = new BrokerConnection(loop, broker, login, setup.longestPause(), this);
    ledger.connecting(setup);
    sources.disconnected(Status.starting("connecting to " + setup.access()));
  }

  @Override
  public void up() {
    keys = new KeyQueue();
    gatewayStatus = "";
    ledger.connected();
    sources.connected(link.session(), setup.access().toString(), topics::isCommand);
    feed = new MachineFeed(loop, site, link, setup);
    publishChanges();
  }

  @Override
  public void down(String why) {
    CompletableFuture<?> unused = leavePresences();
    ledger.lost(why);
    sources.disconnected(
        new Status(State.OFFLINE, ReasonCode.IO_FAILED, setup.access() + ": " + why));
  }

  @Override
  public void dropped(String why) {
    ledger.dropped(why);
  }

  @Override
  public void received(String topic, byte[] payload, boolean retained) {
    if (!topics.isCommand(topic)) {
      sources.received(topic, payload, retained);
      return;
    }
    if (retained && payload.length == 0) {
      // Somebody is clearing a retained command.

      return;
    }
    Command command = parse(topic, payload, retained);
    String level = topics.levelIn(topic);
    if (!loop.offer(() -> obey(level, command))) {
      ledger.dropped("a command was dropped: too many were waiting; send fewer at once");
    }
  }

  /** Takes a key event, on any thread. */
  void onKey(KeyEvent event) {
    KeyQueue queue = keys;
    if (queue != null && queue.offer(event, true, true)) {
      sendKeys.runIn(0);
    }
  }

  /** Brings the retained topics in line with the devices. */
  void publishChanges() {
    if (!link.isUp()) {
      return;
    }
    if (feed != null) {
      feed.look();
    }
    for (String level : List.copyOf(presences.keySet())) {
      if (!devices.containsKey(level)) {
        erase(level);
      }
    }
    devices.forEach(
        (level, device) ->
            presences
                .computeIfAbsent(
                    level, unused -> new Presence(loop, broker, setup, link, device, ledger::fault))
                .publishChanges());
    String status = Payloads.gateway(List.copyOf(devices.keySet()));
    if (!status.equals(gatewayStatus)) {
      gatewayStatus = status;
      link.send(Message.retained(topics.status(), status));
    }
  }

  /** Sends a payload to a device's {@code result} topic. */
  void sendResult(String level, String payload) {
    link.send(new Message(topics.of(level, "result"), payload, false, Duration.ZERO));
  }

  CompletableFuture<?> close() {
    return CompletableFuture.allOf(leavePresences(), link.close(true));
  }

  private Command parse(String topic, byte[] payload, boolean retained) {
    Command command = topics.command(topic, payload);
    return retained
        ? new Command.Refused(
            command.tag(),
            "a retained command may be old, and is never obeyed; publish it without retain, and"
                + " clear this one with an empty retained message")
        : command;
  }

  private void obey(String level, Command command) {
    ledger.count(BridgeStatus.Counter.COMMANDS);
    Reply reply = new Reply(command.tag(), payload -> results.accept(level, payload));
    try {
      RemoteDevice device = devices.get(level);
      if (command instanceof Command.Refused refused) {
        throw new Refusal(refused.reason());
      } else if (device == null) {
        throw new Refusal(
            "there is no device "
                + Refusal.quote(level)
                + (devices.isEmpty()
                    ? "; configure one"
                    : "; use " + Settings.alternatives(devices.keySet())));
      }
      device.obey(command, reply);
    } catch (Refusal | IllegalArgumentException e) {
      ledger.count(BridgeStatus.Counter.REFUSED);
      reply.answer(Reply.Result.REFUSED, String.valueOf(e.getMessage()));
    }
  }

  private void sendKeys() {
    KeyQueue queue = keys;
    for (KeyEvent event; queue != null && (event = queue.poll()) != null; ) {
      ledger.count(BridgeStatus.Counter.KEY_EVENTS);
      String topic = topics.of(Topics.level(event.device()), "key");
      // A late release does no harm, and a lost one leaves the key down for a slow subscriber.
      Duration expiry = event.type() == KeyEventType.RELEASE ? Duration.ZERO : KEY_EXPIRY;
      link.send(new Message(topic, Payloads.key(event), false, expiry));
    }
  }

  private void erase(String level) {
    Presence gone = presences.remove(level);
    if (gone != null) {
      Runnable clear = () -> gone.topics().forEach(topic -> link.send(Message.retained(topic, "")));
      CompletableFuture<?> unused = gone.vanish().thenRunAsync(clear, loop);
    }
  }

  private CompletableFuture<?> leavePresences() {
    keys = null;
    if (feed != null) {
      feed.close();
      feed = null;
    }
    List<CompletableFuture<?>> leaving = new ArrayList<>();
    presences.values().forEach(presence -> leaving.add(presence.leave()));
    presences.clear();
    return CompletableFuture.allOf(leaving.toArray(CompletableFuture<?>[]::new));
  }
}
