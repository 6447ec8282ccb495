package org.faceplate.spi.chipfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipFileTest {
  /** A made-up chip, with a transfer that has no display bits and an output in a control bit. */
  private static final String TEXT =
      """
      address = 44H
      key.pins = S4
      key.request = 800 periods at 50 kHz (25-100)
      [layout static]
      pins = S4-S1
      D1-D4 0*3 1
      K0 SC BU L OC 0*11
      [key.rows: K0]
      6 = 0
      5 = 1
      [blank: SC]
      false = 0
      true = 1
      [sleep: BU]
      false = 0
      true = 1
      [output P7: L]
      false = 0
      true = 1
      [oscillator: OC]
      rc = 0
      external = 1 takes S2
      [vector: made up]
      options = key.rows=5
      lit = D2
      82
      01 00
      """;

  @Test
  void pinsOutputsAndOptionsFollowTheTables() throws Refusal {
    Chip chip = configure(ChipFile.parse("/etc/Tiny.chip", TEXT), Map.of("oscillator", "external"));

    assertThat(send(chip, new Frame(Set.of(new SegmentPosition(1, 1)), List.of(), Set.of(7))))
        .containsExactly("88", "18 00");
    assertThat(chip.pins().segments()).extracting(segment -> segment.pin()).containsExactly(3, 1);
    assertThat(chip.pins().otherUse(2)).get().asString().contains("oscillator = external");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "44H | 4 | 1: give the address",
        "key.pins | key.pin | 2: \"key.pin\" is not a key here",
        "800 periods | 800 | 3: give the time of a key scan",
        "static | 1/11 | 4: a layout needs a heading",
        "S4-S1 | S4-S1 S2 | 5: S2 is given twice",
        "0*3 1 | 0*2 1 | 6: 7 bits are not whole bytes",
        "L OC 0*11 | L 0*12 | 4: OC missing",
        "5 = 1 | 5 = 11 | 10: write one word",
        "5 = 1 | 7 = 1 | 8: each row of key.rows needs a number",
        "[sleep: BU] | [nap: BU] | 1: Faceplate must be able to switch the glass off",
        "[oscillator: OC] | [bus: OC] | 20: bus is a key of every device",
        "5 = 1 | 5 = 0 | 10: 5 has the same bits as 6",
        "true = 1 | true = 0 | 13: true has the same bits as false",
        "takes S2 | takes S9 | 20: external takes S9, which no layout has",
        "takes S2 | takes P9 | 20: external takes P9, which is no output",
        "key.pins = S4 | key.pins = S9 | 2: key.pins has S9, which no layout has",
        "key.pins = S4 | zero = OC | 2: OC is in the table oscillator",
        "key.rows=5 | key.rows=2 | 23: the vector's option key.rows cannot be",
        "lit = D2 | lit = D3 | 26: the tables give 84 here"
      })
  void aFaultComesWithItsLine(String right, String wrong, String fault) {
    assertThatThrownBy(() -> ChipFile.parse("t.chip", TEXT.replace(right, wrong)))
        .hasMessageContaining("t.chip:" + fault);
  }

  @Test
  void aSleepModeCannotHaveTheBitsOfAnAwakeChip() {
    String text = TEXT.replace("[sleep: BU]\nfalse = 0\ntrue = 1", "[wake.rows: BU]\n1 = 0\n6 = 1");

    assertThatThrownBy(() -> ChipFile.parse("t.chip", text))
        .hasMessageStartingWith("t.chip:14: the row 1 has only zeros");
  }

  @Test
  void anEndlessFileIsRefused() {
    assertThatThrownBy(() -> ChipFile.parse("t.chip", "0\n".repeat(500_000)))
        .hasMessageStartingWith("t.chip:1001: more than 1000 lines");
  }

  @Test
  void aDamagedFileIsRefusedWithALineOrElseWorks() {
    Random random = new Random(1);
    String[] words = TEXT.split("(?<=[ \\n\\[:=-])");
    int working = 0;
    for (int i = 0; i < 3000; i++) {
      String[] damaged = words.clone();
      for (int j = random.nextInt(3); j >= 0; j--) {
        damaged[random.nextInt(words.length)] =
            random.nextBoolean()
                ? words[random.nextInt(words.length)]
                : Character.toString(random.nextInt(128));
      }
      try {
        ChipFile file = ChipFile.parse("t.chip", String.join("", damaged));
        assertThat(send(configure(file, Map.of()), Frame.DARK)).isNotEmpty();
        ChipModel model = file.create(ChipSpec.plain("t"));
        model.powerOn(0);
        assertThat(model.shown().controls()).containsKey("duty");
        working++;
      } catch (Refusal e) {
        assertThat(e.faults()).allMatch(fault -> fault.matches("t\\.chip:[0-9]+: .+"));
      }
    }
    assertThat(working).isPositive();
  }

  private static Chip configure(ChipFile file, Map<String, String> options) {
    return file.configure(new Board(file.chips().get(0), new Settings(options)));
  }

  private static List<String> send(Chip chip, Frame frame) {
    ChipPort port = new ChipPort();
    chip.writer(List.of())
        .write(port, new ChipState(frame, false, false, OptionalInt.empty(), Set.of()), true);
    return port.payloads();
  }
}
