package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ValueEntry;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.promise.Promise;

/** Several apps on one panel. */
class ScreensTest {
  private static final String FRONT = Rig.example("demo/front");

  private Rig rig;

  @BeforeEach
  void start() throws Refusal {
    rig = Rig.of("lc75854", FRONT);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void theHighestPriorityIsSeenAndOthersKnowThatTheyAreNot() throws Exception {
    TestScreen clock = rig.add(new TestScreen("CLOCK"), "priority=BACKGROUND");
    TestScreen reading = rig.add(new TestScreen("READING"), "priority=NORMAL");
    rig.add(new TestScreen("ELSEWHERE"), "priority=ALARM device=back");
    Promise<Boolean> hidden = clock.handle.update();
    Promise<Boolean> seen = reading.handle.update();

    assertThat(rig.text()).isEqualTo("READING");
    assertThat(List.of(hidden.getValue(), seen.getValue())).containsExactly(false, true);
    reading.setActive(false);
    assertThat(rig.text()).isEqualTo("CLOCK");
    clock.setActive(false);
    assertThat(rig.text()).isEmpty();
  }

  @Test
  void equalsTakeTurnsAndAKeyExtendsATurn() {
    Stream.of("ONE", "TWO", "THREE").forEach(text -> rig.add(new TestScreen(text), "id=" + text));
    List<String> turns = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      turns.add(rig.text());
      rig.pass(5010);
    }
    assertThat(turns).containsExactly("THREE", "ONE", "TWO", "THREE");

    rig.pass(4000);
    rig.press("UP", 100);
    rig.pass(4000);
    assertThat(rig.text()).isEqualTo("ONE");
  }

  @Test
  void aNoticeGetsItsWholeTimeEvenIfAnAlarmInterruptsIt() {
    rig.add(new TestScreen("READING"), "id=reading");
    TestScreen notice = rig.add(new TestScreen("SAVED"), "priority=NOTICE duration.ms=2000");
    rig.pass(1000);
    rig.add(new TestScreen("FIRE"), "priority=ALARM");
    rig.pass(60_000);
    rig.press("UP", 50);
    assertThat(rig.text()).isEqualTo("SAVED");

    rig.pass(900);
    assertThat(rig.text()).isEqualTo("READING");
    assertThat(notice.heard).containsExactly("TIMED_OUT");
  }

  @Test
  void anAlarmStaysUntilItsKeyAcknowledgesItAndCanComeAgain() {
    TestScreen reading = rig.add(new TestScreen("READING"), "id=reading");
    TestScreen alarm =
        rig.add(new TestScreen("FIRE"), "priority=ALARM acknowledge=enter duration.ms=10");
    alarm.setActive(false);
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("FIRE");

    alarm.setActive(true);
    rig.press("ENTER", 2000);
    alarm.handle.update();
    assertThat(rig.text()).isEqualTo("READING");
    assertThat(reading.heard).isEmpty();
    assertThat(alarm.heard).endsWith("ENTER PRESS", "ACKNOWLEDGED", "ENTER RELEASE");

    alarm.setActive(false);
    alarm.active = true;
    alarm.handle.raise();
    assertThat(rig.text()).isEqualTo("FIRE");
  }

