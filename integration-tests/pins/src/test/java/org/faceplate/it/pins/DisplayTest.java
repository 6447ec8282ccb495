package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faceplate.api.display.Contrast;
import org.faceplate.api.display.CustomGlyphs;
import org.faceplate.api.display.DisplayUnavailableException;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.faceplate.testkit.internal.StackDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.promise.Promise;

/** What a Display promises, seen at the pins. */
class DisplayTest {
  private static final String FRONT = Rig.example("demo/front");

  @Test
  void onlyChangedTransfersAreSentAndUpdatesCoalesce() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      assertThat(rig.draw(picture -> picture.text("1"))).hasSize(1);
      assertThat(rig.draw(picture -> picture.text("1"))).isEmpty();

      List<Promise<Void>> promises = new ArrayList<>();
      List<String> sent =
          rig.wire(
              () ->
                  IntStream.range(0, 100)
                      .forEach(
                          i ->
                              promises.add(
                                  rig.display()
                                      .update(picture -> picture.text(String.valueOf(i % 10))))));

      assertThat(sent).hasSize(1);
      assertThat(promises).allMatch(Promise::isDone);
      assertThat(rig.glass().text()).isEqualTo("9       ");
    }
  }

  @Test
  void aPromiseWaitsForTheWireAndAnUpdateDoesNot() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      long before = rig.time.nanos();
      Promise<Void> promise = rig.display().update(picture -> picture.text("HELLO"));
      assertThat(promise.isDone()).isFalse();
      assertThat(rig.time.nanos()).isEqualTo(before);

      rig.time.settle();
      assertThat(promise.getFailure()).isNull();
    }
  }

  @Test
  void anUpdateThatThrowsChangesNothing() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      assertThatThrownBy(
              () -> rig.display().update(picture -> picture.text("HALF").icon("HAET", true)))
          .hasMessage("the panel has no icon \"HAET\"; use ALARM or HEAT");
      assertThat(rig.wire(rig.display()::refresh)).hasSize(4);
      assertThat(rig.glass().lit()).isEmpty();
    }
  }

  @Test
  void capabilitiesAreThoseOfTheChip() throws Exception {
    try (Rig segments = Rig.of("lc75854", "");
        Rig contrast = Rig.of("lc75806", "")) {
      assertThat(segments.display().capability(Contrast.class)).isEmpty();
      assertThat(segments.display().capability(CustomGlyphs.class)).isEmpty();
      contrast.can(Contrast.class).set(0);
      assertThat(contrast.shown().controls()).containsEntry("drive", "0.70");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75850,inh=true",
    "lc75824,inh=true",
    "lc75854,inh=false",
    "lc75857,inh=false",
    "lc75806,res=true",
    "lc75806,res=false",
    "lc75817,inh=true",
    "lc75817,inh=false"
  })
  void nothingIsLitBeforeTheFirstPictureThoughMemoryIsFullOfOnes(String chip, String lines)
      throws Exception {
    try (Rig rig = new Rig(chip, lines)) {
      rig.start("");
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");
      rig.pass(1000);

      assertThat(recording.get())
          .allMatch(
              glass ->
                  glass.lit().isEmpty()
                      && glass.text().isBlank()
                      && !glass.outputs().containsValue(true))
          .last()
          .matches(glass -> glass.dark().isEmpty());
    }
  }

  @Test
  void withoutInhAnLc75850ShowsItsGarbage() throws Exception {
    try (Rig rig = new Rig("lc75850", "")) {
      assertThat(rig.board.shown(0x41).litBits()).hasSize(156);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75854,front,BROWN_OUT",
    "lc75854,front,CORRUPT",
    "lc75806,zone,BROWN_OUT",
    "lc75817,matrix,BROWN_OUT",
    "lc75817,matrix,CORRUPT"
  })
  void theRefreshBringsTextAndKeysBack(String chip, String table, Fault fault) throws Exception {
    try (Rig rig = Rig.of(chip, "refresh.ms=1000 " + Rig.example("demo/" + table))) {
      rig.draw(picture -> picture.text("21.5°C").icon("HEAT", true).output("BACKLIGHT", true));
      Glass before = rig.glass();

      rig.board.inject(fault);
      assertThat(rig.glass()).isNotEqualTo(before);
      rig.pass(1000);
      rig.press("UP", 100);

      assertThat(rig.glass()).isEqualTo(before);
      assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE");
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75854,front", "lc75817,matrix"})
  void linesThatThrowMakeItOfflineUntilTheyRecover(String chip, String table) throws Exception {
    try (Rig rig = Rig.of(chip, Rig.example("demo/" + table))) {
      rig.hold("UP");
      rig.pass(100);
      rig.board.inject(Fault.LINES_THROW);
      Promise<Void> failed = rig.display().update(picture -> picture.text("LATER"));
      rig.pass(2000);

      assertThat(failed.getFailure()).isInstanceOf(DisplayUnavailableException.class);
      assertThat(rig.device.status().state()).isEqualTo(State.OFFLINE);
      assertThat(rig.device.status().reason()).contains("the lines fail: simulated fault");
      assertThat(rig.bus.reports().get(0).state()).isEqualTo(State.OFFLINE);
      assertThat(rig.bus.reports().get(0).counters().get("failures")).isLessThan(12);

      rig.board.inject(Fault.NONE);
      rig.pass(500);
      assertThat(rig.device.status().state()).isEqualTo(State.ONLINE);
      assertThat(rig.glass().text()).startsWith("LATER");
      assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE cancelled");
    }
  }

  @Test
  void withoutAHandoverTheFirstWriteWaitsForContentOrItsGrace() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      rig.draw(picture -> picture.text("OLD"));
      rig.stack.remove(rig.device, false);
      rig.start(FRONT);

      assertThat(rig.wire(() -> rig.pass(450))).isEmpty();
      assertThat(rig.glass().text()).startsWith("OLD");
      rig.pass(100);
      assertThat(rig.glass().lit()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"blank,'',false", "keep,LAST,true"})
  void aStopIsVisibleUnlessItOptsOut(String onStop, String text, boolean backlight)
      throws Exception {
    for (String[] chip : new String[][] {{"lc75854", "front"}, {"lc75817", "matrix"}}) {
      try (Rig rig = Rig.of(chip[0], "on.stop=" + onStop + " " + Rig.example("demo/" + chip[1]))) {
        rig.draw(picture -> picture.text("LAST").output("BACKLIGHT", true));
        rig.stack.remove(rig.device, true);

        assertThat(rig.draw(picture -> picture.text("STALE"))).isEmpty();
        assertThat(rig.glass().text().strip()).isEqualTo(text);
        assertThat(rig.glass().outputs()).containsEntry("BACKLIGHT", backlight);
      }
    }
  }

  @Test
  void scrollingAndBlinkingRunWithoutTheAppAndThroughASwap() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      rig.draw(picture -> picture.text("ABCDEFGHIJ"));
      rig.pass(1100);
      assertThat(rig.glass().text()).isEqualTo("BCDEFGHI");
      rig.swapDriver();
      rig.draw(picture -> picture.clear().text("ABCDEFGHIJ"));
      rig.pass(350);
      assertThat(rig.glass().text()).isEqualTo("CDEFGHIJ");

      rig.draw(
          picture -> picture.text("1234").blink("main", 1, 3).blinkIcon("HEAT").bar("level", 50));
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");
      rig.pass(2000);
      List<Glass> seen = recording.get();
      assertThat(seen).extracting(Glass::text).contains("1234    ", "1  4    ");
      assertThat(seen).extracting(glass -> glass.icons().get("HEAT")).contains(true, false);
      assertThat(seen)
          .allMatch(
              glass ->
                  glass
                      .bars()
                      .get("level")
                      .equals(List.of(true, true, true, true, false, false, false, false)));
    }
  }

  @Test
  void aLampTestLeavesOutputsAloneAndGivesThePictureBack() throws Exception {
    try (Rig rig = Rig.of("lc75854", FRONT)) {
      rig.can(RawSegments.class).lampTest();
      rig.draw(picture -> picture.text("UNDER"));
      assertThat(rig.glass().lit()).containsExactlyInAnyOrderElementsOf(Rig.range(9, 156));
      assertThat(rig.glass().outputs()).doesNotContainValue(true);

      rig.time.advance(Duration.ofMinutes(10));
      assertThat(rig.glass().text()).isEqualTo("UNDER   ");
    }
  }

  @Test
  void aRawBitDrivesAnOutputOnlyIfItWasOneWhenAskedFor() throws Exception {
    try (Rig rig = Rig.of("lc75854", "ports=2")) {
      rig.can(RawSegments.class).show(Set.of(1, 9));
      assertThat(rig.glass().outputs())
          .isEqualTo(Map.of("P1", true, "P2", false))
          .isEqualTo(rig.device.device().sent().orElseThrow().outputs());

      rig.device.configure(Rig.setup("lc75854", "ports=3"));
      assertThat(rig.shown().frame().highPorts()).containsExactly(1);
    }
  }

  @Test
  void anLc75850AndAnLc75854ShareABus() throws Exception {
    try (Rig rig = new Rig("lc75854,lc75850", "")) {
      rig.device = rig.stack.device(Rig.setup("lc75854", FRONT), rig.bus);
      StackDevice meter =
          rig.stack.device(
              Rig.setup("lc75850", "name=meter " + Rig.example("demo/meter")), rig.bus);
      rig.draw(picture -> picture.text("FRONT"));
      rig.pass(100);
      rig.hold("UP");
      for (int i = 1; i <= 50; i++) {
        int count = i;
        meter.display().update(picture -> picture.number(count));
        rig.pass(3);
      }
      rig.release("UP");
      rig.pass(100);

      assertThat(rig.glass().text()).isEqualTo("FRONT   ");
      assertThat(rig.stack.bench.glass("meter").text()).isEqualTo("    50");
      assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE");
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75854,front", "lc75817,matrix"})
  void aBacklightGoesOutWithTheGlassAndComesBack(String chip, String table) throws Exception {
    String panel = Rig.example("demo/" + table);
    try (Rig sleepy = Rig.of(chip, panel + " sleep.outputs=backlight sleep.after.ms=1000")) {
      Set<String> outputs = sleepy.display().face().outputs();
      sleepy.draw(picture -> outputs.forEach(name -> picture.output(name, true)));
      sleepy.pass(1500);
      assertThat(sleepy.glass().outputs())
          .allSatisfy((name, on) -> assertThat(on).isEqualTo(!name.equals("BACKLIGHT")));
      sleepy.press("UP", 100);
      assertThat(sleepy.glass().outputs()).containsEntry("BACKLIGHT", true);
    }
    assertThatThrownBy(() -> Rig.setup(chip, panel + " sleep.outputs=LAMP"))
        .hasMessageContaining("sleep.outputs")
        .hasMessageContaining("BACKLIGHT");
  }
}
