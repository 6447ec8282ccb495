package org.faceplate.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.hc.api.Result.Status;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchTest {
  private static final Watch.Subject FRONT =
      new Watch.Subject(Report.Kind.DEVICE, "device", "front");
  private static final Watch.Subject PLC = new Watch.Subject(Report.Kind.SERVICE, "source", "plc");
  private static final Report.Facts SOURCE = Report.Facts.NONE.asSource("plc");

  private final VirtualTime time = new VirtualTime();
  private Optional<Snapshot> snapshot = Optional.empty();
  private boolean tagsRun = true;
  private final Watch watch = new Watch(() -> snapshot, () -> tagsRun, time);

  @ParameterizedTest
  @CsvSource({
    "ONLINE, OK, OK",
    "DEGRADED, WARN, WARN",
    "STARTING, TEMPORARILY_UNAVAILABLE, CRITICAL",
    "WAITING, TEMPORARILY_UNAVAILABLE, CRITICAL",
    "OFFLINE, TEMPORARILY_UNAVAILABLE, CRITICAL",
    "REFUSED, CRITICAL, CRITICAL"
  })
  void aStateWithinAndBeyondTheGrace(State state, Status within, Status beyond) {
    become(state);

    assertThat(after(29)).isEqualTo(within);
    assertThat(after(1)).isEqualTo(beyond);
  }

  @Test
  void eachSwapHasAGraceOfItsOwn() {
    become(State.WAITING);
    time.advance(Duration.ofSeconds(20));
    become(State.ONLINE);
    become(State.WAITING);

    assertThat(after(20)).isEqualTo(Status.TEMPORARILY_UNAVAILABLE);
  }

  @Test
  void changingBetweenWaysOfBeingDownDoesNotRenewTheGrace() {
    become(State.OFFLINE);
    time.advance(Duration.ofSeconds(20));
    become(State.STARTING);

    assertThat(after(10)).isEqualTo(Status.CRITICAL);
    assertThat(watch.judge(FRONT).iterator().next().getMessage())
        .isEqualTo("device front (simulated) is STARTING, down for 30 s: why");
  }

  @Test
  void aMissingRuntimeIsNotTakenForHealth() {
    become(State.ONLINE);
    snapshot = Optional.empty();

    assertThat(watch.look()).containsExactly(FRONT);
    assertThat(after(30)).isEqualTo(Status.CRITICAL);
  }

  @Test
  void whatIsNoLongerConfiguredIsNoLongerWatched() {
    become(State.OFFLINE);
    snapshot = Optional.of(new Snapshot(List.of()));

    assertThat(watch.look()).isEmpty();
  }

  @Test
  void ofServicesOnlySourcesAndPanelFilesHaveChecks() {
    services(
        SOURCE,
        Report.Facts.NONE.asPanelFile("plant"),
        Report.Facts.configuredBy("source:x.hmi.yaml"));

    assertThat(watch.look())
        .extracting(subject -> subject.noun() + " " + subject.name())
        .containsExactlyInAnyOrder("source plc", "file plant");
    assertThat(watch.judge(PLC).iterator().next().getMessage())
        .isEqualTo("source plc is ONLINE: why");
  }

  @Test
  void aSourceIsNotTakenForDeletedWhileTheBundleThatRunsItIsAway() {
    services(SOURCE);
    tagsRun = false;
    services();
    time.advance(Duration.ofSeconds(30));

    assertThat(watch.judge(PLC).getStatus()).isEqualTo(Status.CRITICAL);
    assertThat(watch.judge(PLC).toString()).contains("start the bundle org.faceplate.tags");

    tagsRun = true;
    assertThat(watch.look()).isEmpty();
  }

  private void services(Report.Facts... all) {
    snapshot =
        Optional.of(
            new Snapshot(
                Stream.of(all)
                    .map(
                        facts ->
                            new Report(
                                Report.Kind.SERVICE,
                                facts.configuration().orElse("any"),
                                State.ONLINE,
                                "why",
                                false,
                                Map.of(),
                                Map.of(),
                                ReasonCode.OK,
                                facts))
                    .toList()));
    watch.look();
  }

  private void become(State state) {
    Report report = new Report(FRONT.kind(), FRONT.name(), state, "why", true, Map.of(), Map.of());
    snapshot = Optional.of(new Snapshot(List.of(report)));
    watch.look();
  }

  private Status after(int seconds) {
    time.advance(Duration.ofSeconds(seconds));
    return watch.judge(FRONT).getStatus();
  }
}