  @Test
  void aListOfAlarmsIsAcknowledgedOneByOneAndSwitchesItsBuzzerOff() {
    rig.add(new TestScreen("READING"), "id=reading");
    Deque<String> pending = new ArrayDeque<>(List.of("LEAK", "FIRE"));
    rig.add(
        new TestScreen("") {
          @Override
          public void draw(Picture picture) {
            picture.text(Objects.toString(pending.peek(), "")).output("P2", !pending.isEmpty());
          }

          @Override
          public void onDismissed(Dismissal why) {
            pending.poll();
            if (!pending.isEmpty()) {
              handle.show();
            }
          }
        },
        "priority=ALARM acknowledge=ENTR");
    assertThat(rig.stack.screens.reports().get(0).reason()).contains("ENTR, which the panel lacks");

    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("FIRE");
    assertThat(rig.glass().outputs()).containsEntry("P2", true);
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("READING");
    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anAppBringsItsScreenForwardAndEndsItsOwnAlarm() {
    TestScreen counter = rig.add(new TestScreen("COUNTER"), "id=counter");
    rig.add(new TestScreen("CLOCK"), "id=clock");
    TestScreen alarm = rig.add(new TestScreen("FIRE"), "id=fire priority=ALARM");
    rig.add(new TestScreen("LOST"), "id=lost device=frnot");

    alarm.handle.dismiss();
    counter.handle.show();

    assertThat(rig.text()).isEqualTo("COUNTER");
    assertThat(alarm.heard).containsExactly("REQUESTED");
    assertThat(rig.stack.screens.describe())
        .isEqualTo(
            Map.of(
                "counter",
                "normal, seen on front",
                "clock",
                "normal, waits for its turn",
                "fire",
                "alarm, dismissed",
                "lost",
                "normal, has no display frnot"));
  }

  @Test
  void aHiddenScreenSaysWhatCoversItAndWhatIsWrongWithIt() {
    rig.add(picture -> picture.icon("NONE", true), "id=broken priority=BACKGROUND");
    rig.add(new TestScreen("READING"), "id=reading");

    assertThat(rig.stack.screens.describe().get("broken"))
        .startsWith("background, behind reading; shows dashes")
        .contains("no icon \"NONE\"");
  }

  @Test
  void aGuardedAlarmTakesNoKeyThatWasMeantForTheScreenBefore() {
    TestScreen reading = rig.add(new TestScreen("READING"), "id=reading");
    rig.hold("ENTER");
    TestScreen alarm = rig.add(new TestScreen("FIRE"), "priority=ALARM guard.ms=500");
    rig.pass(1000);
    rig.release("ENTER");
    rig.pass(100);
    alarm.handle.show();
    rig.press("ENTER", 100);
    assertThat(rig.text()).isEqualTo("FIRE");
    assertThat(alarm.heard).isEmpty();

    rig.pass(400);
    alarm.handle.update();
    rig.press("ENTER", 100);

    assertThat(rig.text()).isEqualTo("READING");
    assertThat(reading.heard).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"none,false", "off,false", "on,true"})
  void anOutputOutlastsItsScreenOnlyForASuccessorThatWantsIt(String successor, boolean staysOn) {
    Screen old = rig.add(picture -> picture.text("OLD").output("P2", true), "id=app");
    rig.add(new TestScreen("NOTICE"), "priority=NOTICE");

    rig.stack.screens.remove(old, true);
    rig.pass(2000);
    assertThat(rig.glass().outputs()).containsEntry("P2", true);
    if (!successor.equals("none")) {
      rig.add(picture -> picture.output("P2", successor.equals("on")), "id=app");
    }
    rig.pass(1100);

    assertThat(rig.glass().outputs()).containsEntry("P2", staysOn);
  }

  @Test
  void aNewManagerSwitchesOffWhatNoScreenWantsOnAndOnlyOnce() {
    rig.draw(picture -> picture.output("P2", true).output("BACKLIGHT", true));
    rig.add(new TestScreen("NOTICE"), "priority=NOTICE");
    rig.add(picture -> picture.output("BACKLIGHT", true), "id=lit");
    rig.add(picture -> picture.output("P2", false).output("BACKLIGHT", false), "id=quiet");
    assertThat(rig.glass().outputs()).containsEntry("P2", false).containsEntry("BACKLIGHT", true);

    rig.draw(picture -> picture.output("P2", true));
    rig.press("UP", 100);

    assertThat(rig.glass().outputs()).containsEntry("P2", true);
  }

  @Test
  void nothingComesBetweenTwoAlarmsOfAList() {
    rig.add(picture -> picture.text("IDLE").output("P2", false), "id=idle");
    rig.add(
        new TestScreen("") {
          @Override
          public void draw(Picture picture) {
            picture.text("FIRE").output("P2", true);
          }

          @Override
          public void onDismissed(Dismissal why) {
            // A slow app, during which the bus sends whatever it is given.
            rig.pass(50);
            heard.add(rig.text());
            handle.show();
          }
        },
        "priority=ALARM");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");

    rig.press("UP", 100);

    assertThat(recording.get()).extracting(Glass::text).containsExactly("FIRE    ");
  }

  @Test
  void guardedAlarmsThatTakeTurnsCanEachBeAcknowledged() {
    TestScreen first = rig.add(new TestScreen("LEAK"), "priority=ALARM guard.ms=6000");
    TestScreen second = rig.add(new TestScreen("FIRE"), "priority=ALARM guard.ms=6000");
    for (int i = 0; i < 2; i++) {
      rig.pass(6100);
      rig.press("UP", 100);
    }
    assertThat(List.of(first, second)).allMatch(alarm -> alarm.heard.contains("ACKNOWLEDGED"));
  }

