package org.faceplate.alarms;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.faceplate.api.alarm.AlarmPriority.CRITICAL;
import static org.faceplate.api.alarm.AlarmPriority.HIGH;
import static org.faceplate.api.alarm.AlarmPriority.LOW;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.tag.Watch;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("FutureReturnValueIgnored")
class AppAlarmsTest {
  @TempDir Path folder;

  @Test
  void theMostUrgentComesFirst() {
    Rig rig = new Rig(folder, "idle: {tag: pump, priority: critical}");
    Alarms alarms = rig.host.alarms();
    alarms.raise("seen", "", CRITICAL);
    alarms.raise("gone", "", CRITICAL);
    alarms.raise("older", "", LOW);
    alarms.raise("newer", "", LOW);
    alarms.raise("urgent", "", HIGH);
    rig.get(alarms.clear("gone"));
    rig.acknowledge("seen");

    assertThat(alarms.all().stream().map(alarm -> alarm.name()))
        .containsExactly("urgent", "older", "newer", "gone", "seen", "idle");
  }

  @Test
  void anAlarmOutlivesTheGatewayAndIsUnknownUntilItsAppSpeaks() {
    Rig rig = new Rig(folder, "run: {tag: pump}");
    rig.get(rig.host.alarms().raise("door", "DOOR OPEN", HIGH));
    rig.acknowledge("door");
    rig.restart();
    assertThat(rig.alarm("door").unknown()).isTrue();

    rig.get(rig.host.alarms().raise("door", "DOOR STILL OPEN", HIGH));
    assertThat(rig.alarm("door").unknown()).isFalse();
    assertThat(rig.alarm("door").text()).isEqualTo("DOOR STILL OPEN");
    assertThat(rig.get(rig.host.alarms().clear("door"))).isTrue();
    assertThat(rig.get(rig.host.alarms().clear("door"))).isFalse();
    assertThat(rig.history()).containsExactly("door RAISED", "door ACKNOWLEDGED", "door RETURNED");
  }

  @Test
  void anAppCannotClearAFilesAlarm() {
    Rig rig = new Rig(folder, "run: {tag: pump}");
    rig.set("pump", true);
    assertThat(rig.get(rig.host.alarms().clear("run"))).isFalse();
    assertThat(rig.abnormal()).containsExactly("run UNACKNOWLEDGED");
  }

  @Test
  void whatAppsHandInIsBounded() throws InterruptedException {
    VirtualTime time = new VirtualTime();
    AlarmHost host = AlarmHost.inMemory(time);
    Alarms alarms = host.alarms();
    assertThat(host.reports()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> alarms.raise("a b", "", LOW));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> host.journal().append("a", "two words", List.of()));
    for (int i = 0; i < 1000; i++) {
      alarms.raise("a" + i, "x".repeat(5000), LOW);
    }
    assertThat(alarms.raise("more", "", LOW).getFailure()).hasMessageContaining("no more");
    time.settle();
    assertThat(alarms.all()).hasSize(1000).allMatch(alarm -> alarm.text().length() == 200);
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.APP_FAILED);

    host.close();
    assertThat(alarms.clear("a1").getFailure()).hasMessageContaining("has stopped");
  }

  @Test
  void aWatcherRunsAtOnceAndAfterChangesUntilItIsClosed() {
    Rig rig = new Rig(folder, "run: {tag: pump}");
    AtomicInteger ofAlarms = new AtomicInteger();
    AtomicInteger ofJournal = new AtomicInteger();
    Watch watch = rig.host.alarms().watch(ofAlarms::incrementAndGet);
    rig.host.journal().watch(ofJournal::incrementAndGet);
    rig.pass(5000);
    assertThat(List.of(ofAlarms.get(), ofJournal.get())).containsExactly(1, 1);
    rig.set("pump", true);
    assertThat(List.of(ofAlarms.get(), ofJournal.get())).containsExactly(2, 2);
    watch.close();
    rig.set("pump", false);
    assertThat(List.of(ofAlarms.get(), ofJournal.get())).containsExactly(2, 3);
  }

  @Test
  void aWatcherThatBlocksOrThrowsStallsNoOther() throws InterruptedException {
    Semaphore block = new Semaphore(0);
    CountDownLatch seen = new CountDownLatch(1);
    try (AlarmHost host = AlarmHost.inMemory(Time.system())) {
      Alarms alarms = host.alarms();
      alarms.watch(block::acquireUninterruptibly);
      alarms.watch(
          () -> {
            throw new AssertionError("as a broken app would");
          });
      alarms.watch(() -> alarms.all().forEach(alarm -> seen.countDown()));
      alarms.raise("door", "", LOW);

      assertThat(seen.await(1, MINUTES)).isTrue();
      block.release(100);
    }
  }
}
