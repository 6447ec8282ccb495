package org.faceplate.simulator.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.simulator.ChipModels;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.layout.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of captures, and which chips fit one. */
class CapturesTest {
  private static final String LC75853 =
      "42 00 00 00 D0 DD 02 00 / 42 70 55 00 00 00 00 80 / 42 06 04 0B 00 00 00 40";

  private static final String TWO_SCOPES =
      """
      $timescale 1 us $end $scope module top $end
      $scope module left $end $var reg 1 a ce $end $var reg 1 b cl $end $var reg 1 c di $end
      $upscope $end
      $scope module right $end $var reg 1 x ce $end $var reg 1 : other $end $var reg 1 b cl $end
      $upscope $end $upscope $end $enddefinitions $end
      """;

  @TempDir private Path folder;

  @Test
  void aNameInTwoScopesIsAmbiguousUntilItsScopeIsGiven() throws Exception {
    String vcd = TWO_SCOPES + vcdChanges("");

    assertThatThrownBy(() -> transfers(vcd, Map.of()))
        .hasMessageEndingWith(
            "more than one signal for CE; choose with --ce from [\"top.left.ce\","
                + " \"top.right.ce\"]");
    assertThat(transfers(vcd, Map.of(Probe.CE, "left.ce"))).containsExactly("41 > 5A");
    assertThat(transfers(vcd, Map.of(Probe.CE, "top.right.ce"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "U: -: Wx",
        "A0: -10.0000 V DC",
        "ref: 1.5 V",
        "SCL analog: 0.1 V",
        "U1: 3.3 V",
        "r1.5 x",
        "bUUUU x"
      })
  void otherSignalsAreSkipped(String line) throws Exception {
    assertThat(transfers(TWO_SCOPES + vcdChanges(line), Map.of(Probe.CE, "left.ce")))
        .containsExactly("41 > 5A");
  }

  @Test
  void saleaesCsvIsDecodedAndItsFaultsHaveALine() throws Exception {
    assertThat(transfers(csv("41 5A") + "0.5,1", Map.of())).containsExactly("41 > 5A");
    assertThatThrownBy(() -> transfers("Time [s],CE,CL,DI\n0.0,0,3.3,0\n", Map.of()))
        .hasMessageContaining(":2: \"3.3\" is neither 0 nor 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.2,1 | :3: this row lacks some of its 4 cells",
        "0.2,1,1, | :3: this row lacks some of its 4 cells",
        "0.05,1,1,1 | :3: the time goes back",
        "NaN,1,1,1 | :3: \"NaN\" is no time"
      })
  void aDamagedRowInsideACsvFileIsRefused(String row, String fault) {
    String csv = "Time [s],CE,CL,DI\n0.1,0,0,0\n" + row + "\n\n0.3,0,0,0\n";

    assertThatThrownBy(() -> transfers(csv, Map.of())).hasMessageContaining(fault);
  }

  @Test
  void aCsvFileThatASpreadsheetSavedWithSemicolonsIsRefusedForThat() {
    assertThatThrownBy(() -> transfers("Time [s];CE;CL;DI\n0,1;0;0;0\n", Map.of()))
        .hasMessageContaining(":1: its heading has no commas");
  }

  @Test
  void aSigrokSessionThatLacksAChunkIsRefused() throws Exception {
    byte[] session = session("logic-1-1", "logic-1-3");

    assertThatThrownBy(() -> play(session)).hasMessageContaining("damaged: logic-1-2 is missing");
  }

  @Test
  void aSigrokSessionWithAChangedSampleIsRefused() throws Exception {
    byte[] session = session("logic-1-1");
    play(session);
    session[new String(session, ISO_8859_1).indexOf("samples")] ^= 4;

    assertThatThrownBy(() -> play(session))
        .hasMessageContaining("damaged: logic-1-1 fails its checksum");
  }

  @Test
  void aSigrokSessionThatIsCutOffIsRefused() throws Exception {
    byte[] session = Arrays.copyOf(session("logic-1-1"), 100);

    assertThatThrownBy(() -> play(session)).hasMessageContaining("damaged");
  }

  @Test
  void aDraftSaysThatItsWritesEndInPartOfAByte() throws Exception {
    List<Integer> samples = samples("4A FF FF");
    samples.subList(samples.size() - 7, samples.size() - 1).clear();

    assertThat(traffic(csv(samples), Map.of(), unused -> {}).draft(0x4A))
        .anyMatch(line -> line.startsWith("# Writes of 13 bits were seen"));
  }

  @Test
  void aSigrokSessionIsDecodedAcrossItsChunks() throws Exception {
    Path file = folder.resolve("c.sr");
    List<Integer> samples = samples("41 5A");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(
          "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nprobe9=CE\nprobe10=CL\nprobe11=DI\nunitsize=2\n"
              .getBytes(UTF_8));
      for (int i = 0; i < samples.size(); i++) {
        zip.putNextEntry(new ZipEntry("logic-1-" + (i + 1)));
        zip.write(new byte[] {(byte) i, samples.get(i).byteValue()});
      }
    }
    List<String> seen = new ArrayList<>();
    Capture.read(
        file, Map.of(), capture -> Traffic.of(capture, transfer -> seen.add(transfer.toString())));

    assertThat(seen).containsExactly("41 > 5A");
  }

  /** The bytes are those of a capture, of working drivers and of a datasheet's example. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LC75853 + " | lc75853",
        "42 00 00 00 00 60 06 05 / 42 42 43 40 17 42 00 80 / 42 06 25 18 27 54 00 40 / 42 00 00 77"
            + " 42 07 00 C0 | lc75854",
        "41 FF FF FF FF FF FF 0F 08 / 41 FF FF FF FF FF FF 0F 80 / 41 FF FF FF FF FF FF 0F 40 / 41"
            + " FF FF FF FF FF FF 00 C0 | lc75824 pt6524",
        "42 80 / 42 20 00 A1 / 42 53 / 42 4E A0 / 42 00 20 / 42 FF 0F 41 | lc75817"
      })
  void theChipsThatFitAreNamed(String transfers, String chips) throws Exception {
    assertThat(
            traffic(csv(transfers), Map.of(), unused -> {})
                .fitting(new ChipModels())
                .values()
                .stream()
                .flatMap(List::stream)
                .map(chip -> chip.spec().name()))
        .containsExactly(chips.split(" "));
  }

  @Test
  void anUnknownChipGetsADraftThatThenFitsIt() throws Exception {
    Traffic traffic = traffic(csv(LC75853.replace("42 ", "4A ")), Map.of(), unused -> {});
    ChipModels models = new ChipModels();
    assertThat(traffic.fitting(models)).isEmpty();

    List<String> draft = traffic.draft(traffic.addresses().get(0));
    assertThat(draft)
        .contains("address = 4AH", "#   4A > 70 55 00 00 00 00 80  (56 bits; 1 of this kind)");
    models.add(ChipFile.parse("new.chip", String.join("\n", draft)));
    assertThat(traffic.fitting(models)).containsOnlyKeys(0x4A);
  }

  private static byte[] session(String... chunks) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write("samplerate=1 MHz\nprobe1=CE\nprobe2=CL\nprobe3=DI\nunitsize=1\n".getBytes(UTF_8));
      for (String chunk : chunks) {
        zip.putNextEntry(new ZipEntry(chunk));
        zip.write("samples".getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private void play(byte[] session) throws Exception {
    Capture.read(
        Files.write(folder.resolve("c.sr"), session),
        Map.of(),
        capture -> Traffic.of(capture, unused -> {}));
  }

  private List<String> transfers(String text, Map<Probe, String> names) throws Exception {
    List<String> seen = new ArrayList<>();
    traffic(text, names, transfer -> seen.add(transfer.toString()));
    return seen;
  }

  private Traffic traffic(String text, Map<Probe, String> names, Consumer<Transfer> observer)
      throws Exception {
    return Capture.read(
        Files.writeString(folder.resolve("capture"), text),
        names,
        capture -> Traffic.of(capture, observer));
  }

  private static String vcdChanges(String between) {
    List<Integer> samples = samples("41 5A");
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                String.format(
                    "#%d %da %db %dc\n%s\n",
                    i, samples.get(i) & 1, samples.get(i) >> 1 & 1, samples.get(i) >> 2, between))
        .collect(joining());
  }

  private static String csv(String transfers) {
    return csv(samples(transfers));
  }

  private static String csv(List<Integer> samples) {
    return IntStream.range(0, samples.size())
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    "%.9f,%d,%d,%d\r\n",
                    (i - 5) / 1e6,
                    samples.get(i) & 1,
                    samples.get(i) >> 1 & 1,
                    samples.get(i) >> 2))
        .collect(joining("", "Time [s],CE,CL,DI\r\n", ""));
  }

  /**
   * Returns levels with CE as bit 0, CL as bit 1 and DI as bit 2. A transfer has its address first.
   */
  private static List<Integer> samples(String transfers) {
    List<Integer> samples = new ArrayList<>();
    for (String transfer : transfers.split(" / ")) {
      byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(transfer);
      for (int i = 0; i < bytes.length * 8; i++) {
        int levels = (i < 8 ? 0 : 1) | (Bits.get(bytes, i) ? 4 : 0);
        samples.addAll(List.of(levels, levels | 2));
      }
      samples.add(2);
    }
    return samples;
  }
}
