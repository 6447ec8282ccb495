package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.api.alarm.AlarmState.ACKNOWLEDGED;
import static org.faceplate.api.alarm.AlarmState.NORMAL;
import static org.faceplate.api.alarm.AlarmState.RETURNED;
import static org.faceplate.api.alarm.AlarmState.UNACKNOWLEDGED;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a declared alarm is raised, and what becomes of it while its cause is unknown. */
class CausesTest {
  private static final String HOT = "hot: {text: TOO HOT, tag: temp, above: 90, priority: high}";

  @TempDir Path folder;

  @Test
  void aLimitHasADelayAndADeadbandAndCanBeATag() {
    Rig rig = new Rig(folder, "hot: {tag: temp, above: limit, deadband: 2, delay: 3s}");
    rig.set("temp", 90);
    rig.pass(5000);
    rig.set("temp", 90.1);
    rig.pass(2999);
    rig.set("temp", 90);
    rig.set("temp", 91);
    rig.time.stepWall(Duration.ofHours(1));
    rig.pass(2999);
    assertThat(rig.state("hot")).isEqualTo(NORMAL);
    rig.pass(1);
    assertThat(rig.state("hot")).isEqualTo(UNACKNOWLEDGED);
    rig.set("temp", 88.1);
    assertThat(rig.state("hot")).isEqualTo(UNACKNOWLEDGED);
    rig.set("temp", 88);
    assertThat(rig.state("hot")).isEqualTo(RETURNED);

    rig.get(rig.tags.tag("limit").orElseThrow().write(70));
    rig.pass(3000);
    assertThat(rig.history())
        .containsExactly("hot RAISED", "hot RETURNED", "limit WRITTEN", "hot RAISED");
  }

  @Test
  void aBandHasTwoSides() {
    Rig rig = new Rig(folder, "off: {tag: temp, below: 10, above: 30, deadband: 1}");
    for (double temp : List.of(10.0, 9.9, 10.9, 11.0, 30.0, 30.1, 29.1, 29.0)) {
      rig.set("temp", temp);
      assertThat(rig.state("off").isActive())
          .as("at %s", temp)
          .isEqualTo(List.of(9.9, 10.9, 30.1, 29.1).contains(temp));
    }
  }

  @Test
  void aPulseBetweenTwoLooksIsNotMissed() {
    Rig rig = new Rig(folder, "run: {tag: pump}");
    rig.plc.set("pump", true);
    rig.set("pump", false);
    assertThat(rig.history()).containsExactly("run RAISED", "run RETURNED");
  }

  @Test
  void tagsThatChangeTogetherRaiseNothingBetweenThem() {
    Rig rig = new Rig(folder, "noflame: {when: mode = AUTO and pump and not flame}");
    rig.set("pump", true);
    rig.pass(5);
    rig.set("flame", true);
    rig.pass(1000);
    assertThat(rig.history()).isEmpty();
    rig.set("flame", false);
    rig.pass(50);
    assertThat(rig.state("noflame")).isEqualTo(UNACKNOWLEDGED);
  }

  @Test
  void aBrokenSensorHoldsItsAlarmAndRaisesABuiltInOneThoughItsSourceHasALostAlarm() {
    Rig rig = new Rig(folder, HOT, "link: {lost: plc}");
    rig.set("temp", 95);
    rig.acknowledge("hot");
    rig.plc.spoil("temp");
    rig.pass(9999);
    assertThat(rig.alarm("hot").unknown()).isTrue();
    assertThat(rig.abnormal()).containsExactly("hot ACKNOWLEDGED");
    rig.pass(1);
    assertThat(rig.abnormal()).containsExactly("hot.unknown UNACKNOWLEDGED", "hot ACKNOWLEDGED");
    assertThat(rig.alarm("hot.unknown"))
        .extracting(Alarm::text, Alarm::priority)
        .containsExactly("NO DATA FOR TOO HOT", AlarmPriority.HIGH);

    rig.set("temp", 20);
    assertThat(rig.abnormal()).containsExactly("hot.unknown RETURNED");
    rig.acknowledge("hot.unknown");
    assertThat(rig.host.alarms().all()).extracting(Alarm::name).containsOnly("hot", "link");
  }

  @Test
  void aLostAlarmCoversItsTagsOnlyWhileItsCauseIsPresent() {
    Rig rig = new Rig(folder, HOT, "link: {lost: plc, delay: 20s}");
    rig.plc.connect(false);
    rig.pass(60_000);
    assertThat(rig.history()).containsExactly("link RAISED");

    rig.plc.spoil("temp");
    rig.plc.connect(true);
    rig.pass(10_000);
    assertThat(rig.abnormal()).containsExactly("hot.unknown UNACKNOWLEDGED", "link RETURNED");
  }

