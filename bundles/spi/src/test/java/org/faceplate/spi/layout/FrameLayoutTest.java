package org.faceplate.spi.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameLayoutTest {
  private static final LayoutRules RULES = LayoutRules.of(10, "SC DR");

  @Test
  void aPayloadIsKnownByItsDirectionBitsAlone() throws Refusal {
    FrameLayout layout =
        FrameLayout.parse("l.txt", "# figure 1\nd1–d4 SC DR 0 0  # first\n\nD5-10, 0*1, 1", RULES);
    assertThat(layout.transfers())
        .extracting(BitNames::of)
        .containsExactly("D1-D4 SC DR", "D5-D10");
    assertThat(layout.find(new byte[] {0x7F})).hasValue(0);
    assertThat(layout.find(new byte[] {(byte) 0xC0})).hasValue(1);
    assertThat(layout.find(new byte[2])).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D1-D4 SC DR 0 0 / D5-D9 0 0 1     | l.txt: D10 missing
          D1-D4 SC 0 0 0 / D5-D10 0 1       | l.txt: DR missing
          D1-D5 SC DR 0 / D5-D10 0 1        | l.txt:2: D5 given twice, first on line 1
          D1-D4 SC DR SC 0 / D5-D10 0 1     | l.txt:1: SC given twice
          D1-D4 SC DR 0 0 / D5-D10 1        | l.txt:2: 7 bits are not whole bytes
          D1-D4 SC DR 0 0 / D5-D10 0 0      | l.txt:2: this transfer cannot be told from the one on line 1
          D1-D4 SC DR BU 0 / D5-D10 0 1     | l.txt:1: "BU" is not a bit of this chip
          D1-D10 SC DR D11-D14              | D11-D14 is not within D1-D10
          D1-D10 SC DR 0*9999               | more than 1024 bits
          """)
  void aFaultNamesItsLine(String lines, String fault) {
    assertThatThrownBy(() -> FrameLayout.parse("l.txt", lines.replace('/', '\n'), RULES))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.faults()).singleElement().asString().contains(fault));
  }
}
