package org.faceplate.it.pins;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.api.keys.KeyEventType.CHORD;
import static org.faceplate.api.keys.KeyEventType.CLICK;
import static org.faceplate.api.keys.KeyEventType.DOUBLE_CLICK;
import static org.faceplate.api.keys.KeyEventType.LONG_PRESS;
import static org.faceplate.api.keys.KeyEventType.RELEASE;
import static org.faceplate.api.keys.KeyEventType.REPEAT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.faceplate.api.display.Power;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.faceplate.keys.KeyRule;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.time.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a closed contact to a listener. */
class KeysTest {
  @ParameterizedTest
  @ValueSource(strings = {"high", "low"})
  void aKeyHeldThroughTwentyUpdatesIsOnePressAndOneRelease(String idle) throws Exception {
    try (Rig rig = Rig.of("lc75853", Rig.example("panels/head-unit-7x7"), "clock.idle=" + idle)) {
      rig.hold("POWER");
      for (int i = 0; i < 20; i++) {
        int count = i * 111_111;
        rig.draw(picture -> picture.number(count));
        rig.pass(9);
      }
      assertThat(rig.strokes()).containsExactly("POWER PRESS");
      assertThat(rig.stack.keys.down("front")).containsExactly("POWER");

      rig.release("POWER");
      rig.pass(100);
      assertThat(rig.heard()).containsExactly("POWER PRESS", "POWER RELEASE", "POWER CLICK");
      assertThat(rig.events).extracting(KeyEvent::sequence).containsExactly(1L, 2L, 3L);
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"200,0,0,1", "750,3,0,1", "60000,595,1,0"})
  void holdsGiveTheirRepeatsAndExactlyOneRelease(
      long millis, int repeats, int longPresses, int clicks) throws Exception {
    for (int khz : List.of(25, 50, 100)) {
      try (Rig rig = Rig.of("lc75854", "", "oscillator.khz=" + khz)) {
        rig.press("KD1", millis);
        assertThat(rig.heard(REPEAT)).hasSize(repeats);
        assertThat(rig.heard(LONG_PRESS)).hasSize(longPresses);
        assertThat(rig.heard(RELEASE)).containsExactly("KD1 RELEASE");
        assertThat(rig.heard(CLICK)).hasSize(clicks);
      }
    }
  }

