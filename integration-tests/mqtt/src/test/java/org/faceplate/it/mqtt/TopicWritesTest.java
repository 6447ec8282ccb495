package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.mqtt.broker.Broker.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.util.promise.Promise;

class TopicWritesTest extends WithTags {
  @BeforeEach
  void runTags() throws IOException {
    run(
        """
        limit: {from: site, topic: limit, write: 30..80, write.topic: limit/set}
        reset: {from: site, topic: reset, type: bool, write: command, write.topic: reset/set}
        """);
    broker.say("limit", "60");
  }

  @Test
  void aWriteIsSentOnceUnretainedAndIsSavedWhenItsValueComesBack() throws Exception {
    Promise<WriteResult> write = write("limit", 61.5);
    broker.say("limit", "60");
    assertThat(outcome(write)).as("a message that crossed it").isEqualTo("PENDING");

    broker.say("limit", "61.50");
    assertThat(outcome(write)).isEqualTo("SAVED");
    assertThat(tag("limit")).isEqualTo("GOOD 61.5");
    assertThat(broker.published)
        .filteredOn(message -> message.topic().equals("limit/set"))
        .singleElement()
        .matches(message -> message.payload().equals("61.5") && !message.retained())
        .extracting(Message::expiry)
        .isIn(Duration.ofSeconds(2), Duration.ofSeconds(3));
  }

  @Test
  void withoutItsValueAWriteIsUnknownAfterTheTimeout() throws Exception {
    Promise<WriteResult> silent = write("limit", 70);
    pass(2900);
    assertThat(outcome(silent)).isEqualTo("PENDING");
    pass(100);
    assertThat(outcome(silent)).startsWith("UNKNOWN").contains("nothing came back on limit");

    Promise<WriteResult> clamped = write("limit", 80);
    broker.say("limit", "75");
    pass(3000);
    assertThat(outcome(clamped)).startsWith("UNKNOWN").contains("limit last said \"75\"");
    assertThat(broker.payloads("limit/set")).containsExactly("70", "80");
  }

  @Test
  void theBrokersAnswerConfirmsACommand() throws Exception {
    assertThat(outcome(write("reset", true))).isEqualTo("SAVED");
    assertThat(broker.payloads("reset/set")).containsExactly("true");
  }

  @Test
  void whatTheBrokerRefusesOrNobodyHearsIsRefused() throws Exception {
    broker.unheard.add("reset/set");
    broker.forbidden.add("limit/set");

    assertThat(outcome(write("reset", true))).startsWith("REFUSED nobody subscribes to reset/set");
    assertThat(outcome(write("limit", 70))).isEqualTo("REFUSED the broker refused it");
  }

  @Test
  void noWriteIsKeptThroughAnOutageOrSentAgain() throws Exception {
    Promise<WriteResult> before = write("limit", 70);
    broker.setReachable(false);
    assertThat(outcome(before)).startsWith("UNKNOWN");
    assertThat(outcome(write("limit", 71))).startsWith("REFUSED").contains("it is off");

    broker.setReachable(true);
    pass(60_000);
    assertThat(broker.payloads("limit/set")).containsExactly("70");
  }

  @Test
  void noWriteWaitsInTheSocketThroughAnOutageThatNobodyHasNoticed() throws Exception {
    Runnable thaw = broker.freeze();
    Promise<WriteResult> write = write("reset", true);
    pass(10_000);
    thaw.run();
    pass(1000);

    assertThat(broker.payloads("reset/set")).isEmpty();
    assertThat(outcome(write)).startsWith("REFUSED").contains("the broker does not answer");
    assertThat(outcome(write("reset", true))).isEqualTo("SAVED");
  }

  @Test
  void writesToAStalledBrokerAreRefusedRatherThanQueued() throws Exception {
    Runnable resume = broker.stall();
    List<Promise<WriteResult>> writes = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      writes.add(write("reset", true));
    }
    pass(4000);
    resume.run();
    List<String> outcomes = new ArrayList<>();
    for (Promise<WriteResult> write : writes) {
      outcomes.add(outcome(write).split(" ")[0]);
    }

    assertThat(outcomes).containsOnly("UNKNOWN", "REFUSED");
    assertThat(broker.payloads("reset/set")).hasSize(Collections.frequency(outcomes, "UNKNOWN"));
  }

  @Test
  void underSeededOutagesNoValueIsInventedAndNoWriteIsSentTwice() throws Exception {
    Random random = new Random(7);
    Map<String, Promise<WriteResult>> writes = new HashMap<>();
    Set<String> said = new HashSet<>(Set.of("60"));
    for (int step = 1; step < 2000; step++) {
      List<String> sent = broker.payloads("limit/set");
      switch (random.nextInt(6)) {
        case 0 -> broker.setReachable(random.nextInt(4) > 0);
        case 1 -> pass(random.nextInt(2000));
        case 2 -> broker.say("limit", List.of("", "6x", "{'a':1}", "null").get(random.nextInt(4)));
        case 3 -> {
          String value = sent.isEmpty() ? "60" : sent.get(sent.size() - 1);
          said.add(value);
          broker.say("limit", value);
        }
        default -> {
          String value = "40.%04d1".formatted(step);
          writes.put(value, write("limit", value));
        }
      }
      String now = tag("limit");
      assertThat(!now.startsWith("GOOD") || said.contains(now.substring(5))).as(now).isTrue();
    }
    pass(5000);

    List<String> sent = broker.payloads("limit/set");
    assertThat(sent).doesNotHaveDuplicates();
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, Promise<WriteResult>> write : writes.entrySet()) {
      String outcome = outcome(write.getValue()).split(" ")[0];
      seen.add(outcome);
      assertThat(sent.contains(write.getKey())).isEqualTo(!outcome.equals("REFUSED"));
      assertThat(!outcome.equals("SAVED") || said.contains(write.getKey())).isTrue();
    }
    assertThat(seen).containsExactlyInAnyOrder("SAVED", "REFUSED", "UNKNOWN");
  }
}
