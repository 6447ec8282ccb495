package org.faceplate.it.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.mqtt.command.Command;
import org.faceplate.mqtt.command.CommandParser;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.Readback;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.panel.internal.table.TableDrawing;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.decode.CaptureDecoder;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a parser gives a result that works or a refusal that names the file. */
class ParsersTest {
  private static final Path EXAMPLES = Path.of("../../features/felix/src/main/gateway/examples");

  private static final String ACROSS =
      """
      PIN,1,2,3,4,5,6
      COM0,COM0,-,1A,1-B,1C,1D
      COM1,-,COM1,1E,1F,1G,DP1
      PIN,7,8,9,10,11,12
      COM0,2B/2C,1H,1I,1J,P2,L1
      COM1,MINUS,1K,1L,1M,1N,L2
      """;
  private static final String BLOCKS =
      """
      glass,chip
      1-6,S10-S7
      7..12,S1-S6
      COM0-COM1,COM2-COM1
      name,means
      1-2,2-1
      L1-L2,level:1-2
      MINUS,main:SIGN
      """;

  /** What the blocks' rows are made of, so that the fuzzer spends its time on their meaning. */
  private static final List<String> WORDS =
      List.of(
          ("\n"
               + "glass,chip\n"
               + "|\n"
               + "name,means\n"
               + "|\n"
               + "|\n"
               + "|,|,|-|..|0|1|2|3|6|12|999|S|SEG|COM|A|G|G1|G2|I|K|L|P|DP|COL|SIGN|main:|x:|icon:|like"
               + " |+|?|MINUS")
              .split("\\|"));

  static Stream<byte[]> tables() throws IOException {
    List<byte[]> seeds =
        new ArrayList<>(
            List.of(
                "pin;S1;S2\nCOM1;1A;clock:1DP\nglyph;shape\n7;A+B"
                    .getBytes(StandardCharsets.UTF_16),
                "# encoding: windows-1251\npin,accessory\nS1,icon:4G\nglyph,shape\nU+0023,.#.#./#####\n\377"
                    .getBytes(ISO_8859_1)));
    Stream.of(
            ACROSS + BLOCKS,
            ACROSS.replace(',', '|') + BLOCKS,
            ACROSS.replace(',', ' ') + BLOCKS,
            """
            pin,COM1,COM2,COM3,COM4
            S1,A1,B1,C1,D1
            S2,E1,F1,G1,P1
            name,means
            like A1,1A
            K,G2
            """)
        .forEach(table -> seeds.add(table.getBytes(UTF_8)));
    for (String table : List.of("panels/head-unit-7x7.csv", "demo/pump.csv", "demo/matrix.csv")) {
      seeds.add(Files.readAllBytes(EXAMPLES.resolve(table)));
    }
    return seeds.stream();
  }

  static Stream<byte[]> layouts() {
    return Stream.of("D1-D4 SC DR 0 0 # first\nD5-D10 0*1 1\n".getBytes(UTF_8));
  }

  static Stream<byte[]> captures() {
    StringBuilder vcd =
        new StringBuilder(
            "$timescale 1 us $end $var wire 1 a CE $end $var wire 1 b CL $end $var wire 1 c DI $end"
                + " $var wire 1 d DO $end $enddefinitions $end\n");
    for (int transfer : new int[] {0xC142, 0x0143}) {
      for (int bit = 0; bit < 16; bit++) {
        vcd.append("#1 0b ")
            .append((transfer >> bit) & 1)
            .append("c #2 1b ")
            .append(bit == 7 ? "#3 1a " : "");
      }
      vcd.append("#4 0a\n");
    }
    return Stream.of(vcd.toString().getBytes(UTF_8));
  }

  @MethodSource("tables")
  @FuzzTest(maxDuration = "3m")
  void panelTable(byte[] bytes) {
    PanelTable table;
    try {
      table = PanelTable.parse("t.csv", TextFile.decode("t.csv", bytes));
    } catch (Refusal e) {
      assertNamed(e.faults(), "t.csv");
      return;
    }
    assertWorks(table);
  }

  static Stream<byte[]> blocks() {
    return Stream.of(
        new byte[] {1, 24, 9, 4, 9, 26}, new byte[] {0, 9, 6, 14, 4, 15, 9, 6, 15, 14});
  }

