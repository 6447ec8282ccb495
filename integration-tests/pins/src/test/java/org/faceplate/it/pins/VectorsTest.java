package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.faceplate.api.display.CustomGlyphs;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.GlassText;
import org.faceplate.panel.internal.Panel;
import org.faceplate.simulator.ModelGlass;
import org.faceplate.spi.model.ModelOutputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes from outside the project: a capture, working drivers and a datasheet's example. */
class VectorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"high", "low"})
  void theHeadUnitGetsTheBytesThatItsFactorySent(String idle) throws Exception {
    try (Rig rig = Rig.of("lc75853", Rig.example("panels/head-unit-7x7"), "clock.idle=" + idle)) {
      List<String> sent =
          rig.draw(
              picture ->
                  picture
                      .text("   87.9")
                      .text("channel", " 1")
                      .icon("FM", true)
                      .icon("CH", true)
                      .icon("BAND_101", true)
                      .icon("BAND_102", true));

      assertThat(sent)
          .containsExactly("00 00 00 D0 DD 02 00", "70 55 00 00 00 00 80", "06 04 0B 00 00 00 40");
      assertThat(GlassText.lines(rig.glass()))
          .startsWith("main: \"   87.9 \"", "channel: \" 1\"", "icons: BAND_101 BAND_102 CH FM");
      assertThat(
              rig.draw(picture -> picture.number(87.9).number("channel", 1, NumberStyle.NATURAL)))
          .isEmpty();
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void theHeadUnitsSleepAndItsPowerKeyAreAsCaptured() throws Exception {
    try (Rig rig = Rig.of("lc75853", Rig.example("panels/head-unit-7x7"))) {
      assertThat(rig.wire(() -> rig.can(Power.class).blank(true)))
          .containsExactly("00 00 00 00 00 00 10");
      assertThat(rig.wire(() -> rig.press("POWER", 20))).containsExactly("00 00 00 01");
      assertThat(rig.wire(() -> rig.can(Power.class).sleep()))
          .containsExactly("00 00 00 00 00 C0 10");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lc75854 | bias=1/3            | 164 | FF FF FF FF FF 0F 00 / FF FF FF FF FF 00 80 / FF FF FF FF FF 00 40 / FF FF FF FF FF 00 C0
          lc75854 | key.rows=5 bias=1/2 | 0   | 00 00 00 00 00 00 22 / 00 00 00 00 00 00 80 / 00 00 00 00 00 00 40 / 00 00 00 00 00 00 C0
          lc75857 | duty=1/3 key.rows=5 frame.divider=576 | 0 | 00 00 00 00 00 00 09 12 / 00 00 00 00 00 00 00 80 / 00 00 00 00 00 00 00 40
          lc75823 | bias=1/2            | 156 | FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF 0F
          lc75824 | bias=1/2            | 204 | FF FF FF FF FF FF 0F 08 / FF FF FF FF FF FF 0F 80 / FF FF FF FF FF FF 0F 40 / FF FF FF FF FF FF 00 C0
          """)
  void driverAndModelEachAgreeWithAVector(String chip, String options, int lit, String payloads)
      throws Exception {
    try (Rig driven = Rig.of(chip, options);
        Rig replayed = new Rig(chip, "")) {
      driven.can(RawSegments.class).show(Rig.range(1, lit));
      assertThat(String.join(" / ", driven.wholeFrame())).isEqualTo(payloads);

      replayed.send(driven.device.address(), payloads);
      ModelOutputs shown = replayed.board.shown(driven.device.address());
      // With 30 keys, the LC75854's last two pins scan keys and light nothing.
      assertThat(shown.litBits())
          .containsExactlyInAnyOrderElementsOf(Rig.range(1, lit == 164 ? 156 : lit));
      assertThat(shown.controls()).containsAllEntriesOf(Rig.options(options));
      assertThat(replayed.board.violations()).isEmpty();
    }
  }

  @Test
  void anotherProjectsDigitsReadBackOnItsPanel() throws Exception {
    String payloads =
        "00 00 00 00 60 06 05 / 42 43 40 17 42 00 80 / 06 25 18 27 54 00 40 / 00 00 77 42 07 00 C0";
    try (Rig driven = Rig.of("lc75854", Rig.example("panels/radio-8x14") + " key.rows=4 ports=3");
        Rig replayed = new Rig("lc75854", "")) {
      replayed.send(0x42, payloads);
      Glass glass = ModelGlass.of(replayed.board.shown(0x42), driven.device.panel());
      driven.can(RawSegments.class).show(Set.copyOf(glass.lit()));

      assertThat(String.join(" / ", driven.wholeFrame())).isEqualTo(payloads);
      assertThat(glass.text()).isEqualTo("12345678");
    }
  }

  @Test
  void theLc75817sWorkedExampleShowsTheDatasheetsTextAtEachStep() throws Exception {
    String dark = " ".repeat(12);
    String[][] steps = {
      {"80", dark},
      {
        "20 00 A1 / 53 / 41 / 4E / 59 / 4F / 20 / 4C / 53 / 49 / 20 / 4C / 43 / 37 / 35 / 38 / 31 /"
            + " 37 / 4E A0",
        dark
      },
      {"00 20", dark},
      {"FF 0F 41", " SANYO LSI L"},
      {"C1", "SANYO LSI LC"},
      {"C1", "ANYO LSI LC7"},
      {"C1", "NYO LSI LC75"},
      {"C1", "YO LSI LC758"},
      {"C1", "O LSI LC7581"},
      {"C1", " LSI LC75817"},
      {"C1", "LSI LC75817N"},
      {"00 00 48", dark},
      {"FF 0F 41", "LSI LC75817N"},
      {"00 20", " SANYO LSI L"}
    };
    try (Rig rig = new Rig("lc75817", "")) {
      for (String[] step : steps) {
        rig.send(0x42, step[0]);
        assertThat(ModelGlass.of(rig.board.shown(0x42), Panel.EMPTY).text())
            .as(step[0])
            .isEqualTo(step[1]);
      }
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void theLc75817sGlyphsAndRunsAreAsDerivedFromItsDatasheet() throws Exception {
    try (Rig rig = Rig.of("lc75817", "write.mode=increment")) {
      CustomGlyphs glyphs = rig.can(CustomGlyphs.class);
      glyphs.define('a', List.of("#...."));
      glyphs.define('b', List.of("#....", "#....", "#....", "#....", "#....", "#....", "#####"));
      glyphs.define('c', List.of("#####"));
      glyphs.define('d', List.of("#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####"));

      assertThat(rig.draw(picture -> picture.text("     AB")))
          .containsExactly("41 05 A1", "42 A0", "00 20");
      assertThat(rig.draw(picture -> picture.text("abcd AB")))
          .contains(
              "01 00 00 00 00 00 00 E0", "21 84 10 C2 07 00 01 E0", "3F C6 18 E3 07 00 03 E0");
      assertThat(rig.glass().fields().get(0).cells().get(1).dots())
          .startsWith("#....")
          .endsWith("#####");
    }
  }
}
