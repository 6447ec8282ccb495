package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only a good value is shown, and no number is ever cut. */
class PagesTest extends OnRig {
  @ParameterizedTest
  @CsvSource({"MATRIX, TEMP ----", "FOURTEEN, TEMP ---", "FOUR_DIGITS, ----"})
  void aValueThatIsNotGoodShowsDashesInItsOwnPlace(Glasses glass, String dashes) {
    Panel front = rig.example(glass);
    rig.machine.holding(1, 0x7FFF);
    front.shows(dashes);
    assertThat(front.during(9000, Panel::text))
        .noneMatch(text -> text.contains("21") || text.contains("32"));
  }

  @Test
  void theRestOfAPageLivesOn() {
    Panel front = rig.example(Glasses.MATRIX).press("UP");
    rig.machine.spoil("input 12");
    assertThat(front.text()).isEqualTo("AUTO --");
    rig.machine.holding(6, 2);
    assertThat(front.text()).isEqualTo("HAND --");
    rig.machine.holding(6, 7);
    assertThat(front.text()).isEqualTo("7 --");
  }

  @Test
  void aStaleValueIsNotShown() {
    Panel front =
        running(
            Glasses.MATRIX,
            "  v: {from: site, topic: site/weather, stale: 5s}",
            "pages: [{label: V, show: v}]");
    assertThat(front.text()).isEqualTo("V -3.4");
    rig.pass(6000);
    assertThat(front.text()).isEqualTo("V ----");
  }

  @Test
  void aTagWhoseServiceHasGoneIsNotGood() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.machine.holding(1, 550);
    List<Tag> gone =
        Stream.of("temp", "flame").map(name -> rig.tags.tag(name).orElseThrow()).toList();
    gone.forEach(tag -> rig.operator.machine().remove(tag.info().name(), tag));
    assertThat(front.text()).isEqualTo("TEMP ----");
    assertThat(front.bar()).isZero();
    assertThat(front.icon("HEAT")).isEqualTo("blinking");