  @MethodSource("blocks")
  @FuzzTest(maxDuration = "1m")
  void tableBlocks(byte[] bytes) {
    StringBuilder text = new StringBuilder(ACROSS + BLOCKS);
    for (byte word : bytes) {
      text.append(WORDS.get(Math.floorMod(word, WORDS.size())));
    }
    assertWorks(PanelTable.parse("t.csv", new TextFile(text.toString(), false)));
  }

  private static void assertWorks(PanelTable table) {
    assertNamed(table.faults(), "t.csv");
    assertThat(table.remarks())
        .hasSizeLessThan(30)
        .allMatch(remark -> remark.startsWith("warning: "));
    if (table.faults().isEmpty()) {
      Panel panel =
          table.forMatrix() ? table.panel().with(new Matrix(12, 7, Set.of())) : table.panel();
      PictureEdits sketch = new PictureEdits(panel.face(List.of()));
      sketch
          .face()
          .fields()
          .keySet()
          .forEach(field -> sketch.text(field, "7.#:").number(field, -7.5, NumberStyle.NATURAL));
      sketch.face().icons().forEach(icon -> sketch.icon(icon, true));
      Frame frame =
          new Renderer(panel, Duration.ofSeconds(1), Duration.ofSeconds(1))
              .render(PictureContent.BLANK.with(sketch, 0), Map.of(), 0)
              .frame();
      assertThat(Readback.of(panel, frame, List.of(), "").icons()).doesNotContainValue(false);
      assertThat(TableDrawing.lines(table).isEmpty()).isEqualTo(panel.fields().isEmpty());
    }
  }

  @MethodSource("layouts")
  @FuzzTest(maxDuration = "2m")
  void layout(byte[] bytes) {
    try {
      FrameLayout layout =
          FrameLayout.parse(
              "l.txt", TextFile.decode("l.txt", bytes).text(), LayoutRules.of(10, "SC DR"));
      assertThat(
              layout.transfers().stream()
                  .flatMap(List::stream)
                  .filter(slot -> !(slot instanceof Slot.Fixed)))
          .hasSize(12)
          .doesNotHaveDuplicates();
      for (List<Slot> slots : layout.transfers()) {
        byte[] payload = new byte[slots.size() / 8];
        IntStream.range(0, slots.size())
            .filter(i -> !slots.get(i).equals(new Slot.Fixed(false)))
            .forEach(i -> Bits.set(payload, i));
        assertThat(layout.find(payload)).hasValue(layout.transfers().indexOf(slots));
      }
    } catch (Refusal e) {
      assertNamed(e.faults(), "l.txt");
    }
  }

  @MethodSource("captures")
  @FuzzTest(maxDuration = "2m")
  void capture(byte[] bytes) throws IOException {
    String chip = List.of("lc75817", "lc75850", "lc75857", "lc75806").get(bytes.length % 4);
    try {
      new CaptureDecoder(
              new ChipModels().find(ChipSpec.plain(chip)), Panel.EMPTY, false, line -> {})
          .decode("c.vcd", new StringReader(new String(bytes, UTF_8)), Map.of());
    } catch (Refusal e) {
      assertNamed(e.faults(), "c.vcd");
    }
  }

  static Stream<byte[]> payloads() {
    return Stream.of(
            "{'id':'hot','text':'TOO"
                + " HOT','priority':'alarm','acknowledge':['ENTER'],'ttl':5,'ref':'r'}",
            "{'number':21.5e0,'decimals':1,'label':'T','unit':'C','field':'main','blink':true}",
            "{'text':'','icons':['HEAT'],'bars':{'level':40},'expires':'2030-01-31T08:00:00Z'}",
            "{'id':'hot','remove':true}",
            "{'output':'BACKLIGHT','on':true}")
        .map(json -> json.replace('\'', '"').getBytes(UTF_8));
  }

  @MethodSource("payloads")
  @FuzzTest(maxDuration = "2m")
  void mqttPayload(byte[] bytes) {
    for (Command command : List.of(CommandParser.screen(bytes), CommandParser.output(bytes))) {
      if (command instanceof Command.Refused refused) {
        assertThat(refused.reason()).contains("; ").hasSizeLessThan(1000);
      }
    }
  }

  private static void assertNamed(List<String> faults, String file) {
    assertThat(faults)
        .allMatch(
            fault ->
                (fault.startsWith(file)
                        && fault.lines().skip(1).allMatch(row -> row.startsWith("    ")))
                    || fault.startsWith("and more"));
  }
}
