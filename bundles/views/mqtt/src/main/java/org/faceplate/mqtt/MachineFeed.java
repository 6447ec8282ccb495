package org.faceplate.mqtt;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.Watch;
import org.faceplate.mqtt.broker.Broker.Message;
import org.faceplate.mqtt.broker.BrokerConnection;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.support.internal.time.Worker;

/**
 * Publishes the alarms, and the tags that ask for it, on one connection. Nothing is retained, since
 * a will clears only one topic, and a value must not outlive the gateway. Everything is repeated
 * instead. Used only on the loop.
 */
final class MachineFeed implements AutoCloseable {
  private static final long RETRY_NANOS = MILLISECONDS.toNanos(20);

  private record Followed(Tag tag, Watch watch) {}

  private final LocalServices site;
  private final BrokerConnection link;
  private final Topics topics;
  private final Duration period;
  private final Worker.Task flush;
  private final Worker.Task repeat;
  private final Worker.Task compareAlarms;
  private final Map<String, Followed> tags = new HashMap<>();
  private final Map<String, Alarm> alarms = new HashMap<>();

  /** The topics to send, oldest first. A payload is made as it goes, so that it is the latest. */
  private final Map<String, Supplier<String>> due = new LinkedHashMap<>();

  private Optional<Alarms> alarmService = Optional.empty();
  private Watch alarmWatch = () -> {};
  private boolean closed;

  MachineFeed(Loop loop, LocalServices site, BrokerConnection link, Setup setup) {
    this.site = site;
    this.link = link;
    topics = setup.topics();
    period = Duration.ofSeconds(setup.access().keepAliveSeconds());
    flush = loop.timer(this::flush);
    repeat = loop.timer(this::repeat);
    compareAlarms = loop.timer(this::compareAlarms);
    repeat.runIn(period.toNanos());
  }

  /** Follows the services that are there now. An edit can change whether a tag is published. */
  void look() {
    Map<String, Tag> wanted = new HashMap<>();
    for (Tag tag : site.tags()) {
      TagInfo info = tag.info();
      if (info.published()) {
        wanted.put(info.name(), tag);
      }
    }
    for (String name : List.copyOf(tags.keySet())) {
      if (!requireNonNull(tags.get(name)).tag.equals(wanted.get(name))) {
        requireNonNull(tags.remove(name)).watch.close();
        sendTag(name);
      }
    }
    wanted.forEach(
        (name, tag) ->
            tags.computeIfAbsent(
                name, any -> new Followed(tag, tag.watch(reading -> sendTag(name)))));
    Optional<Alarms> service = site.alarms();
    if (!service.equals(alarmService)) {
      alarmWatch.close();
      alarmService = service;
      alarms.clear();
      alarmWatch = service.map(found -> found.watch(() -> compareAlarms.runIn(0))).orElse(() -> {});
    }
  }

  @Override
  public void close() {
    closed = true;
    List.of(flush, repeat, compareAlarms).forEach(Worker.Task::cancel);
    tags.values().forEach(followed -> followed.watch.close());
    alarmWatch.close();
  }

  private void compareAlarms() {
    Set<String> gone = new HashSet<>(alarms.keySet());
    for (Alarm alarm : alarmService.map(Alarms::all).orElse(List.of())) {
      gone.remove(alarm.name());
      if (!alarm.equals(alarms.put(alarm.name(), alarm))) {
        sendAlarm(alarm);
      }
    }
    for (String name : gone) {
      alarms.remove(name);
      send(topics.alarm(name), () -> Payloads.alarmGone(name));
    }
  }

  private void repeat() {
    repeat.runIn(period.toNanos());
    alarms.values().forEach(this::sendAlarm);
    tags.keySet().forEach(this::sendTag);
  }

  private void sendAlarm(Alarm alarm) {
    send(topics.alarm(alarm.name()), () -> Payloads.alarm(alarm));
  }

  /** A watcher calls this on its own thread, perhaps just after the tag was dropped. */
  private void sendTag(String name) {
    send(
        topics.tag(name),
        () -> {
          Followed followed = tags.get(name);
          return followed == null
              ? Payloads.tagGone(name)
              : Payloads.tag(followed.tag.info(), followed.tag.read());
        });
  }

  private void send(String topic, Supplier<String> payload) {
    synchronized (due) {
      due.put(topic, payload);
    }
    flush.runIn(0);
  }

  /** Leaves the outbox's queue to keys and results, however many tags there are. */
  private void flush() {
    while (!closed) {
      Map.Entry<String, Supplier<String>> next;
      synchronized (due) {
        if (due.isEmpty()) {
          return;
        }
        if (link.isBusy()) {
          flush.runIn(RETRY_NANOS);
          return;
        }
        String topic = due.keySet().iterator().next();
        next = Map.entry(topic, requireNonNull(due.remove(topic)));
      }
      link.send(new Message(next.getKey(), next.getValue().get(), false, period));
    }
  }
}
