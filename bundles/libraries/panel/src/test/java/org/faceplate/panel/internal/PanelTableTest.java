package org.faceplate.panel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.panel.internal.table.TableWriter;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PanelTableTest {
  private static final String PLAIN =
      """
      pin,COM1,COM2,COM3
      S2,1A,1J+1M,TÜR
      S3,clock:1COL,level:1,icon:4G
      S40,,level:2,PUMP ON

      pin,KI1,KI2
      KS6,UP,ENTER

      pin,output
      P1,BACKLIGHT
      """;

  @Test
  void everyKindOfCellIsRead() {
    Panel panel = good(PLAIN.getBytes(UTF_8));
    assertThat(panel.fields().keySet()).containsExactly("main", "clock");
    assertThat(panel.fields().get("main"))
        .containsExactly(
            Map.of(
                new SegmentPosition(2, 1),
                Stroke.A1.mask() | Stroke.A2.mask(),
                new SegmentPosition(2, 2),
                Stroke.J.mask() | Stroke.M.mask()));
    assertThat(panel.icons())
        .isEqualTo(
            Map.of(
                "TÜR",
                Set.of(new SegmentPosition(2, 3)),
                "4G",
                Set.of(new SegmentPosition(3, 3)),
                "PUMP_ON",
                Set.of(new SegmentPosition(40, 3))));
    assertThat(panel.bars())
        .isEqualTo(Map.of("level", List.of(new SegmentPosition(3, 2), new SegmentPosition(40, 2))));
    assertThat(panel.keys()).isEqualTo(Map.of(26, "UP", 27, "ENTER"));
    assertThat(panel.outputs()).isEqualTo(Map.of(1, "BACKLIGHT"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyEncodingGivesTheSamePanel(String charset, boolean marked) {
    assertThat(
            good(
                ((marked ? "\uFEFF" : "") + PLAIN.replace("\n", "\r\n"))
                    .getBytes(Charset.forName(charset))))
        .isEqualTo(good(PLAIN.getBytes(UTF_8)));
  }

  static Stream<String> sameTables() {
    return Stream.of(
        PLAIN.replace(',', ';'),
        "sep=;\n" + PLAIN.replace(',', ';'),
        PLAIN.replaceAll("(?m)^([^,\n]+),(.*)$", "$2,$1"),
        PLAIN.replace(',', '\t'),
        PLAIN.replace('\n', '\r'),
        PLAIN.toLowerCase(Locale.ROOT),
        PLAIN.replace(",", " ,\u00A0").replace("+", " + "),
        PLAIN.replace("\n\n", "\n"),
        PLAIN.replace("\n", "\n\n,,,\n"),
        PLAIN.replace("\n", ",,,\n"),
        PLAIN.replaceAll("(?m)^", ",,"),
        PLAIN.replaceAll("[^,\n]+", "\"$0\""),
        PLAIN.replaceAll("[^,\n]+", " \"$0\""),
        PLAIN.replaceAll("(?m)^pin", ""),
        "Boiler panel, rev. 2\nExported 2024-01-02,by sales\n\n"
            + PLAIN.replace("pin,KI1", "Keys\npin,KI1"),
        "# a 3\" glass, \"new\n"
            + PLAIN
                .replace("S3,", "\"# quoted, by Excel\",,\nS3,")
                .replace("ENTER", "ENTER,# the big one"),
        PLAIN
            .replace("S2,", "SEG2,")
            .replace("S40,,", "KS1/S40,NC,")
            .replace("P1,", "S1/P1,")
            .replace("1J+1M", "1J+M")
            .replace("COM3", "COM 3"),
        PLAIN.replace("COM3\n", "COM3,Notes\n").replace("TÜR\n", "TÜR,top left\n"),
        """
        pin,COM1,COM2,COM3,Remarks
        S2,1A,1J+1M,TÜR,checked
        S3,clock:1COL,level:1,icon:4G,checked
        S40,,level:2,PUMP ON,checked
        pin,KI1,KI2,KI3,checked
        KS6,UP,ENTER,,checked
        pin,output,,,checked
        P1,BACKLIGHT,,,checked
        """,
        """
        pin,S2,S3,S40
        COM1,1A,clock:1COL,-
        COM2,1J+1M,level:1,level:2
        COM3,TÜR,icon:4G,PUMP ON

        pin,KS6
        KI1,UP
        KI2,ENTER

        pin,P1
        output,BACKLIGHT
        """,
        """
        pin,S2,S3,S40,,pin,KS6,,pin,P1
        COM1,1A,clock:1COL,,,KI1,UP,,output,BACKLIGHT
        COM2,1J+1M,level:1,level:2,,KI2,ENTER
        COM3,TÜR,icon:4G,PUMP ON
        """);
  }

  @ParameterizedTest
  @MethodSource("sameTables")
  void anyWayOfSavingGivesTheSamePanel(String text) {
    assertThat(good(text.getBytes(UTF_8))).isEqualTo(good(PLAIN.getBytes(UTF_8)));
  }

  @Test
  void aGuessedCodePageIsRemarkedOnAndCanBeDeclared() {
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(table("pin,accessory\nS1,НАСОС".getBytes(cyrillic)).remarks())
        .singleElement()
        .asString()
        .contains("Windows-1252", "# encoding:");
    assertThat(good("# encoding: windows-1251\npin,COM1\nS1,НАСОС".getBytes(cyrillic)).icons())
        .containsOnlyKeys("НАСОС");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pin,KI1/KS0,UP              | t.csv:2: cell A2: KS0 counts from 0
          pin,KI0/KS6,UP              | t.csv:1: cell B1: KI0 counts from 0
          pin,COM1/S1,0A              | t.csv:2: cell B2: "0A" counts from 0
          pin,COM1/S1,1G/S2,1G1       | t.csv:3: cell B3: stroke 1G1 is given twice, first in cell B2
          pin,COM1/S1,A/S1,B          | is given twice, first in cell B2
          pin,COM1/S1,1A/S2,3A        | cell B3: main has character 3 and no character 2
          pin,COM1/S1,level:2         | level has step 2 and no step 1
          pin,COM1/S1,1B+2C           | ties things that are not strokes of one character
          pin,COM1/S1,clock:PUMP      | is neither a stroke
          pin,COM1/S1,1:00 AM         | a spreadsheet's conversion
          pin,COM1/X7,1A              | cell A2: "X7" is not a pin
          pin,COM1/S1,PUMP/5Z,S1,S2   | cell A3: "5Z" is not a pin
          pin,COM1/S1,1A,1B           | cell C2: "1B" is under no heading
          pin,COM1,C0M2/S1,1A,1B      | cell C1: "C0M2" is not a heading
          pin,COM1,notes/pin,KI1,Kl2  | cell C2: "Kl2" is not a heading
          pin,COM1/S1,1A/,1B          | is in a row without a pin
          pin,COM1/S1,1A/S2;1B/pin,KI1 | cell A3: "S2;1B" is not a pin
          pin,COM1/KS6,UP             | "KS6" does not go with "COM1"
          S1,1A/pin,COM1/S2,1B        | "S1" has no header above it
          pin,KI6/KS6,UP              | no chip has KS6/KI6
          pin,KI1,KI2/KS6,UP,up       | key UP is given twice
          pin,KI1/KS6,KD1             | the chip's own name for another key
          pin,COM1/S1,"PUMP/S2,FAN    | a quote that is not closed
          glyph,shape/77,A+B          | is not one character
          glyph,shape/7,A+Q           | is not a shape
          pin,COM1                    | no segment, key or output is named
          name,age/Ada,36             | no header row found
          """)
  void whatIsAmbiguousNamesItsPlaceAndItsCure(String rows, String fault) {
    assertThat(table(rows.replace('/', '\n').getBytes(UTF_8)).faults())
        .singleElement()
        .asString()
        .contains(fault, "; ");
  }

  @Test
  void allFaultsComeAtOnce() {
    assertThat(table("pin,COM1\nS9,0A\nS1,1A\nS2,1A\nS3,a:b\nX,Y\n".getBytes(UTF_8)).faults())
        .hasSize(4);
  }

  @Test
  void aFileThatIsNoTableIsRefused(@TempDir Path folder) throws IOException {
    assertThat(
            PanelTable.read(
                    Files.write(folder.resolve("big.csv"), new byte[TextFile.MOST_BYTES + 1]))
                .faults())
        .singleElement()
        .asString()
        .contains("larger than 1 MiB");
    assertThat(PanelTable.read(Files.writeString(folder.resolve("book.csv"), "PK\3\4")).faults())
        .singleElement()
        .asString()
        .contains("save it as CSV");
    assertThat(
            PanelTable.read(
                    Files.writeString(
                        folder.resolve("book.xlsx"), "PK\3\4" + "x".repeat(1_600_000)))
                .faults())
        .singleElement()
        .asString()
        .endsWith("save it as CSV");
    assertThat(PanelTable.read(folder.resolve("none.csv")).faults())
        .singleElement()
        .asString()
        .contains("no such file");
  }

  @Test
  void aWrittenTableKeepsItsText() {
    Panel panel =
        good(
            TableWriter.write(Map.of(new SegmentPosition(7, 2), "A,\"B\""), Map.of(30, "#"))
                .getBytes(UTF_8));
    assertThat(panel.icons()).isEqualTo(Map.of("A,\"B\"", Set.of(new SegmentPosition(7, 2))));
    assertThat(panel.keys()).isEqualTo(Map.of(30, "#"));
  }

  private static PanelTable table(byte[] bytes) {
    try {
      return PanelTable.parse("t.csv", TextFile.decode("t.csv", bytes));
    } catch (Refusal e) {
      throw new AssertionError(e);
    }
  }

  private static Panel good(byte[] bytes) {
    assertThat(table(bytes).faults()).isEmpty();
    return table(bytes).panel();
  }
}
