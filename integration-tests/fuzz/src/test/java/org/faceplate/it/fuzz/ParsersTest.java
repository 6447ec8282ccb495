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

  static Stream<byte[]> tables() throws IOException {
    List<byte[]> seeds =
        new ArrayList<>(
            List.of(
                "pin;S1;S2\nCOM1;1A;clock:1DP\nglyph;shape\n7;A+B"
                    .getBytes(StandardCharsets.UTF_16),
                "# encoding: windows-1251\npin,accessory\nS1,icon:4G\nglyph,shape\nU+0023,.#.#./#####\n\377"
                    .getBytes(ISO_8859_1)));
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
    assertNamed(table.faults(), "t.csv");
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
                (fault.startsWith(file) && fault.lines().count() == 1)
                    || fault.startsWith("and more"));
  }
}
