package org.faceplate.it.mqtt;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.tag.Watch;
import org.faceplate.mqtt.broker.Broker.Message;
import org.junit.jupiter.api.Test;
import org.osgi.util.promise.Promise;

class MachineFeedTest extends WithTags {
  private static final String MACHINE = "faceplate/g/machine/";
  private static final String TAGS =
      """
      temp:  {from: site, topic: temp, unit: °C, stale: 20s, publish: true}
      quiet: {from: site, topic: temp}
      """;

  /** Alarms that a test sets, and that the bridge may only look at. */
  private static final class ListedAlarms implements Alarms {
    final List<Runnable> watchers = new ArrayList<>();
    private List<Alarm> all = List.of();

    void set(AlarmState... states) {
      all =
          Stream.of(states)
              .map(
                  state ->
                      new Alarm(
                          "a/#",
                          "TOO \"HOT\"",
                          AlarmPriority.HIGH,
                          state,
                          false,
                          false,
                          7,
                          Optional.empty()))
              .toList();
      watchers.forEach(Runnable::run);
    }

    @Override
    public List<Alarm> all() {
      return all;
    }

    @Override
    public Watch watch(Runnable watcher) {
      watchers.add(watcher);
      watcher.run();
      return () -> watchers.remove(watcher);
    }

    @Override
    public Promise<Alarm> raise(String name, String text, AlarmPriority priority) {
      throw new AssertionError();
    }

    @Override
    public Promise<Boolean> clear(String name) {
      throw new AssertionError();
    }

    @Override
    public Promise<Boolean> acknowledge(Alarm seen) {
      throw new AssertionError();
    }

    @Override
    public Promise<Void> silence(Collection<Alarm> alarms) {
      throw new AssertionError();
    }
  }

  @Test
  void aTagThatAsksIsPublishedWithItsQualityAndHasAValueOnlyWhileGood() throws Exception {
    run(TAGS);
    assertThat(last("tags/temp")).contains("'quality':'BAD','value':null");

    broker.say("temp", "21.50");
    assertThat(last("tags/temp"))
        .startsWith("{'tag':'temp','quality':'GOOD','value':21.5,'reason':'','unit':'°C','time':'");

    pass(21_000);
    assertThat(last("tags/temp")).contains("'quality':'STALE','value':null").doesNotContain("21.5");
    assertThat(broker.payloads(MACHINE + "tags/quiet")).isEmpty();
  }

  @Test
  void nothingIsRetainedAndEverythingIsRepeatedAndExpires() throws Exception {
    run("limit: {keep: 90, publish: true}");
    ListedAlarms alarms = new ListedAlarms();
    alarms.set(AlarmState.NORMAL);
    gateway.alarms = Optional.of(alarms);
    pass(1000);
    broker.published.clear();

    pass(30_000);
    assertThat(broker.published)
        .allMatch(message -> !message.retained() && message.expiry().equals(Duration.ofSeconds(15)))
        .extracting(Message::topic)
        .hasSize(4)
        .containsOnly(MACHINE + "tags/limit", MACHINE + "alarms/a%2F%23");
    assertThat(broker.retained.keySet()).noneMatch(topic -> topic.startsWith(MACHINE));
  }

  @Test
  void anEditStartsAndEndsATagsPublishing() throws Exception {
    run(TAGS);
    broker.say("temp", "1");
    run("temp: {from: site, topic: temp}\nquiet: {from: site, topic: temp, publish: true}");

    assertThat(last("tags/temp")).contains("'quality':'BAD'", "no longer published");
    assertThat(last("tags/quiet")).contains("'value':1");
  }

  @Test
  void anAlarmsChangesArePublishedAndItsStateAgainAfterAnOutage() {
    ListedAlarms alarms = new ListedAlarms();
    gateway.alarms = Optional.of(alarms);
    pass(1000);
    alarms.set(AlarmState.UNACKNOWLEDGED);
    assertThat(last("alarms/a%2F%23"))
        .isEqualTo(
            "{'alarm':'a/#','state':'UNACKNOWLEDGED','active':true,'text':'TOO"
                + " \\'HOT\\'','priority':'HIGH','unknown':false,'silenced':false,'occurrence':7}");

    broker.setReachable(false);
    pass(10);
    assertThat(alarms.watchers).isEmpty();
    alarms.set(AlarmState.RETURNED);
    broker.setReachable(true);
    pass(1000);
    assertThat(last("alarms/a%2F%23")).contains("'state':'RETURNED','active':false");

    alarms.set();
    assertThat(last("alarms/a%2F%23")).isEqualTo("{'alarm':'a/#','removed':true}");
  }

  @Test
  void moreTagsThanTheOutboxHoldsAreAllPublished() throws Exception {
    Runnable resume = broker.stall();
    run(
        IntStream.range(0, 5000)
            .mapToObj(i -> "t" + i + ": {keep: 1, publish: true}\n")
            .collect(joining()));
    resume.run();
    pass(3000);

    assertThat(
            broker.published.stream()
                .map(Message::topic)
                .filter(topic -> topic.startsWith(MACHINE))
                .distinct()
                .count())
        .isEqualTo(5000);
    assertThat(gateway.bridge.report("bridge", Optional.empty()).counters())
        .containsEntry("dropped", 0L);
  }

  @Test
  void noTopicWritesATag() throws Exception {
    run("limit: {keep: 90, write: 60..95, publish: true}");
    for (String topic :
        List.of(
            "machine/tags/limit",
            "machine/tags/limit/set",
            "machine/output/limit",
            "front/output/limit",
            "limit/output")) {
      for (String payload : List.of("70", "{\"value\":70}", "{\"tag\":\"limit\",\"value\":70}")) {
        broker.deliver("faceplate/g/" + topic, payload, false);
      }
    }

    assertThat(tag("limit")).isEqualTo("GOOD 90");
    assertThat(broker.subscriptions()).isEmpty();
  }

  private String last(String leaf) {
    pass(50);
    List<String> all = broker.payloads(MACHINE + leaf);
    return all.get(all.size() - 1).replace('"', '\'');
  }
}
