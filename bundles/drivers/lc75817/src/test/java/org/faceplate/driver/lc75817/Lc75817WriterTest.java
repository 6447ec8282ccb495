package org.faceplate.driver.lc75817;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;

/** The bytes are those of the datasheet's instruction table and of JIS X 0201. */
class Lc75817WriterTest {
  private static Chip chip(Map<String, String> settings) {
    return new Lc75817Driver().configure(new Board("lc75817", new Settings(settings)));
  }

  private static List<String> write(ChipWriter writer, List<Glyph> row, boolean everything) {
    ChipPort port = new ChipPort();
    writer.write(
        port,
        new ChipState(
            new Frame(Set.of(), row, Set.of()), false, false, OptionalInt.empty(), Set.of()),
        everything);
    return port.payloads();
  }

  private static ChipWriter started(Map<String, String> settings) {
    ChipWriter writer = chip(settings).writer(List.of());
    write(writer, List.of(), true);
    return writer;
  }

  /** Returns characters whose dots are made up, and differ for each. */
  private static List<Glyph> row(String text) {
    return text.codePoints().mapToObj(c -> new Glyph(c, c, false)).toList();
  }

  @Test
  void itStartsDarkAndShowsNothingBeforeTheCharactersAreWritten() {
    assertThat(write(chip(Map.of()).writer(List.of()), row("A"), true))
        .containsSubsequence("00 00 44", "80", "41 00 A0", "20 0B A0", "FF 0F 41");
  }

  @Test
  void aKanaAndItsVoicingMarkComeFromTheRom() {
    assertThat(write(started(Map.of()), row("ｶﾞｽ"), false))
        .containsExactly("B6 00 A0", "DE 01 A0", "BD 02 A0", "00 20");
  }

  @Test
  void aDrawingGoesToCgramOnceHoweverOftenItIsShown() {
    ChipWriter writer = started(Map.of());
    Glyph own = new Glyph('Ж', 0x0102030405L, false);
    assertThat(write(writer, List.of(own, own), false))
        .containsExactly("05 04 03 02 01 00 00 E0", "00 00 A0", "00 01 A0", "00 20");
    assertThat(write(writer, List.of(own, own, own), false)).containsExactly("00 02 A0", "00 20");
  }

  @Test
  void cgramHoldsAWholeRowEvenWithoutARom() {
    Matrix matrix = chip(Map.of("rom", "none")).pins().matrix().orElseThrow();
    assertThat(matrix.glyphSlots()).isEqualTo(16).isGreaterThanOrEqualTo(matrix.characters());
    assertThat(write(started(Map.of("rom", "none")), row("ABCDEFGHIJKL"), false))
        .filteredOn(payload -> payload.endsWith("E0"))
        .extracting(payload -> payload.substring(18))
        .hasSize(12)
        .doesNotHaveDuplicates();
  }
}
