package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.runtime.ReasonCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the states through edits, restarts and updates, and when names clash. */
class EditsTest {
  private static final String HOT = "hot: {text: TOO HOT, tag: temp, above: 90, deadband: 5}";
  private static final String RUN = "run: {tag: pump}";

  @TempDir Path folder;

  @Test
  void anEditKeepsTheStateAndARunningDelay() {
    Rig rig = new Rig(folder, HOT, "run: {tag: pump, delay: 5s}");
    rig.set("temp", 95);
    rig.set("pump", true);
    rig.acknowledge("hot");
    rig.edit("hot: {text: VERY HOT, tag: temp, above: 91}", "run: {tag: pump, delay: 5s}");
    rig.pass(3000);

    assertThat(rig.alarm("hot").text()).isEqualTo("VERY HOT");
    assertThat(rig.history()).containsExactly("hot RAISED", "hot ACKNOWLEDGED", "run RAISED");
  }

  @Test
  void aRestartAndAnUpdateKeepEverythingEvenWithinTheDeadband() {
    Rig rig = new Rig(folder, HOT, RUN, "fire: {tag: flame}");
    rig.set("temp", 95);
    rig.set("temp", 88);
    rig.set("pump", true);
    rig.set("flame", true);
    rig.set("flame", false);
    rig.acknowledge("run");
    rig.get(rig.host.alarms().silence(List.of(rig.alarm("hot"))));
    List<Alarm> before = rig.host.alarms().all();
    List<String> history = rig.history();

    rig.restart();
    assertThat(rig.host.alarms().all()).isEqualTo(before);
    rig.updateAlarmsBundle();
    rig.pass(60_000);
    assertThat(rig.host.alarms().all()).isEqualTo(before);
    assertThat(rig.history()).isEqualTo(history);
    assertThat(rig.abnormal())
        .containsExactly("hot UNACKNOWLEDGED", "fire RETURNED", "run ACKNOWLEDGED");
    assertThat(rig.alarm("hot").silenced()).isTrue();
  }

  @Test
  void aRestartWithARefusedFileHoldsItsAlarms() {
    Rig rig = new Rig(folder, HOT);
    rig.set("temp", 95);
    rig.edit("hot: {tag: tmep, above: 90}");
    rig.restart();
    rig.pass(60_000);
    assertThat(rig.tags.tag("temp")).isEmpty();
    assertThat(rig.alarm("hot"))
        .extracting(Alarm::text, Alarm::unknown)
        .containsExactly("TOO HOT", true);
    assertThat(rig.acknowledge("hot")).isTrue();

    rig.edit(HOT);
    assertThat(rig.alarm("hot").unknown()).isFalse();
    assertThat(rig.history()).containsExactly("hot RAISED", "hot ACKNOWLEDGED");
  }

  @Test
  void theStatusSaysSoIfNoFileIsEverRead() {
    Rig rig = new Rig(folder, HOT);
    rig.set("temp", 95);
    rig.tags.close();
    rig.updateAlarmsBundle();
    rig.pass(31_000);
    assertThat(rig.abnormal()).containsExactly("hot UNACKNOWLEDGED");
    assertThat(rig.report().code()).isEqualTo(ReasonCode.BUNDLE_MISSING);
  }

  @Test
  void anAlarmWhoseDeclarationGoesStaysUntilItIsAcknowledged() throws IOException {
    Rig rig = new Rig(folder, HOT, RUN, "fire: {tag: flame}");
    rig.set("temp", 95);
    rig.set("pump", true);
    rig.acknowledge("run");
    Files.delete(rig.path("boiler"));
    rig.pass(5000);
    rig.restart();

    assertThat(rig.host.alarms().all()).hasSize(1);
    assertThat(rig.abnormal()).containsExactly("hot RETURNED");
    assertThat(rig.history()).contains("hot REMOVED", "run REMOVED").doesNotContain("fire REMOVED");
    rig.acknowledge("hot");
    assertThat(rig.host.alarms().all()).isEmpty();
  }

  @Test
  void anUndoneEditTakesItsAlarmUpAgain() {
    Rig rig = new Rig(folder, HOT, RUN);
    rig.set("temp", 95);
    rig.edit(RUN);
    assertThat(rig.alarm("hot").file()).isEmpty();
    rig.edit(HOT, RUN);
    assertThat(rig.alarm("hot").file()).contains("boiler");
    assertThat(rig.history()).containsExactly("hot RAISED", "hot REMOVED", "hot RAISED");
  }

  @Test
  void anAlarmWhoseNameIsTakenStillSounds() {
    Rig rig = new Rig(folder, HOT);
    String annex = "format: 1\ntags: {t: {keep: 0, write: 0..9}}\nalarms: {hot: {when: t > 5}}\n";
    rig.write("annex", annex);
    rig.pass(2000);
    rig.get(rig.tags.tag("t").orElseThrow().write(9));
    assertThat(rig.get(rig.host.alarms().raise("hot", "APP", AlarmPriority.LOW)).name())
        .isEqualTo("app.hot");
    rig.restart();

    assertThat(rig.abnormal())
        .containsExactly("annex.hot UNACKNOWLEDGED", "app.hot UNACKNOWLEDGED");
    assertThat(rig.report().code()).isEqualTo(ReasonCode.NAME_TAKEN);
    assertThat(rig.report().reason())
        .contains("alarm hot of annex.hmi.yaml runs as annex.hot, since boiler.hmi.yaml has");

    rig.set("temp", 95);
    assertThat(rig.get(rig.host.alarms().clear("hot"))).isTrue();
    assertThat(rig.abnormal()).contains("hot UNACKNOWLEDGED", "app.hot RETURNED");
  }

  @Test
  void anAlarmGetsItsNameBackOnceThatIsFree() {
    Rig rig = new Rig(folder, HOT);
    rig.write("annex", "format: 1\ntags: {t: {keep: 0}}\nalarms: {hot: {when: t > 5}}\n");
    rig.pass(2000);
    rig.edit(RUN);
    assertThat(rig.alarm("hot").file()).contains("annex");
    assertThat(rig.report().code()).isEqualTo(ReasonCode.OK);
  }
}
