package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.simulator.Fault;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.promise.Promise;

/** No alarm is lost, and none is acknowledged unseen. */
class AlarmsTest {
  private static final String FRONT = Rig.example("demo/front");

  private final TestScreen reading = new TestScreen("READING");
  private final TestScreen alarm = new TestScreen("FIRE");
  private Rig rig;

  @BeforeEach
  void start() throws Refusal {
    rig = Rig.of("lc75854", FRONT);
    rig.add(reading, "id=reading");
    alarm.active = false;
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void anAcknowledgedAlarmComesBackWhenItIsRaised() {
    raise("");
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("READING");

    alarm.setActive(false);
    alarm.active = true;
    alarm.handle.raise();
    assertThat(rig.text()).isEqualTo("FIRE");
  }

  @Test
  void aBriefAlarmIsShownUntilItIsAcknowledged() {
    rig.add(alarm, "priority=ALARM");
    alarm.active = true;
    alarm.handle.show();
    alarm.setActive(false);
    rig.pass(60_000);
    assertThat(rig.text()).isEqualTo("FIRE");

    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("READING");
  }

  @ParameterizedTest
  @CsvSource({"ALARM,true", "ALARM,false", "NOTICE,true", "NOTICE,false"})
  void callsTakeEffectInTheirOrder(String priority, boolean shows) {
    rig.add(alarm, "priority=" + priority);
    alarm.active = true;
    Promise<Boolean> unused = shows ? alarm.handle.show() : alarm.handle.update();
    alarm.handle.dismiss();
    assertThat(rig.text()).isEqualTo("READING");
    assertThat(alarm.heard).containsExactly("REQUESTED");

    alarm.handle.dismiss();
    alarm.handle.show();
    assertThat(rig.text()).isEqualTo("FIRE");
  }

  @Test
  void anAlarmLightsABlankedGlassUntilItIsAcknowledged() {
    rig.can(Power.class).blank(true);
    raise("");
    assertThat(rig.text()).isEqualTo("FIRE");

    rig.press("UP", 100);
    assertThat(rig.glass().dark()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aCoveredAlarmTakesNoKeyAndItsGuardBeginsWhenItAppears(boolean lampTest) {
    RawSegments raw = rig.can(RawSegments.class);
    Promise<Void> unused = lampTest ? raw.lampTest() : raw.cover(Set.of(20));
    raise("guard.ms=500");
    rig.pass(1000);
    rig.press("UP", 100);
    assertThat(rig.stack.screens.describe().get("fire")).contains("covers the glass");

    raw.uncover();
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("FIRE");
    assertThat(alarm.heard).isEmpty();
    assertThat(reading.heard).isEmpty();
  }

  @Test
  void anAlarmWithAStaleTimeIsSeenBeforeAKeyCanAcknowledgeIt() {
    alarm.active = true;
    rig.add(alarm, "priority=ALARM stale.ms=1000");
    assertThat(rig.text()).isEqualTo("FIRE");
    rig.pass(2000);
    assertThat(rig.text()).isEqualTo("--------");

    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("FIRE");
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("READING");
  }

  @Test
  void aKeyThatWasPressedBeforeAnAlarmReachedTheGlassGoesToTheScreenBefore() {
    Instant pressed = rig.time.wall();
    rig.pass(5);
    raise("");
    rig.stack.screens.onKey(
        new KeyEvent("front", "UP", KeyEventType.PRESS, pressed, 1, Duration.ZERO, false));

    assertThat(rig.text()).isEqualTo("FIRE");
    assertThat(reading.heard).containsExactly("UP PRESS");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void anotherKeypadAcknowledgesNothingWhileTheDeviceIsDown(boolean driverMissing) {
    if (driverMissing) {
      rig.device.stopDriver();
    } else {
      rig.stack.bench.inject("main", Fault.LINES_THROW);
    }
    raise("");
    rig.stack.screens.onKey(
        new KeyEvent("front", "UP", KeyEventType.PRESS, rig.time.wall(), 1, Duration.ZERO, false));
    rig.pass(5);

    assertThat(alarm.heard).isEmpty();
    assertThat(reading.heard).isEmpty();
    assertThat(rig.stack.screens.describe().get("fire")).contains("the device is not up");
  }

  @Test
  void anAlarmThatIsWrittenOverComesBack() {
    raise("");
    rig.draw(picture -> picture.text("OTHER"));
    rig.pass(500);
    assertThat(rig.text()).isEqualTo("FIRE");
  }

  @Test
  void anAlarmThatCannotSayWhetherItIsActiveIsAFault() {
    alarm.broken = true;
    rig.add(alarm, "id=fire priority=ALARM");

    Report report = rig.stack.screens.reports().get(0);
    assertThat(report.state()).isEqualTo(State.DEGRADED);
    assertThat(report.code()).isEqualTo(ReasonCode.APP_FAILED);
    assertThat(report.reason()).contains("fire", "isActive() throws", "sensor");
    assertThat(rig.stack.screens.describe().get("fire")).doesNotContain("inactive");
  }

  @Test
  void anAlarmThatCannotDrawStillSounds() {
    rig.add(picture -> picture.output("P2", true).icon("NONE", true), "priority=ALARM");
    assertThat(rig.text()).isEqualTo("--------");
    assertThat(rig.glass().outputs()).containsEntry("P2", true);
  }

  @Test
  void anAcknowledgedAlarmLeavesTheGlassThoughTheNextScreenHasHadNoUpdate() {
    raise("");
    rig.add(new TestScreen("21.5"), "priority=NOTICE stale.ms=60000");
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("--------");
  }

  @Test
  void anEndedAlarmOutlastsAnUpdateOfTheManagerAndCanBeAcknowledged() {
    raise("");
    alarm.setActive(false);
    rig.pass(5);
    rig.swapScreens(() -> {});
    assertThat(rig.text()).isEqualTo("FIRE");

    rig.press("ENTER", 100);
    assertThat(rig.text()).isEqualTo("READING");
  }

  @Test
  void callsWhileThereIsNoManagerReachTheNextOne() {
    rig.add(alarm, "id=fire priority=ALARM");
    rig.swapScreens(() -> alarm.handle.raise());
    assertThat(rig.text()).isEqualTo("FIRE");

    rig.swapScreens(() -> alarm.handle.dismiss());
    assertThat(rig.text()).isEqualTo("READING");
  }

  @Test
  void aTimeoutAlsoRunsBehindAnAlarm() {
    Menu menu = new Menu(MenuKeys.STANDARD, Menu.item("UNLOCKED"));
    rig.add(menu, "priority=FOREGROUND timeout.ms=30000").open();
    rig.pass(20_000);
    rig.press("UP", 100);
    rig.pass(20_000);
    assertThat(rig.text()).isEqualTo("UNLOCKED");

    raise("");
    rig.pass(11_000);
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("READING");
    assertThat(menu.isActive()).isFalse();
  }

  @Test
  void aScreenWhoseDeviceWasDeletedHasNoDisplay() {
    rig.stack.remove(rig.device, true);
    assertThat(rig.stack.screens.describe()).containsEntry("reading", "normal, has no display");
  }

  @Test
  void turnsLastUntilEachAlarmHasBeenReadToItsEnd() {
    rig.add(new TestScreen("LEVEL TOO LOW IN STORAGE TANK 2"), "priority=ALARM");
    rig.add(new TestScreen("LEVEL TOO LOW IN STORAGE TANK 7"), "priority=ALARM");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.pass(25_000);
    assertThat(recording.get())
        .extracting(Glass::text)
        .containsSubsequence("LEVEL TO", "E TANK 7", "LEVEL TO", "E TANK 2");
  }

  private void raise(String options) {
    rig.add(alarm, "id=fire priority=ALARM " + options);
    alarm.active = true;
    alarm.handle.raise();
    rig.pass(5);
  }
}