  @Test
  void twoQuickClicksOfOneKeyAreADoubleClick() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      Stream.of("KD1", "KD1", "KD1", "KD2", "KD1").forEach(key -> rig.press(key, 80));
      rig.pass(400);
      rig.press("KD1", 80);
      assertThat(rig.heard(CLICK, DOUBLE_CLICK))
          .containsExactly(
              "KD1 CLICK",
              "KD1 CLICK",
              "KD1 DOUBLE_CLICK",
              "KD1 CLICK",
              "KD2 CLICK",
              "KD1 CLICK",
              "KD1 CLICK");
    }
  }

  @Test
  void aChordComesOnceAndItsKeysNeitherRepeatNorClick() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rule(rig, "device=front chords=service: kd1 + kd7, KD2+KD3");
      rule(rig, "device=other chords=KD1+KD7");
      rig.hold("KD1");
      rig.pass(100);
      rig.press("KD7", 2000);
      rig.release("KD1");
      rig.pass(100);
      assertThat(rig.heard())
          .containsExactly("KD1 PRESS", "KD7 PRESS", "SERVICE CHORD", "KD7 RELEASE", "KD1 RELEASE");
      assertThat(rig.heard(CHORD)).hasSize(1);
    }
  }

  @Test
  void theMostSpecificRuleSetsEachTiming() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rule(rig, "device=front keys=KD2 repeat.ms=0");
      rule(rig, "device=front repeat.delay.ms=100");
      rule(rig, "repeat.delay.ms=900 repeat.ms=200 long.press.ms=300");
      rig.press("KD1", 600);
      rig.press("KD2", 600);
      assertThat(rig.heard(REPEAT, LONG_PRESS))
          .containsExactly(
              "KD1 REPEAT", "KD1 REPEAT", "KD1 LONG_PRESS", "KD1 REPEAT", "KD2 LONG_PRESS");
    }
  }

  @Test
  void aGhostIsNeverAnnouncedAndHidesNoRelease() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rig.hold("KD1", "KD2");
      rig.pass(100);
      assertThat(rig.wire(() -> rig.press("KD6", 100))).contains("63 00 00 00");
      assertThat(rig.stack.keys.down("front")).containsExactlyInAnyOrder("KD1", "KD2");

      rig.hold("KD6");
      rig.pass(100);
      rig.release("KD2");
      rig.pass(100);
      rig.release("KD1", "KD6");
      rig.pass(100);
      assertThat(rig.strokes())
          .containsExactly(
              "KD1 PRESS", "KD2 PRESS", "KD2 RELEASE", "KD6 PRESS", "KD1 RELEASE", "KD6 RELEASE");
    }
  }

  @Test
  void withDiodesAllFourCount() throws Exception {
    try (Rig rig = Rig.of("lc75854", "key.diodes=true", "key.diodes=true")) {
      rig.hold("KD1", "KD2", "KD6", "KD7");
      rig.pass(100);
      assertThat(rig.stack.keys.down("front"))
          .containsExactlyInAnyOrder("KD1", "KD2", "KD6", "KD7");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DO_STUCK_LOW,DO is stuck low,high",
    "DO_FLOATING,DO floats,high",
    "DO_STUCK_LOW,DO is stuck low,low",
    "DO_FLOATING,DO floats,low"
  })
  void aBrokenDataOutGivesAFaultAndNoEventAndNoBusyLoop(Fault fault, String reason, String idle)
      throws Exception {
    try (Rig rig = Rig.of("lc75854", "", "clock.idle=" + idle)) {
      rig.board.inject(fault);
      rig.pass(1000);
      for (int i = 0; i < 90; i++) {
        assertThat(rig.device.status().state()).isEqualTo(State.DEGRADED);
        assertThat(rig.device.status().reason()).startsWith(reason);
        rig.pass(100);
      }
      assertThat(rig.bus.reports().get(0).counters().get("reads")).isLessThan(110);
      assertThat(rig.heard()).isEmpty();

      rig.board.inject(Fault.NONE);
      rig.press("KD3", 200);
      assertThat(rig.device.status().state()).isEqualTo(State.ONLINE);
      assertThat(rig.strokes()).containsExactly("KD3 PRESS", "KD3 RELEASE");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DO_STUCK_LOW", "DO_FLOATING"})
  void aKeyThatIsHeldWhenDataOutBreaksIsReleasedAndNotPressedAgain(Fault fault) throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rig.hold("KD3");
      rig.pass(100);
      rig.board.inject(fault);
      rig.pass(3000);
      rig.board.inject(Fault.NONE);
      rig.pass(500);
      rig.release("KD3");
      rig.pass(200);
      rig.press("KD3", 100);
      assertThat(rig.strokes())
          .containsExactly("KD3 PRESS", "KD3 RELEASE cancelled", "KD3 PRESS", "KD3 RELEASE");
    }
  }

  @Test
  void aStuckKeyIsReleasedAndBecomesAFaultWhileOthersWork() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rule(rig, "stuck.ms=3000");
      rig.hold("KD1");
      rig.pass(3100);
      rig.press("KD9", 100);
      assertThat(rig.stack.keys.reports())
          .anyMatch(
              report ->
                  report.state() == State.DEGRADED
                      && report.reason().startsWith("key KD1 is stuck"));

      rig.release("KD1");
      rig.pass(100);
      assertThat(rig.stack.keys.reports()).allMatch(report -> report.state() == State.ONLINE);
      assertThat(rig.strokes())
          .containsExactly("KD1 PRESS", "KD1 RELEASE cancelled", "KD9 PRESS", "KD9 RELEASE");
    }
  }

  @ParameterizedTest
  @CsvSource({"NONE,17,17", "EDGES_LOST,217,27"})
  void aPressArrivesByEdgeOrWithinOnePollWhichThenQuickens(
      Fault fault, long millis, long nextMillis) throws Exception {
    for (int phase = 0; phase < 200; phase += 23) {
      try (Rig rig = Rig.of("lc75854", "")) {
        rig.board.inject(fault);
        rig.pass(phase);
        rig.hold("KD1");
        rig.pass(millis);
        assertThat(rig.strokes()).containsExactly("KD1 PRESS");

        rig.release("KD1");
        rig.pass(1000L + phase);
        rig.hold("KD2");
        rig.pass(nextMillis);
        assertThat(rig.strokes()).endsWith("KD2 PRESS");
      }
    }
  }

  @Test
  void onSlowLinesTheLastPictureWinsAndKeysAreStillRead() throws Exception {
    try (Rig rig = Rig.of("lc75854", Rig.example("demo/front"))) {
      rig.board.inject(Fault.SLOW_LINES);
      Worker app = rig.time.worker("app");
      for (int i = 1; i <= 100; i++) {
        int count = i * 111_111;
        app.task(false, () -> rig.display().update(picture -> picture.number(count)))
            .runIn(MILLISECONDS.toNanos(20L * i));
      }
      rig.press("UP", 1500);
      rig.pass(3000);

      assertThat(rig.glass().text()).isEqualTo("11111100");
      assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE");
    }
  }

  @Test
  void oldKeyDataIsThrownAwayAndAKeyThatIsAlreadyDownIsIgnored() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rig.device.stopDriver();
      rig.press("KD1", 100);
      rig.hold("KD2");
      rig.pass(50);
      rig.device.startDriver();
      rig.pass(2000);
      rig.press("KD3", 100);
      rig.release("KD2");
      rig.pass(100);
      rig.press("KD2", 100);
      assertThat(rig.strokes())
          .containsExactly("KD3 PRESS", "KD3 RELEASE", "KD2 PRESS", "KD2 RELEASE");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lc75854", "lc75857", "lc75806", "lc75817"})
  void aKeyThatSleepHidesIsCancelledAndNotPressedAgainAtTheWake(String chip) throws Exception {
    try (Rig rig = Rig.of(chip, "wake.rows=1")) {
      rig.hold("KD11");
      rig.pass(100);
      rig.can(Power.class).sleep();
      rig.pass(500);
      rig.can(Power.class).wake();
      rig.pass(1000);
      rig.release("KD11");
      rig.pass(100);
      rig.press("KD11", 100);
      assertThat(rig.heard())
          .containsExactly(
              "KD11 PRESS", "KD11 RELEASE cancelled", "KD11 PRESS", "KD11 RELEASE", "KD11 CLICK");
    }
  }

  @Test
  void onceDataOutIsKnownToBeNoisyRandomBitsInventNoKey() throws Exception {
    try (Rig rig = new Rig("lc75854", "")) {
      Random noise = new Random(1);

      rig.bus =
          rig.stack.bus(
              new BusTest.PinProbe() {

                @Override
                public boolean readDataOut() {
                  // The first read is all ones and leaves DO low, as no chip would.
                  return rig.time.nanos() < MILLISECONDS.toNanos(520)
                      ? selected
                      : noise.nextBoolean();
                }
              });
      rig.start("");
      rig.pass(60_000);
      assertThat(rig.heard()).isEmpty();
    }
  }

  @Test
  void aKeyHeldThroughABrownOutComesUpAndIsPressedAnewAtTheRefresh() throws Exception {
    try (Rig rig = Rig.of("lc75854", "refresh.ms=1000")) {
      rig.hold("KD1");
      rig.pass(100);
      rig.board.inject(Fault.BROWN_OUT);
      rig.pass(1000);
      assertThat(rig.strokes()).containsExactly("KD1 PRESS", "KD1 RELEASE", "KD1 PRESS");
    }
  }

  @Test
  void aLockReleasesWhatIsDownAndLetsNothingIn() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      rig.hold("KD1");
      rig.pass(100);
      rig.stack.keys.setLocked("front", true);
      rig.press("KD2", 100);
      rig.stack.keys.setLocked("front", false);
      rig.pass(1000);
      rig.release("KD1");
      rig.press("KD2", 100);
      assertThat(rig.heard())
          .containsExactly(
              "KD1 PRESS", "KD1 RELEASE cancelled", "KD2 PRESS", "KD2 RELEASE", "KD2 CLICK");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75854,swallow,1",
    "lc75854,deliver,2",
    "lc75857,swallow,1",
    "lc75806,swallow,1",
    "lc75817,swallow,1",
    "lc75817,deliver,2"
  })
  void anIdlePanelSleepsAndAKeyOnAWakingRowWakesIt(String chip, String wakeKey, int presses)
      throws Exception {
    try (Rig rig = Rig.of(chip, "sleep.after.ms=5000 wake.rows=1 wake.key=" + wakeKey)) {
      rig.pass(4700);
      assertThat(rig.glass().dark()).isEmpty();
      rig.pass(200);
      rig.press("KD25", 100);
      assertThat(rig.glass().dark()).isEqualTo("asleep");

      assertThat(rig.wire(() -> rig.press("KD26", 100)))
          .as("the sleep acknowledge bit")
          .startsWith("00 00 00 42");
      rig.pass(4000);
      rig.press("KD26", 100);
      rig.pass(4000);

      assertThat(rig.glass().dark()).isEmpty();
      assertThat(rig.heard(RELEASE)).hasSize(presses).containsOnly("KD26 RELEASE");
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75854,front,25,''",
    "lc75854,front,100,''",
    "lc75857,pump,19,duty=1/3",
    "lc75857,pump,76,duty=1/3",
    "lc75806,zone,10,oscillator=external",
    "lc75806,zone,76,''",
    "lc75817,matrix,150,''",
    "lc75817,matrix,600,''"
  })
  void tenThousandRandomPressesUnderTrafficArriveInOrder(
      String chip, String table, int khz, String options) throws Exception {
    Random random = new Random(khz);
    try (Rig rig =
        Rig.of(
            chip,
            "refresh.ms=2000 " + Rig.example("demo/" + table) + " " + options,
            "oscillator.khz=" + khz)) {
      Worker.Task[] traffic = new Worker.Task[1];
      traffic[0] =
          rig.time
              .worker("app")
              .task(
                  false,
                  () -> {
                    rig.display().update(picture -> picture.number(random.nextInt(100)));
                    traffic[0].runIn(random.nextInt(40_000_000));
                  });
      traffic[0].runIn(0);
      // A press must last a scan, and a release must last two of the slowest that the driver allows
      // for.
      int scanMillis = khz == 10 ? 62 : 33;
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < 10_000; i++) {
        String key = rig.device.panel().key(random.nextInt(1, 31)).name();
        rig.hold(key);
        rig.pass(scanMillis + (long) random.nextInt(40));
        rig.release(key);
        rig.pass(2L * scanMillis + 10 + random.nextInt(20));
        expected.addAll(List.of(key + " PRESS", key + " RELEASE"));
      }
      traffic[0].cancel();

      assertThat(rig.strokes().equals(expected))
          .as("none lost, none invented, all in order")
          .isTrue();
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  private static void rule(Rig rig, String options) throws Refusal {
    Settings settings = new Settings(Rig.options(options));
    rig.stack.keys.replaceRule(null, KeyRule.read(settings));
    settings.finish();
  }

  @ParameterizedTest
  @CsvSource({"lc75854", "lc75817"})
  void keysThatSleepHidesCloseNoGhostOnTheWakingRow(String chip) throws Exception {
    try (Rig rig = Rig.of(chip, "wake.rows=1 wake.key=deliver")) {
      rig.can(Power.class).sleep();
      rig.pass(100);
      rig.hold("KD1", "KD2");
      rig.pass(100);
      rig.press("KD26", 300);
      rig.release("KD1", "KD2");
      rig.pass(200);
      assertThat(rig.glass().dark()).isEmpty();
      assertThat(rig.heard()).isEmpty();

      rig.can(Power.class).sleep();
      rig.pass(100);
      rig.hold("KD26", "KD27");
      rig.pass(300);
      assertThat(rig.strokes()).containsExactly("KD26 PRESS", "KD27 PRESS");
    }
  }
}
