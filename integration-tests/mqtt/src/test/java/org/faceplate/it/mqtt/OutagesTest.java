package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.junit.jupiter.api.Test;

class OutagesTest extends OnVirtualTime {
  @Test
  void theRetainedTopicsFollowTheConnection() {
    assertThat(broker.retained.get(FRONT + "description"))
        .contains("\"fields\":{\"main\":8}", "\"remoteOutputs\":false");
    assertThat(broker.retained.get(FRONT + "status")).contains("\"state\":\"ONLINE\"");

    broker.setReachable(false);
    pass(100);
    assertThat(broker.retained.get(FRONT + "status")).contains("\"connected\":false");
    assertThat(report().state()).isEqualTo(State.OFFLINE);

    broker.retained.clear();
    broker.setReachable(true);
    pass(1000);
    assertThat(broker.retained)
        .containsOnlyKeys("faceplate/g/status", FRONT + "status", FRONT + "description");
    assertThat(report().state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aDeviceThatIsDeletedLeavesNothingBehind() {
    gateway.configured = false;
    pass(5000);

    assertThat(broker.retained).containsOnlyKeys("faceplate/g/status");
    assertThat(broker.retained.get("faceplate/g/status")).contains("\"devices\":[]");
  }

  @Test
  void noPartOfAKeystrokeCrossesAnOutage() {
    broker.setReachable(false);
    press("UP");
    gateway.stack.bench.hold("front", "DOWN");
    pass(100);
    broker.setReachable(true);
    pass(5000);
    gateway.stack.bench.release("front", "DOWN");
    pass(500);
    press("ENTER");

    assertThat(seen("key"))
        .map(json -> json.replaceAll(".*'key':'(\\w+)','type':'(\\w+)'.*", "$1 $2"))
        .containsExactly("ENTER PRESS", "ENTER RELEASE", "ENTER CLICK");
  }

  @Test
  void aPressExpiresAndItsReleaseDoesNot() {
    press("UP");

    assertThat(broker.published)
        .filteredOn(message -> message.topic().equals(FRONT + "key"))
        .extracting(message -> message.expiry().toSeconds())
        .containsExactly(3L, 0L, 3L);
  }

  @Test
  void anAlarmOutlastsAnOutageAndAnEdit() {
    send("screen", "{'text':'HOT','priority':'alarm'}");
    broker.setReachable(false);
    pass(1000);
    broker.setReachable(true);
    gateway.bridge.connect(SimulatedGateway.setup("g", 1884), broker);
    pass(1000);

    assertThat(text()).isEqualTo("HOT");
    assertThat(resultsOf(() -> press("UP")).get(0)).contains("'acknowledged'");
  }

  @Test
  void attemptsBackOffUpToTheLimit() {
    broker.setReachable(false);
    pass(300_000);

    List<Long> at = broker.refusedAtMillis;
    assertThat(at).hasSizeGreaterThan(10);
    for (int i = 1; i < at.size(); i++) {
      long longest = Math.min(30_000, 250L << i);
      assertThat(at.get(i) - at.get(i - 1)).isBetween(longest / 2 - 1, longest + 50);
    }
  }

  @Test
  void aStalledBrokerFillsNoQueueWithoutBoundAndGetsNoOldPress() {
    Runnable resume = broker.stall();
    for (int i = 0; i < 100; i++) {
      send("screen", "bad");
    }
    press("UP");
    for (int i = 1; i <= 9000; i++) {
      broker.deliver(FRONT + "screen", "bad", false);
      if (i % 3000 == 0) {
        pass(1);
      }
    }
    pass(10_000);
    resume.run();
    pass(100);

    assertThat(seen("key")).singleElement().asString().contains("'type':'RELEASE'");
    assertThat(seen("result")).hasSizeBetween(4000, 4200);

    assertThat(report().state()).isEqualTo(State.DEGRADED);
    assertThat(report().counters()).containsEntry("dropped", 9102L - seen("result").size());
  }

  private Report report() {
    return gateway.bridge.report("faceplate.mqtt", Optional.empty());
  }
}
