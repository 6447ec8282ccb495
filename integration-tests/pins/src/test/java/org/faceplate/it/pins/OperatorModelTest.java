package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.ValueEntry;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.util.promise.Promise;

/**
 * Random events against a model that knows only which alarms are owed an acknowledgement, and what
 * the simulated glass showed when each key went down.
 */
class OperatorModelTest {
  private static final List<String> NAMES = List.of("FIRE", "LEAK");

  private final List<Alarm> alarms = NAMES.stream().map(Alarm::new).toList();
  private final List<Double> confirmed = new ArrayList<>();
  private final ValueEntry entry =
      new ValueEntry(
          MenuKeys.STANDARD, new ValueEntry.Range(30, 80, 0.5, ""), () -> 60, confirmed::add);
  private final List<String> steps = new ArrayList<>();
  private int acknowledgements;
  private Rig rig;

  private static final class Alarm extends TestScreen {
    boolean owed;
    boolean cannotDraw;

    Alarm(String name) {
      super(name);
      active = false;
    }

    @Override
    public void draw(Picture picture) {
      super.draw(picture);
      if (cannotDraw) {
        throw new IllegalStateException("an app's bug");
      }
    }

    @Override
    public void onDismissed(Dismissal why) {
      super.onDismissed(why);
      // As the manual says, a new manager shows an acknowledged alarm again while it is active.
      active &= owed && why == Dismissal.REQUESTED;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noAlarmIsLostOrStuckAndNothingUnseenIsAcknowledgedOrConfirmed(int seed) throws Refusal {
    Random random = new Random(seed);
    try (Rig started =
        Rig.of("lc75854", Rig.example("demo/front") + " wake.key=deliver blink.ms=60000")) {
      rig = started;
      rig.add(new TestScreen("IDLE"), "id=idle");
      rig.add(entry, "id=entry priority=FOREGROUND");
      alarms.forEach(alarm -> rig.add(alarm, "priority=ALARM id=" + alarm.text));
      for (int i = 0; i < 200; i++) {
        step(random);
      }
      rig.can(RawSegments.class).uncover();
      alarms.forEach(alarm -> alarm.cannotDraw = false);
      alarms.forEach(alarm -> alarm.handle.update());
      rig.pass(1000);
      for (int i = 0; i < alarms.size(); i++) {
        press("BACK");
      }
      assertThat(alarms).as("lost after %s", steps).noneMatch(alarm -> alarm.owed);
      assertThat(rig.text()).as("stuck after %s", steps).isNotIn(NAMES);
      assertThat(acknowledgements).isPositive();
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  private void step(Random random) {
    Alarm alarm = alarms.get(random.nextInt(alarms.size()));
    int choice = random.nextInt(20);
    steps.add(choice + " " + alarm.text);
    switch (choice) {
      case 0, 1 -> raise(alarm, choice == 0);
      case 2 -> alarm.setActive(false);
      case 3 -> {
        alarm.active = false;
        alarm.owed = false;
        alarm.handle.dismiss();
      }
      case 4 -> rig.can(Power.class).sleep();
      case 5 -> rig.can(Power.class).blank(random.nextInt(3) == 0);
      case 6 -> rig.can(RawSegments.class).lampTest();
      case 7, 8 -> rig.can(RawSegments.class).uncover();
      case 9 -> {
        alarm.cannotDraw = random.nextInt(3) == 0;
        alarm.broken = random.nextInt(3) == 0;
        alarm.handle.update();
      }
      case 10 -> rig.swapDriver();
      case 11 -> rig.swapScreens(random.nextBoolean() ? () -> raise(alarm, true) : () -> {});
      case 12 -> entry.open();
      case 13 -> rig.pass(random.nextInt(6000));
      case 14 -> burst();
      default -> press(List.of("UP", "DOWN", "ENTER", "ENTER").get(random.nextInt(4)));
    }
  }

  private static void raise(Alarm alarm, boolean stated) {
    alarm.active = true;
    alarm.owed = true;
    Promise<Boolean> unused = stated ? alarm.handle.raise() : alarm.handle.show();
  }

  private void press(String key) {
    rig.pass(450);
    check(() -> rig.press(key, 60));
  }

  /** Two keys of another keypad, which come before anything more can be drawn. */
  private void burst() {
    rig.pass(450);
    check(
        () -> {
          for (String key : List.of("UP", "ENTER")) {
            rig.stack.screens.onKey(
                new KeyEvent(
                    "front", key, KeyEventType.PRESS, rig.time.wall(), 0, Duration.ZERO, false));
          }
          rig.pass(5);
        });
  }

  private void check(Runnable keys) {
    String shown = rig.text();
    boolean covered = rig.device.status().details().containsKey("picture");
    boolean anyOwed = alarms.stream().anyMatch(alarm -> alarm.owed);
    assertThat(covered || anyOwed == (NAMES.contains(shown) || shown.startsWith("---")))
        .as("%s after %s", shown, steps)
        .isTrue();
    alarms.forEach(alarm -> alarm.heard.clear());
    confirmed.clear();
    keys.run();
    for (Alarm alarm : alarms) {
      if (alarm.heard.contains("ACKNOWLEDGED")) {
        assertThat(shown)
            .as("after %s", steps)
            .isEqualTo(alarm.cannotDraw ? "--------" : alarm.text);
        assertThat(alarm.owed).isTrue();
        alarm.owed = false;
        acknowledgements++;
      }
    }
    confirmed.forEach(value -> assertThat(shown).as("after %s", steps).isEqualTo(value.toString()));
  }
}
