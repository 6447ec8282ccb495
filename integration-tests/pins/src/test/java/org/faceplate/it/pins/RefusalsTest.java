package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options and cells that a chip cannot serve are refused by name. */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lc75854 | bais=1/2        | bais is not a key here; use one of bias, blink.ms, bus, chip,
          lc75854 | bias=1/4        | bias cannot be "1/4"; use 1/3 or 1/2
          lc75854 | duty=1/3        | duty cannot be "1/3"; use 1/4
          lc75854 | ports=1         | ports cannot be "1"; use 0, 2, 3 or 4
          lc75854 | key.rows=3      | key.rows cannot be "3"; use 4, 5 or 6
          lc75854 | contrast=50     | contrast is not a key here
          lc75854 | wake.rows=3     | use 1, 2 or 6
          lc75854 | oscillator.khz=5 | from 25 to 100
          lc75854 | panel=none.csv  | which does not exist
          lc75850 | key.rows=5      | key.rows is not a key here
          lc75857 | frame.divider=512 | use 768, 576, 384, 288 or 192
          lc75806 | bias=1/2        | bias cannot be "1/2"; use 1/3
          lc75806 | command.start=80 | command.stop is missing
          lc75817 | matrix=5x10     | use 5x7, 5x8 or 5x9
          lc75817 | refresh.ms=1    | 0 to turn it off, or at least 10
          """)
  void anOption(String chip, String options, String message) {
    assertThatThrownBy(() -> Rig.setup(chip, options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lc75854 | ports=2     | pin,COM1;S2,LAMP      | :2: cell B2: S2 is the output P2 with ports = 2
          lc75854 | bias=1/3    | pin,COM1;S2,LAMP;pin,output;P1,LIGHT | S2 is the output P2
          lc75854 | ports=0     | pin,output;P1,LIGHT   | P1 is the segment pin S1 with ports = 0
          lc75854 | key.rows=6  | pin,COM1;S40,LAMP     | S40 is the key row KS1 with key.rows = 6; move the segment, or set key.rows = 5
          lc75854 | bias=1/3    | pin,COM1;S40,LAMP;pin,KI1;KS1,UP | :4: cell B4: KS1 is the segment pin S40
          lc75854 | bias=1/3    | pin,COM1;S42,LAMP     | the LC75854 has no pin S42; use S1 to S41
          lc75854 | bias=1/3    | pin,output;P5,LIGHT   | has no output P5
          lc75853 | bias=1/3    | pin,COM4;S5,LAMP      | has no COM4 at 1/3 duty
          lc75857 | duty=1/4    | pin,COM1;S39,LAMP     | S39 is COM4 at 1/4 duty
          lc75857 | standby.rows=1 | pin,KI1;KS5,UP     | leaves the key UP on KS5 unscanned
          lc75806 | duty=1/4    | pin,COM1;S74,LAMP     | S74 is COM4
          lc75806 | p9=clock    | pin,COM1;S77,LAMP     | S77 is P9 with p9 = clock
          lc75806 | p9=clock    | pin,output;P9,LIGHT   | has no output P9
          lc75850 | bias=1/3    | pin,KI1;KS6,UP        | the LC75850 has no keys
          lc75850 | bias=1/3    | pin,accessory;S1,LAMP | has no accessory segments
          lc75817 | matrix=5x9  | pin,accessory;S60,LAMP | S60 is COM10
          lc75817 | matrix=5x7  | pin,COM1;S1,LAMP      | head the table pin,accessory
          lc75817 | matrix=5x7  | glyph,shape;7,A+B     | give glyphs as rows of dots
          """)
  void aCell(String chip, String options, String rows, String message) {
    assertThatThrownBy(
            () -> Rig.setup(chip, options + " panel=" + Rig.file(rows.replace(';', '\n'))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void faultsOfOptionsTableAndPinsComeAtOnce() {
    assertThatThrownBy(
            () ->
                Rig.setup(
                    "lc75854",
                    "bias=2 colour=red panel=" + Rig.file("pin,COM1\nS5,1A\nS6,1A\nS99,LAMP")))
        .isInstanceOfSatisfying(Refusal.class, refusal -> assertThat(refusal.faults()).hasSize(4));
  }
}
