package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.api.alarm.AlarmPriority.LOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.promise.Promise;

/** A disk that is slow, full or silent. */
@SuppressWarnings("FutureReturnValueIgnored")
class DiskTest {
  private final VirtualTime time = new VirtualTime();
  private final List<Object> notes = new ArrayList<>();

  @TempDir Path folder;
  @TempDir Path afterCut;
  private SimulatedDisk disk;
  private AlarmHost host;

  @BeforeEach
  void start() {
    disk = new SimulatedDisk(folder);
    host = new AlarmHost(time, disk.root());
    time.settle();
    disk.forces.set(0);
  }

  @Test
  void aFloodSharesOneForce() {
    for (int i = 0; i < 200; i++) {
      host.alarms().raise("a" + i, "", LOW);
    }
    time.settle();
    host.alarms().silence(host.alarms().all());
    time.settle();

    assertThat(host.alarms().all()).hasSize(200).allMatch(Alarm::silenced);
    assertThat(disk.forces).hasValue(2);
  }

  @Test
  void aFullDiskIsAStatusAndWhatWasMissedIsStoredLater() throws IOException {
    disk.full = true;
    Promise<Alarm> raised = host.alarms().raise("first", "", LOW);
    time.settle();
    host.alarms().raise("second", "", LOW);
    time.settle();
    assertThat(raised.isDone()).isTrue();
    assertThat(host.alarms().all()).hasSize(2);
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.STATE_NOT_KEPT);
    assertThat(host.reports().get(0).reason()).contains("No space left", "free some space");

    time.advance(Duration.ofSeconds(25));
    disk.full = false;
    time.advance(Duration.ofSeconds(10));
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.OK);
    disk.cutPower(new Random(1), afterCut);
    assertThat(new AlarmHost(time, afterCut).journal().latest(9))
        .hasSize(2)
        .isEqualTo(host.journal().latest(9));
  }

  @Test
  void aFolderThatCannotBeMadeStopsNoAlarm() throws IOException {
    host = new AlarmHost(time, Files.createFile(afterCut.resolve("file")).resolve("data"));
    host.alarms().raise("door", "", LOW);
    time.settle();

    assertThat(host.alarms().all()).hasSize(1);
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.STATE_NOT_KEPT);
  }

  @Test
  void aDiskThatDoesNotAnswerHoldsAnAlarmUpForFiveSeconds() {
    Promise<Alarm> raised = host.alarms().raise("first", "", LOW);
    disk.atEachStep =
        () -> {
          disk.atEachStep = () -> {};
          time.advance(Duration.ofMillis(4999));
          note(raised.isDone(), host.alarms().all().size(), host.journal().latest(9).size());
          time.advance(Duration.ofMillis(1));
          host.alarms().raise("second", "", LOW);
          time.settle();
          note(raised.isDone(), host.alarms().all().size(), host.reports().get(0).code());
        };
    time.settle();

    assertThat(notes).containsExactly(false, 0, 0, true, 2, ReasonCode.STATE_NOT_KEPT);
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.OK);
    assertThat(new AlarmHost(time, folder).alarms().all()).hasSize(2);
  }

  private void note(Object... seen) {
    notes.addAll(List.of(seen));
  }
}
