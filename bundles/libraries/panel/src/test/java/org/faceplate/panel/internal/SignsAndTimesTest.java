package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.TextStyle;
import org.faceplate.api.runtime.Glass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignsAndTimesTest {
  /** A minus, a half digit and three digits. */
  private static final String METER =
      """
      pin,COM1,COM2,COM3,COM4
      S6,1G,2B+2C,2DP,
      S7,3A,3F,3E,3D
      S8,3B,3G,3C,3DP
      S9,4A,4F,4E,4D
      S10,4B,4G,4C,4DP
      S11,5A,5F,5E,5D
      S12,5B,5G,5C,
      """;

  private static final String DIGITS_234 = "7:134 8:12 9:14 10:123 11:2 12:123";
  private static final String DIGITS_23_4 = "7:134 8:12 9:14 10:1234 11:2 12:123";
  private static final Panel CLOCK =
      Tables.clean(Tables.FOUR_DIGITS.replace("2DP", "2COL").replaceAll(".DP", ""));

  @Test
  void theFieldsOwnSignLeavesEveryDigitFree() {
    assertThat(Tables.warning(METER)).endsWith("1G,main:SIGN");
    for (String table : List.of(Tables.pasted(METER), METER.replace("1G", "main:SIGN"))) {
      Panel panel = Tables.clean(table);
      assertThat(Tables.number(panel, -23.4)).isEqualTo("6:1 " + DIGITS_23_4);
      assertThat(Tables.number(panel, -234)).isEqualTo("6:1 " + DIGITS_234);
      assertThat(Tables.number(panel, -1234)).isEqualTo("6:12 " + DIGITS_234);
      assertThat(Tables.number(panel, 234)).isEqualTo(DIGITS_234);
      assertThat(Tables.text(panel, "-23.4")).isEqualTo("6:1 " + DIGITS_23_4);
    }
  }

  @Test
  void theSignIsDarkForZeroAndForDashes() {
    Panel panel = Tables.clean(Tables.pasted(METER));
    assertThat(Tables.lit(panel, picture -> picture.number("main", -0.4, NumberStyle.decimals(0))))
        .isEqualTo("11:1234 12:13");
    assertThat(Tables.number(panel, -2345)).isEqualTo("8:2 10:2 12:2");
    assertThat(Tables.text(panel, "-2345")).isEqualTo("8:2 10:2 12:2");
  }

  @Test
  void aSignThatIsACharacterIsUsedPastTheHalfDigit() {
    Panel panel = Tables.parse(METER).panel();
    assertThat(Tables.number(panel, -23.4)).isEqualTo("6:1 " + DIGITS_23_4);
    assertThat(Tables.text(panel, "234")).isEqualTo(DIGITS_234);
  }

  @Test
  void aLabelNeverStandsBetweenTheSignAndItsNumber() {
    Panel panel = Tables.clean(Tables.FOUR_DIGITS + "S15,main:SIGN");
    NumberStyle labelled = NumberStyle.NATURAL.withLabel("L");
    assertThat(Tables.lit(panel, picture -> picture.number("main", -1, labelled)))
        .isEqualTo("7:234 12:2 14:13");
    assertThat(Tables.lit(panel, picture -> picture.number("main", -11, labelled)))
        .isEqualTo("12:13 14:13 15:1");
  }

  @Test
  void theSignIsReadBackAndDrawn() {
    Glass glass =
        Panels.glass(
            Tables.clean(Tables.pasted(METER)), 0, List.of(picture -> picture.text("-1234")));
    assertThat(glass.text()).isEqualTo("-1234");
    assertThat(GlassText.drawing(glass).get(3)).startsWith("|  -- ");
  }

  @ParameterizedTest
  @CsvSource({
    "9:05,LEFT",
    "9:05,CENTER",
    "9:05,RIGHT",
    "9:05,CLIPPED",
    "' 9:05',LEFT",
    "'9:05 ',LEFT"
  })
  void aTimeLinesUpWithTheColon(String time, TextStyle style) {
    assertThat(Tables.lit(CLOCK, picture -> picture.text("main", time, style)))
        .isEqualTo("9:124 10:1234 11:1234 12:13 13:124 14:23");
  }

  @Test
  void aDecimalInATextLinesUpWithTheOnlyPoint() {
    Panel panel = Tables.clean(Tables.FOUR_DIGITS.replaceAll("[124]DP", ""));
    assertThat(Tables.text(panel, "1.1")).isEqualTo("12:134 14:13");
  }
}
