package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.faceplate.panel.internal.table.PanelTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up tables whose names lead to a wrong reading, or to a warning with the wrong rows. */
class MisreadTablesTest {
  /** 21.5 on {@link Tables#FOUR_DIGITS}. */
  private static final String TWENTY_ONE_FIVE = "9:134 10:12 12:134 13:124 14:23";

  /** Returns four digits with other cells in the places of their points. */
  private static String withPoints(String names) {
    String[] name = names.split(",", -1);
    return Tables.FOUR_DIGITS
        .replace("1DP", name[0])
        .replace("2DP", name[1])
        .replace("3DP", name[2])
        .replace("4DP", name[3]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DP0,DP1,DP2,",
        "P0,P1,P2,P3",
        "DP3,DP2,DP1,",
        "P6,P3,P2,P1",
        "DP,DP,DP,DP",
        ".,.,.,",
        "H1,H2,H3,H4",
        "B4,B5,B6,B9",
        "小数点1,小数点2,小数点3,"
      })
  void pointsAreFoundByTheirPinsWhereTheirNamesMislead(String names) {
    String table = withPoints(names);
    Tables.warning(table);
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.number(panel, 21.5)).isEqualTo(TWENTY_ONE_FIVE);
    assertThat(Tables.text(panel, "1.1.1.")).isEqualTo("8:134 10:134 12:134");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUMP,FAN,T1,T2", ",DP1,DP2,DP3", "T1,T2,DP3,T4", "CO2,NO2,SO2,"})
  void iconsInThePlacesOfPointsAndPointsOnTheNextPinAreClean(String names) {
    Tables.clean(withPoints(names));
  }

  @Test
  void theOtherRowOfAWarningAboutPointsEndsIt() {
    Tables.clean(withPoints("DP0,DP1,DP2,") + "name,means\nDP0,icon:DP0");
    Tables.clean(withPoints("DP3,DP2,DP1,") + "name,means\nDP3,3DP");
    Tables.clean(withPoints("T1,T2,T3,") + "name,means\nT1,icon:T1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1DP", "DP$1", "P$1", "$1H"})
  void pointsOnTheLeftOfEveryCharacterButTheFirstStandBeforeIt(String spelling) {
    String table =
        """
        pin,COM1,COM2,COM3,COM4
        S1,1A,1F,1E,
        S2,1B,1G,1C,1D
        S3,2A,2F,2E,2DP
        S4,2B,2G,2C,2D
        S5,3A,3F,3E,3DP
        S6,3B,3G,3C,3D
        """
            .replaceAll("([23])DP", spelling);
    Panel panel = Tables.clean(Tables.pasted(Tables.pasted(table)));
    assertThat(Tables.text(panel, "1.11")).isEqualTo("2:13 3:4 4:13 6:13");
    assertThat(Tables.text(panel, "11.1")).isEqualTo("2:13 4:13 5:4 6:13");
  }

  @Test
  void aPointForEachPinNeedsACharacterOnThatPin() {
    assertThat(Tables.warning(withPoints("DP,DP,DP,") + "S15,DP\nname,means\nDP,nDP"))
        .contains("t.csv:10: cell B10", "shares its pin with no character");
  }

  static Stream<String> lookAlikes() {
    String table = withPoints("1DP,2DP,3DP,");
    return Stream.of(
        table
            .replaceAll("([1-4])A", "$1\u0410")
            .replaceAll("([1-4])B", "$1\u0412")
            .replaceAll("([1-4])C", "$1\u0421")
            .replaceAll("([1-4])E", "$1\u0415"),
        table.replace("4A", "4\u0391").replace("4E", "4\u0395"),
        table.replace("4A,4F,4E,4D", "４Ａ,４Ｆ,４Ｅ,４Ｄ").replace("4B,4G,4C", "４Ｂ,４Ｇ,４Ｃ"));
  }

  @ParameterizedTest
  @MethodSource("lookAlikes")
  void strokesInAnotherScriptGetTheirLatinTwins(String table) {
    assertThat(Tables.warning(table)).contains("not plain Latin");
    assertThat(Tables.number(Tables.clean(Tables.pasted(table)), 21.5)).isEqualTo(TWENTY_ONE_FIVE);
  }

  @Test
  void voltsInCyrillicAreAnIcon() {
    Tables.clean(Tables.FOUR_DIGITS + "S15,5\u0412,3\u0412");
  }

  @Test
  void sixteenSegmentsRoundACentreAreKnown() {
    String table =
        "pin,COM1,COM2,COM3,COM4\nS1,1A,1B,1C,1D\nS2,1E,1F,1G,1H\nS3,1J,1K,1L,1N\nS4,1I,1M,1O,1P";
    assertThat(Tables.warning(table)).contains("Densitron");
    Panel panel = Tables.clean(Tables.pasted(table));
    assertThat(Tables.text(panel, "L")).isEqualTo("1:4 2:123");
    assertThat(Tables.text(panel, "-")).isEqualTo("3:2 4:2");
    assertThat(Tables.text(panel, "X")).isEqualTo("2:4 3:14 4:4");
  }

  @Test
  void sixteenUnknownSegmentsAreNotTakenForFourteen() {
    String table =
        "pin,COM1,COM2,COM3,COM4\nS1,1A,1B,1C,1D\nS2,1E,1F,1G,1H\nS3,1I,1J,1K,1L\nS4,1M,1N,1O,1P";
    assertThat(Tables.parse(table).remarks().get(0))
        .contains("nor in one that it knows", "\n    A,?\n", "\n    P,?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5,S7", "1-4,COM1-COM4", "SEG30-SEG33,S1-S4"})
  void aBlockThatWiresNoPinOfTheTableChangesNothing(String row) {
    String plain = Tables.FOUR_DIGITS.replace("1DP", "DP1") + "S15,5-A,5B/5C\nS16,COM1";
    PanelTable table = Tables.parse("Glass,Chip\n" + row + "\n" + plain);
    assertThat(table.faults()).isEmpty();
    assertThat(table.panel()).isEqualTo(Tables.parse(plain).panel());
    assertThat(table.panel().iconNames()).containsExactly("5-A", "5B/5C", "COM1", "DP1");
    assertThat(table.remarks()).anyMatch(text -> text.contains("wires no pin of the table"));
  }

  @Test
  void iconsKeepTheirNamesWhenABlockMovesTheChipsPins() {
    Panel panel =
        Tables.clean("Glass,Chip\nS7-S14,S1-S8\n" + Tables.FOUR_DIGITS.replace("1DP", "DP1"));
    assertThat(Tables.icon(panel, "DP1")).isEqualTo("2:4");
  }
}