  @Test
  void aLostTagCoversOnlyItself() {
    Rig rig = new Rig(folder, "hot: {when: temp > 90 or flame}", "probe: {lost: temp}");
    rig.plc.spoil("temp");
    rig.pass(60_000);
    assertThat(rig.abnormal()).containsExactly("probe UNACKNOWLEDGED");
    rig.plc.spoil("flame");
    rig.pass(10_000);
    assertThat(rig.state("hot.unknown")).isEqualTo(UNACKNOWLEDGED);
  }

  @Test
  void aLinkThatKeepsDroppingDoesNotPutAnAlarmOff() {
    Rig rig = new Rig(folder, "hot: {tag: temp, above: 90, delay: 10s}");
    rig.set("temp", 95);
    for (int second = 0; second < 12; second++) {
      rig.plc.connect(second % 2 == 0);
      rig.pass(1000);
    }
    assertThat(rig.history()).containsExactly("hot RAISED");
  }

  @Test
  void aStartRaisesNothingUnlessTheSourceStaysSilent() {
    Rig rig = new Rig(folder, HOT, "link: {lost: plc, delay: 0s}");
    rig.plc.connect(false);
    rig.time.settle();
    rig.plc.connect(true);
    rig.pass(0);
    rig.acknowledge("link");
    List<String> before = rig.history();

    rig.host.close();
    rig.plc.connect(false);
    rig.restart();
    rig.pass(4999);
    rig.plc.connect(true);
    rig.pass(60_000);
    assertThat(rig.history()).isEqualTo(before).hasSize(3);

    rig.host.close();
    rig.plc.connect(false);
    rig.restart();
    rig.pass(5000);
    assertThat(rig.abnormal()).containsExactly("link UNACKNOWLEDGED");
  }

  @Test
  void anUpdateOfASourcesBundleIsInvisibleAndAStopIsNot() {
    Rig rig = new Rig(folder, HOT, "link: {lost: plc}");
    rig.tags.remove(rig.plc);
    rig.pass(1000);
    rig.tags.add(rig.plc);
    rig.pass(60_000);
    assertThat(rig.history()).isEmpty();

    rig.tags.remove(rig.plc);
    rig.pass(2000);
    assertThat(rig.history()).containsExactly("link RAISED");
  }

  @Test
  void sourcesThatCloseAsTheGatewayStopsRaiseNothing() {
    Rig rig = new Rig(folder, HOT, "link: {lost: plc, delay: 0s}");
    rig.host.stopJudging();
    rig.tags.remove(rig.plc);
    rig.pass(60_000);
    assertThat(rig.history()).isEmpty();
  }

  @Test
  void anUpdateOfTheTagsBundleIsInvisibleAndAStopIsNot() {
    Rig rig = new Rig(folder, HOT, "low: {tag: limit, below: 70}", "link: {lost: plc}");
    rig.set("temp", 95);
    rig.acknowledge("hot");
    rig.tags.close();
    rig.pass(2000);
    rig.startTags();
    rig.pass(60_000);
    assertThat(rig.history()).containsExactly("hot RAISED", "hot ACKNOWLEDGED");

    rig.tags.close();
    rig.pass(10_000);
    assertThat(rig.state("hot")).isEqualTo(ACKNOWLEDGED);
    assertThat(rig.abnormal()).contains("link UNACKNOWLEDGED", "low.unknown UNACKNOWLEDGED");
  }

  @Test
  void acknowledgingWritesItsTagOnceOrTellsTheJournalWhyNot() {
    Rig rig = new Rig(folder, "run: {tag: pump, on-acknowledge: {set: reset, to: true}}");
    rig.set("pump", true);
    rig.get(rig.host.alarms().silence(rig.host.alarms().all()));
    assertThat(rig.plc.writes).isEmpty();
    rig.acknowledge("run");
    rig.acknowledge("run");
    rig.restart();
    assertThat(rig.plc.writes).containsExactly("reset=true");
    assertThat(rig.history()).containsExactly("run RAISED", "run ACKNOWLEDGED", "reset WRITTEN");

    rig.set("pump", false);
    rig.set("pump", true);
    rig.tags.close();
    rig.acknowledge("run");
    assertThat(rig.history()).endsWith("run ACKNOWLEDGED", "reset REFUSED");
  }
}
