package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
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

  private static class App implements Screen {
    final List<String> heard = new ArrayList<>();
    String text;
    boolean active = true;
    ScreenHandle handle;

    App(String text) {
      this.text = text;
    }

    @Override
    public void draw(Picture picture) {
      picture.text(text);
    }

    @Override
    public boolean isActive() {
      return active;
    }

    @Override
    public void onKey(KeyEvent event) {
      heard.add(Rig.describe(event));
    }

    @Override
    public void onAttached(ScreenHandle attached) {
      handle = attached;
    }

    @Override
    public void onDismissed(Dismissal why) {
      heard.add(why.name());
    }

    void setActive(boolean wanted) {
      active = wanted;
      handle.update();
    }
  }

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
    App clock = add(new App("CLOCK"), "priority=BACKGROUND");
    App reading = add(new App("READING"), "priority=NORMAL");
    add(new App("ELSEWHERE"), "priority=ALARM device=back");
    Promise<Boolean> hidden = clock.handle.update();
    Promise<Boolean> seen = reading.handle.update();

    assertThat(text()).isEqualTo("READING");
    assertThat(List.of(hidden.getValue(), seen.getValue())).containsExactly(false, true);
    reading.setActive(false);
    assertThat(text()).isEqualTo("CLOCK");
    clock.setActive(false);
    assertThat(text()).isEmpty();
  }

  @Test
  void equalsTakeTurnsAndAKeyExtendsATurn() {
    Stream.of("ONE", "TWO", "THREE").forEach(text -> add(new App(text), "id=" + text));
    List<String> turns = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      turns.add(text());
      rig.pass(5010);
    }
    assertThat(turns).containsExactly("THREE", "ONE", "TWO", "THREE");

    rig.pass(4000);
    rig.press("UP", 100);
    rig.pass(4000);
    assertThat(text()).isEqualTo("ONE");
  }

  @Test
  void aNoticeGetsItsWholeTimeEvenIfAnAlarmInterruptsIt() {
    add(new App("READING"), "id=reading");
    App notice = add(new App("SAVED"), "priority=NOTICE duration.ms=2000");
    rig.pass(1000);
    add(new App("FIRE"), "priority=ALARM");
    rig.pass(60_000);
    rig.press("UP", 50);
    assertThat(text()).isEqualTo("SAVED");

    rig.pass(900);
    assertThat(text()).isEqualTo("READING");
    assertThat(notice.heard).containsExactly("TIMED_OUT");
  }

  @Test
  void anAlarmStaysUntilItsKeyAcknowledgesItAndCanComeAgain() {
    App reading = add(new App("READING"), "id=reading");
    App alarm = add(new App("FIRE"), "priority=ALARM acknowledge=enter duration.ms=10");
    alarm.setActive(false);
    rig.press("UP", 100);
    assertThat(text()).isEqualTo("FIRE");

    alarm.setActive(true);
    rig.press("ENTER", 2000);
    alarm.handle.update();
    assertThat(text()).isEqualTo("READING");
    assertThat(reading.heard).isEmpty();
    assertThat(alarm.heard).endsWith("ENTER PRESS", "ACKNOWLEDGED", "ENTER RELEASE");

    alarm.setActive(false);
    rig.pass(1);
    alarm.setActive(true);
    assertThat(text()).isEqualTo("FIRE");
  }

  @Test
  void aListOfAlarmsIsAcknowledgedOneByOneAndSwitchesItsBuzzerOff() {
    add(new App("READING"), "id=reading");
    Deque<String> pending = new ArrayDeque<>(List.of("LEAK", "FIRE"));
    add(
        new App("") {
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
    assertThat(text()).isEqualTo("FIRE");
    assertThat(rig.glass().outputs()).containsEntry("P2", true);
    rig.press("UP", 100);
    assertThat(text()).isEqualTo("READING");
    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anAppBringsItsScreenForwardAndEndsItsOwnAlarm() {
    App counter = add(new App("COUNTER"), "id=counter");
    add(new App("CLOCK"), "id=clock");
    App alarm = add(new App("FIRE"), "id=fire priority=ALARM");
    add(new App("LOST"), "id=lost device=frnot");

    alarm.handle.dismiss();
    counter.handle.show();

    assertThat(text()).isEqualTo("COUNTER");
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
    add(picture -> picture.icon("NONE", true), "id=broken priority=BACKGROUND");
    add(new App("READING"), "id=reading");

    assertThat(rig.stack.screens.describe().get("broken"))
        .startsWith("background, behind reading; shows dashes")
        .contains("no icon \"NONE\"");
  }

  @Test
  void aGuardedAlarmTakesNoKeyThatWasMeantForTheScreenBefore() {
    App reading = add(new App("READING"), "id=reading");
    rig.hold("ENTER");
    App alarm = add(new App("FIRE"), "priority=ALARM guard.ms=500");
    rig.pass(1000);
    rig.release("ENTER");
    rig.pass(100);
    alarm.handle.show();
    rig.press("ENTER", 100);
    assertThat(text()).isEqualTo("FIRE");
    assertThat(alarm.heard).isEmpty();

    rig.pass(400);
    alarm.handle.update();
    rig.press("ENTER", 100);

    assertThat(text()).isEqualTo("READING");
    assertThat(reading.heard).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"none,false", "off,false", "on,true"})
  void anOutputOutlastsItsScreenOnlyForASuccessorThatWantsIt(String successor, boolean staysOn) {
    Screen old = add(picture -> picture.text("OLD").output("P2", true), "id=app");
    add(new App("NOTICE"), "priority=NOTICE");

    rig.stack.screens.remove(old, true);
    rig.pass(2000);
    assertThat(rig.glass().outputs()).containsEntry("P2", true);
    if (!successor.equals("none")) {
      add(picture -> picture.output("P2", successor.equals("on")), "id=app");
    }
    rig.pass(1100);

    assertThat(rig.glass().outputs()).containsEntry("P2", staysOn);
  }

  @Test
  void aNewManagerSwitchesOffWhatNoScreenWantsOnAndOnlyOnce() {
    rig.draw(picture -> picture.output("P2", true).output("BACKLIGHT", true));
    add(new App("NOTICE"), "priority=NOTICE");
    add(picture -> picture.output("BACKLIGHT", true), "id=lit");
    add(picture -> picture.output("P2", false).output("BACKLIGHT", false), "id=quiet");
    assertThat(rig.glass().outputs()).containsEntry("P2", false).containsEntry("BACKLIGHT", true);

    rig.draw(picture -> picture.output("P2", true));
    rig.press("UP", 100);

    assertThat(rig.glass().outputs()).containsEntry("P2", true);
  }

  @Test
  void nothingComesBetweenTwoAlarmsOfAList() {
    add(picture -> picture.text("IDLE").output("P2", false), "id=idle");
    add(
        new App("") {
          @Override
          public void draw(Picture picture) {
            picture.text("FIRE").output("P2", true);
          }

          @Override
          public void onDismissed(Dismissal why) {
            // A slow app, during which the bus sends whatever it is given.
            rig.pass(50);
            heard.add(text());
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
    App first = add(new App("LEAK"), "priority=ALARM guard.ms=6000");
    App second = add(new App("FIRE"), "priority=ALARM guard.ms=6000");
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
      add(picture -> picture.output("P4", true).text("FIRE"), "id=fire priority=ALARM");

      rig.press("UP", 100);
      assertThat(text()).isEqualTo("--------");
      rig.stack.screens.remove(other.device.display());
      rig.press("UP", 100);

      assertThat(text()).isEmpty();
    }
  }

  @Test
  void aHiddenScreensOutputReturnsWithItsDeviceAndAStaleOneStillSwitchesIt() throws Refusal {
    App app =
        add(
            new App("ON") {
              @Override
              public void draw(Picture picture) {
                picture.text(text).output("P2", text.equals("ON"));
              }
            },
            "id=app stale.ms=1000");
    app.handle.update();
    add(new App("NOTICE"), "priority=NOTICE duration.ms=2000");
    rig.stack.remove(rig.device, true);
    rig.start(FRONT, Optional.empty());
    assertThat(text()).isEqualTo("NOTICE");
    assertThat(rig.glass().outputs()).containsEntry("P2", true);

    rig.pass(3000);
    app.text = "OFF";
    rig.press("UP", 100);

    assertThat(text()).isEqualTo("--------");
    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anOutputFromBeforeThisManagerGoesOffWithItsScreen() {
    rig.draw(picture -> picture.output("P2", true));
    add(new App("NOTICE"), "priority=NOTICE");
    Screen hidden = add(picture -> picture.output("P2", true), "id=hidden");

    rig.stack.screens.remove(hidden, true);
    rig.pass(3100);

    assertThat(rig.glass().outputs()).containsEntry("P2", false);
  }

  @Test
  void anUpdatedAppKeepsItsPlaceAmongEquals() {
    App first = add(new App("FIRST"), "id=first");
    App second = add(new App("SECOND"), "id=second");
    rig.stack.screens.remove(first, true);
    App firstAgain = add(new App("FIRST"), "id=first");
    assertThat(text()).isEqualTo("SECOND");

    rig.pass(5000);
    rig.stack.screens.remove(firstAgain, true);
    add(new App("FIRST"), "id=first");
    assertThat(text()).isEqualTo("FIRST");
    assertThat(second.heard).isEmpty();
  }

  @Test
  void aClockIsRedrawnUnprompted() {
    add(picture -> picture.number(rig.time.wall().getEpochSecond()), "redraw.ms=250");
    rig.pass(7000);
    assertThat(text()).isEqualTo("7");
    assertThatThrownBy(() -> add(new App(""), "redraw.s=1"))
        .hasMessageContaining("faceplate.screen.redraw.s is no option");
  }

  @Test
  void anAlarmWakesThePanelAndKeepsItAwake() throws Exception {
    rig.device.configure(Rig.setup("lc75854", FRONT + " sleep.after.ms=1000"));
    rig.pass(2000);
    assertThat(rig.glass().dark()).isEqualTo("asleep");
    add(new App("FIRE"), "priority=ALARM");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.pass(10_000);
    assertThat(recording.get()).extracting(Glass::text).containsExactly("FIRE    ");
  }

  @Test
  void aReleaseGoesToWhoeverGotThePress() {
    App first = add(new App("FIRST"), "id=first");
    rig.hold("UP");
    rig.pass(100);
    App second = add(new App("SECOND"), "priority=NOTICE");
    rig.pass(1000);
    rig.release("UP");
    rig.pass(100);
    rig.press("DOWN", 100);

    assertThat(first.heard).containsExactly("UP PRESS", "UP RELEASE");
    assertThat(second.heard).containsExactly("DOWN PRESS", "DOWN RELEASE", "DOWN CLICK");
  }

  @Test
  void aManagerThatStopsReleasesTheKeysAndLeavesTheGlass() throws Exception {
    App app = add(new App("STAYS"), "id=app");
    rig.hold("UP");
    rig.pass(100);
    rig.stack.screens.close();

    assertThat(app.heard).containsExactly("UP PRESS", "UP RELEASE cancelled");
    assertThat(app.handle.update().getValue()).isFalse();
    assertThat(text()).isEqualTo("STAYS");
  }

  @Test
  void aScreenIsRedrawnWhenItsDeviceReturns() throws Exception {
    App app = add(new App("BEFORE"), "id=app");
    rig.stack.remove(rig.device, true);
    app.text = "AFTER";
    app.handle.update();
    rig.pass(10_000);
    assertThat(text()).isEmpty();

    rig.start(FRONT, Optional.empty());
    assertThat(text()).isEqualTo("AFTER");
  }

  @Test
  void aScreenThatIsNotUpdatedShowsDashesUntilItIs() {
    App app = add(new App("21.5"), "id=reading stale.ms=3000");
    app.handle.update();
    rig.pass(2900);
    assertThat(text()).isEqualTo("21.5");
    rig.press("UP", 100);
    assertThat(text()).isEqualTo("--------");
    assertThat(rig.stack.screens.reports().get(0).reason()).contains("reading shows dashes");

    app.handle.update();
    assertThat(text()).isEqualTo("21.5");
  }

  @Test
  void aScreenThatThrowsShowsDashesAndSaysWhy() {
    add(picture -> picture.text("HALF").icon("NONE", true), "id=broken");
    assertThat(text()).isEqualTo("--------");
    assertThat(rig.stack.screens.reports().get(0).reason()).contains("broken", "no icon \"NONE\"");
  }

  @Test
  void anOutputDoesNotFlapWhenScreensChange() {
    add(picture -> picture.text("LIT").output("BACKLIGHT", true), "id=lit");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    add(new App("NOTICE"), "priority=NOTICE duration.ms=100");
    rig.pass(200);
    assertThat(recording.get())
        .hasSizeGreaterThan(2)
        .allMatch(glass -> glass.outputs().get("BACKLIGHT"));
  }

  @Test
  void thePictureOfAStoppedAppIsKeptForItsSuccessorButNotForEver() {
    add(new App("CLOCK"), "priority=BACKGROUND");
    App old = add(new App("APP"), "id=app");
    Supplier<List<Glass>> recording = rig.stack.bench.record("front");
    rig.stack.screens.remove(old, true);
    rig.pass(2000);
    App successor = add(new App("APP"), "id=app");
    rig.pass(5000);
    assertThat(recording.get()).hasSize(1);

    rig.stack.screens.remove(successor, true);
    rig.pass(3100);
    assertThat(text()).isEqualTo("CLOCK");
  }

  @Test
  void aDisplayWithoutScreensIsLeftToItsOwner() {
    rig.draw(picture -> picture.text("MINE"));
    App idle = new App("IDLE");
    idle.active = false;
    add(idle, "id=idle");
    rig.pass(1000);
    assertThat(text()).isEqualTo("MINE");
  }

  @Test
  void aMenuWrapsOpensItsEntryAndConfirmsOrCancels() {
    List<Object> done = new ArrayList<>();
    ValueEntry entry =
        new ValueEntry(
            MenuKeys.STANDARD, new ValueEntry.Range(30, 85, 0.5, "°C"), () -> 60.2, done::add);
    Menu menu =
        add(
            new Menu(
                MenuKeys.STANDARD,
                Menu.item("SETPOINT", entry),
                Menu.item("RESET", () -> done.add("reset"))),
            "priority=FOREGROUND");
    menu.open();
    List<String> seen = new ArrayList<>();
    for (String key : "UP DOWN ENTER UP BACK ENTER DOWN ENTER DOWN ENTER".split(" ")) {
      rig.press(key, 50);
      seen.add(text());
    }
    assertThat(seen)
        .containsExactly(
            "RESET",
            "SETPOINT",
            "60.0°C",
            "60.5°C",
            "SETPOINT",
            "60.0°C",
            "59.5°C",
            "SETPOINT",
            "RESET",
            "");
    assertThat(done).containsExactly(59.5, "reset");
  }

  @ParameterizedTest
  @CsvSource({"1560,12", "3560,96", "4560,266", "60000,1000"})
  void aHeldKeyAcceleratesAndStopsAtTheEndOfTheRange(long millis, double value) {
    List<Double> confirmed = new ArrayList<>();
    add(
            new ValueEntry(
                MenuKeys.STANDARD, new ValueEntry.Range(0, 1000, 1, ""), () -> 0, confirmed::add),
            "id=entry")
        .open();
    rig.press("UP", millis);
    rig.press("ENTER", 50);
    assertThat(confirmed).containsExactly(value);
  }

  private <T extends Screen> T add(T screen, String options) {
    Map<String, String> properties = new HashMap<>();
    Rig.options(options).forEach((key, value) -> properties.put("faceplate.screen." + key, value));
    rig.stack.screens.put(screen, screen, properties);
    rig.pass(5);
    return screen;
  }

  private String text() {
    return rig.glass().text().strip();
  }
}