    gone.forEach(tag -> rig.operator.machine().add(tag.info().name(), tag));
    rig.machine.holding(1, 560);
    assertThat(front.text()).isEqualTo("TEMP 56.0°C");
    assertThat(front.bar()).isEqualTo(2);
  }

  @Test
  void theStatusSaysWhenNoTagOfAFileRuns() {
    rig.example(Glasses.MATRIX);
    assertThat(rig.operator.reports()).isEmpty();
    rig.tags.close();
    assertThat(rig.operator.reports())
        .singleElement()
        .satisfies(report -> assertThat(report.reason()).contains("org.faceplate.tags"));
  }

  @Test
  void onATagThatIsNotGoodAnIconBlinksABarIsEmptyAndAnOutputIsOff() {
    Panel front =
        running(
            Glasses.FOURTEEN,
            "",
            """
            icons: {heat: not pump}
            outputs: {backlight: not pump}
            bars: {LEVEL: {tag: temp, range: -20..22}}
            """);
    rig.machine.set("holding 11 bit 0", false);
    assertThat(List.of(front.icon("HEAT"), front.output("BACKLIGHT"), front.bar()))
        .containsExactly("on", true, 4L);
    rig.machine.spoil("holding 11 bit 0");
    rig.machine.spoil("holding 1");
    assertThat(List.of(front.icon("HEAT"), front.output("BACKLIGHT"), front.bar()))
        .containsExactly("blinking", false, 0L);
  }

  @Test
  void indicatorsLiveOnInTheMenuAndUnderAnAlarm() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER");
    rig.machine.set("discrete 3", false);
    assertThat(front.icon("HEAT")).isEqualTo("off");
    rig.raise("leak", "LEAK", AlarmPriority.LOW);
    rig.machine.set("discrete 3", true);
    assertThat(front.icon("HEAT")).isEqualTo("on");
    assertThat(front.text()).isEqualTo("LEAK");
  }

  @ParameterizedTest
  @CsvSource({
    "12.34, 12.3",
    "123.45, 123.5",
    "1234.5, 1235",
    "-999.4, -999",
    "12345.6, ----",
    "-1000, ----"
  })
  void aNumberInATextIsRoundedOrDashesButNeverCut(BigDecimal value, String shown) {
    rig.machine.set("v", value);
    Panel front =
        running(
            Glasses.FOUR_DIGITS, "  v: {from: cell, at: v}", "pages: [{text: 'HELP {v:1}bAr'}]");
    assertThat(Set.copyOf(front.during(9000, Panel::text)))
        .containsExactlyInAnyOrder("HELP", shown, "bAr");
  }

  @Test
  void aLabelWithNoRoomIsShownFirstAndAgainNowAndThen() {
    Panel front =
        running(
            Glasses.FOUR_DIGITS,
            "",
            "pages: [{label: HEAP, show: temp}, {label: FLUE, show: outside}]");
    front.press("DOWN");
    assertThat(front.during(10_000, Panel::text)).containsExactly("FLUE", "-3.4", "FLUE", "-3.4");
  }

  @Test
  void theOnlyPageShowsItsLabelOnce() {
    Panel front = running(Glasses.FOUR_DIGITS, "", "pages: [{label: HEAP, show: temp}]");
    front.shows("21.5");
    assertThat(front.during(20_000, Panel::text)).containsExactly("21.5");
  }

  @Test
  void aSecondFieldTakesTheLabelUnlessThePageFillsIt() {
    Panel front =
        running(
            Glasses.LABELLED,
            "",
            "pages: [{label: TEMP, show: temp}, {show: temp, fields: {label: '{mode}'}}]");
    assertThat(List.of(front.glass().text("label"), front.text())).containsExactly("TEMP", "21.5");
    assertThat(front.press("DOWN").glass().text("label")).isEqualTo("AUTO");
  }

  @Test
  void flagsTextsBracesAndWordsAreShownAsWritten() {
    rig.machine.set("job", "A$1\\{x}");
    Panel front =
        running(
            Glasses.MATRIX,
            "  job: {from: cell, at: job, type: text}",
            "words: {ON: EIN}\npages: [{text: '{{$1 {pump}}}'}, {text: '{job}'}]");
    assertThat(front.text()).isEqualTo("{$1 EIN}");
    assertThat(front.press("DOWN").text()).startsWith("A$1").endsWith("{x}");
    rig.machine.set("job", "LONG ".repeat(50));
    assertThat(front.text()).startsWith("LONG LONG");
  }

  @Test
  void aJavaAppTakesTurnsWithThePages() {
    Panel front = rig.example(Glasses.MATRIX);
    Screen app = picture -> picture.text("APP");
    rig.stack.screens.put(app, app, Map.of());
    assertThat(front.during(12_000, Panel::text)).containsSubsequence("APP", "TEMP 21.5°C", "APP");
  }

  @Test
  void aFileWithoutPagesLeavesTheGlassToApps() {
    Panel front = running(Glasses.MATRIX, "", "menu: [{label: SET, edit: setpoint}]");
    assertThat(front.text()).isEqualTo("MENU");
    Screen app = picture -> picture.text("APP");
    rig.stack.screens.put(app, app, Map.of());
    assertThat(front.during(12_000, Panel::text)).containsExactly("APP");
  }

  @Test
  void eachPanelHasItsOwnPlace() {
    Panel front = rig.panel("front", Glasses.MATRIX, Glasses.KEYS);
    Panel back = rig.panel("back", Glasses.FOURTEEN, Glasses.KNOB);
    rig.run(edited("panel: front ", "panel: [front, back] "));
    front.press("DOWN");
    back.press("ENTER DOWN DOWN");
    assertThat(List.of(front.text(), back.text())).containsExactly("OUT -3°C", "ALARMS");
  }

  @Test
  void theStatusNamesWhatIsMissingAndTheRestRuns() {
    rig.run(edited("{HEAT: flame", "{HEET: flame"));
    assertThat(rig.operator.reports())
        .singleElement()
        .satisfies(report -> assertThat(report.name()).isEqualTo("boiler.hmi.yaml"))
        .satisfies(report -> assertThat(report.code()).isEqualTo(ReasonCode.UNKNOWN_NAME))
        .satisfies(
            report ->
                assertThat(report.reason()).contains("the device front, which is not running"));

    rig.panel("front", Glasses.MATRIX, Glasses.KEYS).shows("TEMP 21.5°C");
    assertThat(rig.operator.reports().get(0).reason())
        .isEqualTo("the table of front has no icon HEET; add it there, or use ALARM or HEAT");
  }
}
