package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.faceplate.api.display.DigitBlanking;
import org.faceplate.api.display.Power;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.simulator.Fault;
import org.faceplate.panel.internal.GlassText;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.transport.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is special about the LC75817. */
class DotMatrixTest {
  @Test
  void onlyChangedCellsAreWritten() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      rig.draw(picture -> picture.text("COUNT 17"));
      assertThat(rig.draw(picture -> picture.text("COUNT 18")))
          .containsExactly("38 07 A0", "00 20");
    }
  }

  @ParameterizedTest
  @CsvSource({"¥,5C", "β,11", "é,82", "ñ,9A", "ｱ,B1", "ﾟ,DF", "$,24"})
  void aCharacterOfTheRomIsSentAsItsCode(String character, String code) throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      assertThat(rig.draw(picture -> picture.text(character)))
          .containsExactly(code + " 00 A0", "00 20");
      assertThat(rig.glass().text().strip()).isEqualTo(character);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\", "~", "Ä", "ß", "→", "°"})
  void oneThatTheRomLacksOrMayLackIsDrawnIntoCgram(String character) throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      List<String> sent = rig.draw(picture -> picture.text(character));
      assertThat(sent).hasSize(3).endsWith("00 00 A0", "00 20");
      assertThat(sent.get(0)).endsWith(" 00 E0");
      assertThat(rig.glass().text().strip()).isEqualTo(character);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ｶﾞｽ", "ガス"})
  void aKanaKeepsItsVoicingMarkInEitherWidth(String text) throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      assertThat(rig.draw(picture -> picture.text(text)))
          .containsExactly("B6 00 A0", "DE 01 A0", "BD 02 A0", "00 20");
    }
  }

  @Test
  void latinTwinsComeFromTheRomAndLeaveCgramFree() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      assertThat(rig.draw(picture -> picture.text("НАСОС")))
          .containsExactly("48 00 A0", "41 01 A0", "43 02 A0", "4F 03 A0", "43 04 A0", "00 20");
    }
  }

  @Test
  void aTextWithMoreGlyphsThanCgramScrollsThroughItWhole() throws Exception {
    String text = "БГДЖЗИЙЛПУЦЧШЩЪЫЬЭЮЯΘΛΞΣΨ";
    try (Rig rig = Rig.of("lc75817", "scroll.ms=100")) {
      rig.draw(picture -> picture.text(text));
      rig.pass(250);
      for (int step = 0; step + 12 <= text.length(); step++) {
        assertThat(rig.glass().fields().get(0).cells())
            .extracting(Glass.Cell::dots)
            .isEqualTo(
                text.substring(step, step + 12)
                    .chars()
                    .mapToObj(c -> DotFont.rows(DotFont.glyph(c).orElseThrow(), 7))
                    .toList());
        rig.pass(100);
      }
    }
  }

  @Test
  void aControlCharacterIsNeverSentAsACode() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      assertThat(rig.draw(picture -> picture.text("\n\1\17"))).isEmpty();
    }
  }

  @Test
  void sixtyCharactersScrollByHardwareShiftAndStayInsideTheMemory() throws Exception {
    String text = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwx";
    try (Rig rig = Rig.of("lc75817", "scroll.ms=100")) {
      rig.draw(picture -> picture.text(text));
      rig.pass(250);
      for (int step = 0; step < 48; step++) {
        assertThat(rig.glass().text()).isEqualTo(text.substring(step, step + 12));
        assertThat(rig.wire(() -> rig.pass(100)))
            .containsExactly(
                String.format("%02X %02X A0", (int) text.charAt(step + 12), (step + 12) % 48),
                String.format("%02X 20", step),
                "C1");
      }
      assertThat(rig.glass().text()).isEqualTo(text.substring(48));
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void neitherARefreshNorASwapFlickers() throws Exception {
    String options = "refresh.ms=100 " + Rig.example("demo/matrix");
    try (Rig rig = Rig.of("lc75817", options)) {
      rig.draw(picture -> picture.text("ÜÖ€ß"));
      rig.draw(picture -> picture.text("Maß 5€ Öl").icon("HEAT", true).output("BACKLIGHT", true));
      rig.draw(picture -> picture.text(" Maß 5€ Öl"));
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");

      assertThat(rig.wire(() -> rig.pass(500))).contains("80", "FF 0F 43", "3F 90", "51");
      rig.swapDriver();
      rig.pass(500);

      assertThat(recording.get()).extracting(Glass::text).containsExactly(" Maß 5€ Öl  ");
    }
  }

  @Test
  void textWrittenInSleepIsKeptForTheWakeAndTheOldTextNeverShows() throws Exception {
    try (Rig rig = Rig.of("lc75817", "refresh.ms=100")) {
      rig.draw(picture -> picture.text("OLD"));
      rig.wire(rig.can(Power.class)::sleep);
      Supplier<List<Glass>> recording = rig.stack.bench.record("front");

      assertThat(rig.draw(picture -> picture.text("NEW").output("P2", true))).containsExactly("52");
      rig.pass(300);
      rig.board.inject(Fault.BROWN_OUT);
      assertThat(rig.wire(rig.can(Power.class)::wake)).startsWith("00 00 44");

      assertThat(recording.get())
          .extracting(glass -> glass.text().strip())
          .containsOnly("", "NEW")
          .endsWith("NEW");
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00 00 48",
        "41 00 A1 / 42",
        "1F 00 61 / 1F",
        "82 / C7 / C7 / 01 00 42 / 0A 11 / 5F",
        "2F 2B / FF 0F 43"
      })
  void itStartsFromWhateverACrashedHostLeft(String left) throws Exception {
    try (Rig rig = new Rig("lc75817", "")) {
      rig.send(0x42, left);
      rig.start(Rig.example("demo/matrix"));
      rig.draw(picture -> picture.text("FRESH").icon("HEAT", true));

      assertThat(GlassText.lines(rig.glass()))
          .containsExactly(
              "main: \"FRESH       \"", "icons: HEAT", "bars: level 0/8", "outputs:", "lit: D1");
      assertThat(rig.shown().controls())
          .containsEntry("matrix", "5x7")
          .containsEntry("drive", "1.00");
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void codesThatLookLikeTheEndOfARunAreWrittenSingly() throws Exception {
    try (Rig rig = Rig.of("lc75817", "write.mode=increment")) {
      assertThat(rig.draw(picture -> picture.text("ABC｢DE")))
          .containsExactly("41 00 A1", "42", "43 A0", "A2 03 A0", "44 04 A1", "45 A0", "00 20");
    }
  }

  @Test
  void aChipThatSaysItSleptUnaskedIsStartedAfresh() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {

      new Bus(rig.lines, rig.time)
          .claim("noise", Set.of(0x42))
          .closeAfter(wire -> Rig.write(wire, 0x42, "00 00 48"));
      rig.draw(picture -> picture.text("LOST"));

      rig.press("KD1", 100);

      assertThat(rig.glass().text()).startsWith("LOST");
    }
  }

  @Test
  void digitsAreBlankedOneByOne() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      rig.draw(picture -> picture.text("ABCDEFGHIJKL"));
      assertThat(rig.wire(() -> rig.can(DigitBlanking.class).hide(Set.of(0, 11))))
          .containsSubsequence("41 00 A0", "FE 07 41");
      assertThat(rig.glass().text()).isEqualTo(" BCDEFGHIJK ");
      assertThat(rig.device.device().sent().orElseThrow().text()).isEqualTo(" BCDEFGHIJK ");
    }
  }
}