  @Test
  void aPanelThatShowsDashesCannotAcknowledgeWhatAnotherShows() throws Refusal {
    try (Rig other = Rig.of("lc75817", Rig.example("demo/matrix") + " name=matrix")) {
      rig.stack.screens.put(other.device.display());
      rig.add(picture -> picture.output("P4", true).text("FIRE"), "id=fire priority=ALARM");

      rig.press("UP", 100);
      assertThat(rig.text()).isEqualTo("--------");
      rig.stack.screens.remove(other.device.display());
      rig.press("UP", 100);

      assertThat(rig.text()).isEmpty();
    }
  }

  @Test
  void aHiddenScreensOutputReturnsWithItsDeviceAndAStaleOneStillSwitchesIt() throws Refusal {
    TestScreen app =
        rig.add(
            new TestScreen("ON") {
              @Override
              public void draw(Picture picture) {
                picture.text(text).output("P2", text.equals("ON"));
              }
            },
            "id=app stale.ms=1000");
    app.handle.update();
    rig.add(new TestScreen("NOTICE"), "priority=NOTICE duration.ms=2000");
    rig.stack.remove(rig.device, true);
    rig.start(FRONT);
    assertThat(rig.text()).isEqualTo("NOTICE");
    assertThat(rig.glass().outputs()).containsEntry("P2", true);

    rig.pass(3000);
    app.text = "OFF";
    rig.press("UP", 100);

    assertThat(rig.text()).isEqualTo("--------");
    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anOutputFromBeforeThisManagerGoesOffWithItsScreen() {
    rig.draw(picture -> picture.output("P2", true));
    rig.add(new TestScreen("NOTICE"), "priority=NOTICE");
    Screen hidden = rig.add(picture -> picture.output("P2", true), "id=hidden");

    rig.stack.screens.remove(hidden, true);
    rig.pass(3100);

    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anUpdatedAppKeepsItsPlaceAmongEquals() {
    TestScreen first = rig.add(new TestScreen("FIRST"), "id=first");
    TestScreen second = rig.add(new TestScreen("SECOND"), "id=second");
    rig.stack.screens.remove(first, true);
    TestScreen firstAgain = rig.add(new TestScreen("FIRST"), "id=first");
    assertThat(rig.text()).isEqualTo("SECOND");

    rig.pass(5000);
    rig.stack.screens.remove(firstAgain, true);
    rig.add(new TestScreen("FIRST"), "id=first");
    assertThat(rig.text()).isEqualTo("FIRST");
    assertThat(second.heard).isEmpty();
  }

  @Test
  void aClockIsRedrawnUnprompted() {
    rig.add(picture -> picture.number(rig.time.wall().getEpochSecond()), "redraw.ms=250");
    rig.pass(7000);
    assertThat(rig.text()).isEqualTo("7");
    assertThatThrownBy(() -> rig.add(new TestScreen(""), "redraw.s=1"))
        .hasMessageContaining("faceplate.screen.redraw.s is no option");
  }

  @Test
  void anAlarmWakesThePanelAndKeepsItAwake() throws Exception {
    rig.device.configure(Rig.setup("lc75854", FRONT + " sleep.after.ms=1000"));
    rig.pass(2000);
    assertThat(rig.glass().dark()).isEqualTo("asleep");
    rig.add(new TestScreen("FIRE"), "priority=ALARM");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.pass(10_000);
    assertThat(recording.get()).extracting(Glass::text).containsExactly("FIRE    ");
  }

  @Test
  void aReleaseGoesToWhoeverGotThePress() {
    TestScreen first = rig.add(new TestScreen("FIRST"), "id=first");
    rig.hold("UP");
    rig.pass(100);
    TestScreen second = rig.add(new TestScreen("SECOND"), "priority=NOTICE");
    rig.pass(1000);
    rig.release("UP");
    rig.pass(100);
    rig.press("DOWN", 100);

    assertThat(first.heard).containsExactly("UP PRESS", "UP RELEASE");
    assertThat(second.heard).containsExactly("DOWN PRESS", "DOWN RELEASE", "DOWN CLICK");
  }

  @Test
  void aManagerThatStopsReleasesTheKeysAndLeavesTheGlass() throws Exception {
    TestScreen app = rig.add(new TestScreen("STAYS"), "id=app");
    rig.hold("UP");
    rig.pass(100);
    rig.stack.screens.close();

    assertThat(app.heard).containsExactly("UP PRESS", "UP RELEASE cancelled");
    assertThat(app.handle.update().getValue()).isFalse();
    assertThat(rig.text()).isEqualTo("STAYS");
  }

  @Test
  void aScreenIsRedrawnWhenItsDeviceReturns() throws Exception {
    TestScreen app = rig.add(new TestScreen("BEFORE"), "id=app");
    rig.stack.remove(rig.device, true);
    app.text = "AFTER";
    app.handle.update();
    rig.pass(10_000);
    assertThat(rig.text()).isEmpty();

    rig.start(FRONT);
    assertThat(rig.text()).isEqualTo("AFTER");
  }

  @Test
  void aScreenThatIsNotUpdatedShowsDashesUntilItIs() {
    TestScreen app = rig.add(new TestScreen("21.5"), "id=reading stale.ms=3000");
    app.handle.update();
    rig.pass(2900);
    assertThat(rig.text()).isEqualTo("21.5");
    rig.press("UP", 100);
    assertThat(rig.text()).isEqualTo("--------");
    assertThat(rig.stack.screens.reports().get(0).reason()).contains("reading shows dashes");

    app.handle.update();
    assertThat(rig.text()).isEqualTo("21.5");
  }

  @Test
  void aScreenThatThrowsShowsDashesAndSaysWhy() {
    rig.add(picture -> picture.text("HALF").icon("NONE", true), "id=broken");
    assertThat(rig.text()).isEqualTo("--------");
    assertThat(rig.stack.screens.reports().get(0).reason()).contains("broken", "no icon \"NONE\"");
  }

  @Test
  void anOutputDoesNotFlapWhenScreensChange() {
    rig.add(picture -> picture.text("LIT").output("BACKLIGHT", true), "id=lit");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.add(new TestScreen("NOTICE"), "priority=NOTICE duration.ms=100");
    rig.pass(200);
    assertThat(recording.get())
        .hasSizeGreaterThan(2)
        .allMatch(glass -> glass.outputs().get("BACKLIGHT"));
  }

  @Test
  void thePictureOfAStoppedAppIsKeptForItsSuccessorButNotForEver() {
    rig.add(new TestScreen("CLOCK"), "priority=BACKGROUND");
    TestScreen old = rig.add(new TestScreen("APP"), "id=app");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.stack.screens.remove(old, true);
    rig.pass(2000);
    TestScreen successor = rig.add(new TestScreen("APP"), "id=app");
    rig.pass(5000);
    assertThat(recording.get()).hasSize(1);

    rig.stack.screens.remove(successor, true);
    rig.pass(3100);
    assertThat(rig.text()).isEqualTo("CLOCK");
  }

  @Test
  void aDisplayWithoutScreensIsLeftToItsOwner() {
    rig.draw(picture -> picture.text("MINE"));
    TestScreen idle = new TestScreen("IDLE");
    idle.active = false;
    rig.add(idle, "id=idle");
    rig.pass(1000);
    assertThat(rig.text()).isEqualTo("MINE");
  }

  @Test
  void aMenuWrapsOpensItsEntryAndConfirmsOrCancels() {
    List<Object> done = new ArrayList<>();
    ValueEntry entry =
        new ValueEntry(
            MenuKeys.STANDARD, new ValueEntry.Range(30, 85, 0.5, "°C"), () -> 60.2, done::add);
    Menu menu =
        rig.add(
            new Menu(
                MenuKeys.STANDARD,
                Menu.item("SETPOINT", entry),
                Menu.item("RESET", () -> done.add("reset"))),
            "priority=FOREGROUND");
    menu.open();
    List<String> seen = new ArrayList<>();
    for (String key : "UP DOWN ENTER UP BACK ENTER DOWN ENTER DOWN ENTER".split(" ")) {
      rig.press(key, 50);
      seen.add(rig.text());
    }
    assertThat(seen)
        .containsExactly(
            "RESET",
            "SETPOINT",
            "60.2°C",
            "60.5°C",
            "SETPOINT",
            "60.2°C",
            "60.0°C",
            "SETPOINT",
            "RESET",
            "");
    assertThat(done).containsExactly(60.0, "reset");
  }

  @ParameterizedTest
  @CsvSource({"1560,12", "3560,96", "4560,266", "60000,1000"})
  void aHeldKeyAcceleratesAndStopsAtTheEndOfTheRange(long millis, double value) {
    List<Double> confirmed = new ArrayList<>();
    rig.add(
            new ValueEntry(
                MenuKeys.STANDARD, new ValueEntry.Range(0, 1000, 1, ""), () -> 0, confirmed::add),
            "id=entry")
        .open();
    rig.press("UP", millis);
    rig.press("ENTER", 50);
    assertThat(confirmed).containsExactly(value);
  }
}
