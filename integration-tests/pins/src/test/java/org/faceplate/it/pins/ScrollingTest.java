package org.faceplate.it.pins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.runtime.Glass;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text is seen to its end, and what blinks goes on blinking, however often it changes. */
class ScrollingTest {
  private static final int STEP_MS = 350;

  @ParameterizedTest
  @CsvSource({"4,12340", "4,11111", "6,1234560"})
  void aCountingTextShowsItsEndAndNeverRestsCut(int digits, int first) throws Refusal {
    try (Rig rig = Rig.of("lc75854", Tables.digits(digits, true, 0, ""))) {
      Set<String> seen = new HashSet<>();
      String last = "";
      int resting = 0;
      for (int millis = 0; millis < 9000; millis += 50) {
        String text = String.valueOf(first + (first == 11111 ? 0 : millis / 1000));
        rig.draw(picture -> picture.text(text));
        resting = rig.glass().text().equals(last) ? resting + 50 : 0;
        last = rig.glass().text();
        seen.add(last.equals(text.substring(2) + " ") ? "end" : last);
        assertThat(resting).isLessThanOrEqualTo(first == 11111 ? 2 * STEP_MS : STEP_MS);
        rig.pass(50);
      }
      assertThat(seen).contains("end");
    }
  }

  @Test
  void aClockOnSixDigitsShowsItsSeconds() throws Refusal {
    try (Rig rig = Rig.of("lc75854", Tables.digits(6, true, 0, ""))) {
      rig.add(
          picture -> picture.text("12:34:" + (50 + rig.time.wall().getEpochSecond())),
          "redraw.ms=250");
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");
      rig.pass(9000);
      assertThat(recording.get())
          .extracting(Glass::text)
          .filteredOn(text -> text.matches(".*5[0-9]"))
          .hasSizeGreaterThan(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"50", "400", "500", "1000"})
  void aBlinkingNumberThatKeepsChangingBlinks(int everyMillis) throws Refusal {
    try (Rig rig = Rig.of("lc75854", Tables.digits(4, true, 0, ""))) {
      int dark = 0;
      for (int millis = 0; millis < 10_000; millis += 50) {
        int value = millis / everyMillis;
        rig.draw(picture -> picture.number(value).blink(Picture.MAIN, true));
        dark += rig.text().isEmpty() ? 50 : 0;
        rig.pass(50);
      }
      assertThat(dark).isBetween(3000, 6000);
    }
  }

  /** Each screen's texts end in its own digit, which occurs nowhere else. */
  @ParameterizedTest
  @MethodSource("seeds")
  void anyTextIsSeenToItsEndHoweverItChangesOrTakesTurns(int seed) throws Refusal {
    Random random = new Random(seed);
    try (Rig rig =
        Rig.of(
            "lc75854",
            Tables.digits(4 + random.nextInt(5), true, 0, "") + " scroll.ms=100 blink.ms=200")) {
      rig.stack.screens.start(Duration.ofMillis(100 + random.nextInt(1500)));
      boolean blinks = random.nextBoolean();
      List<TestScreen> screens = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        screens.add(
            new TestScreen("") {
              @Override
              public void draw(Picture picture) {
                picture.text(text).blink(Picture.MAIN, blinks);
              }
            });
      }
      screens.forEach(screen -> rig.add(screen, "priority=NORMAL"));
      TestScreen notice = rig.add(new TestScreen("HI"), "priority=NOTICE duration.ms=200");
      int every = 20 + random.nextInt(1000);
      boolean interrupted = random.nextBoolean();
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");
      for (int millis = 0; millis < 30_000; millis += every) {
        for (TestScreen screen : screens) {
          StringBuilder text = new StringBuilder();
          random.ints(9 + random.nextInt(16), 0, 8).forEach(i -> text.append("ACEFHLP ".charAt(i)));
          screen.text = text.toString() + (screens.indexOf(screen) + 2);
          screen.handle.update();
        }
        if (interrupted && millis % 1000 < every) {
          notice.handle.show();
        }
        rig.pass(Math.max(every, interrupted && millis % 1000 < every ? 500 : 0));
      }
      String all = recording.get().stream().map(Glass::text).collect(joining());
      screens.forEach(
          screen -> assertThat(all).contains(String.valueOf(screens.indexOf(screen) + 2)));
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }
}
