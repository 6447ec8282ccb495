package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.State;
import org.faceplate.devices.setup.ConfiguredChip;
import org.faceplate.driver.family.ShippedChips;
import org.faceplate.panel.internal.GlassText;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.decode.CaptureDecoder;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.testkit.internal.StackDevice;
import org.faceplate.transport.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The transport with the models, and their power to catch one that is wrong. */
class BusTest {
  /** Lines that are not simulated, and lead nowhere. */
  static class PinProbe implements CcbLines.Pins {
    boolean selected;

    @Override
    public Wiring wiring() {
      return new Wiring("real", 500, true, Wiring.DataOut.OWN_LINE, Set.of(), false);
    }

    @Override
    public void setChipEnable(boolean high) {
      selected = high;
    }

    @Override
    public void setControl(Wiring.Control line, boolean high) {}

    @Override
    public boolean readDataOut() {
      return true;
    }

    @Override
    public boolean watchDataOut(Runnable onFall) {
      return false;
    }

    @Override
    public void setClockAndData(boolean clock, boolean data) {}
  }

  @ParameterizedTest
  @CsvSource({
    "159,CL high pulse of 159 ns",
    "159,CL low pulse",
    "159,data setup time",
    "159,data hold time",
    "159,CE wait time",
    "159,CE setup time",
    "159,CE hold time",
    "160,a transfer of 8 bits"
  })
  void aModelReportsEachBrokenRule(long nanos, String violation) throws Exception {
    try (Rig rig = new Rig("lc75854", "")) {
      CcbLines.Pins pins = (CcbLines.Pins) rig.lines;
      for (int i = 0; i < 16; i++) {
        for (boolean clock : List.of(false, true)) {
          rig.time.waitUntil(rig.time.nanos() + nanos);
          pins.setClockAndData(clock, ((0x42 >> i) & 1) != 0);
        }
        if (i % 8 == 7) {
          rig.time.waitUntil(rig.time.nanos() + nanos);
          pins.setChipEnable(i == 7);
        }
      }
      assertThat(rig.board.violations()).anyMatch(said -> said.contains(violation));
      assertThat(rig.board.violations().stream().anyMatch(said -> said.contains(" ns, under 160")))
          .isEqualTo(nanos < 160);
    }
  }

  @Test
  void aModelLeavesResetOnlyWhenEveryTransferHasArrivedWithTheLastOneLast() throws Exception {
    try (Rig rig = new Rig("lc75853", "")) {
      rig.send(0x42, "00 00 00 00 00 00 40 / 00 00 00 00 00 00 80 / 01 00 00 00 00 00 00");
      assertThat(rig.board.shown(0x42).dark()).isEqualTo("in reset");
      rig.send(0x42, "00 00 00 00 00 00 40");
      assertThat(rig.board.shown(0x42).litBits()).containsExactly(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75854,16000", "lc75857,16184", "lc75806,16184", "lc75817,16000"})
  void aModelRequestsAKeyReadAfterItsScanTime(String chip, long micros) throws Exception {
    try (Rig rig = Rig.of(chip, "")) {
      rig.stack.remove(rig.device, false);
      rig.hold("KD7");
      rig.time.advance(Duration.ofNanos(micros * 1000 - 1000));
      assertThat(rig.lines.readDataOut()).isTrue();
      rig.time.advance(Duration.ofNanos(2000));
      assertThat(rig.lines.readDataOut()).isFalse();
      rig.lines.setChipEnable(true);
      assertThat(rig.lines.readDataOut()).isTrue();
    }
  }

  @Test
  void theDotMatrixModelReportsAnInstructionThatComesTooSoonOrInSleep() throws Exception {
    try (Rig rig = new Rig("lc75817", "clock.khz=3125")) {
      rig.bus
          .claim("test", Set.of(0x42))
          .closeAfter(
              wire -> {
                try {
                  wire.write(0x42, new byte[] {(byte) 0xC1});
                  wire.write(0x42, new byte[] {(byte) 0xC1});
                  wire.rest(100_000);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      rig.send(0x42, "00 00 48 / 41 00 A0");
      assertThat(rig.board.violations())
          .satisfiesExactly(
              first -> assertThat(first).contains("after one that takes 27000"),
              second -> assertThat(second).contains("does not work in sleep"));
    }
  }

  @Test
  void onThreeLinesEachWriteAndReadHasItsCommands() throws Exception {
    String commands = "command.start=0000 0001 command.stop=C0";
    try (Rig rig =
        Rig.of("lc75806", commands + " " + Rig.example("demo/zone"), "wires=3 " + commands)) {
      assertThat(rig.draw(picture -> picture.text("1"))).hasSize(3).startsWith("80").endsWith("C0");
      assertThat(rig.wire(() -> rig.press("UP", 20))).containsExactly("80", "00 00 00 02");

      rig.hold("UP");
      for (int i = 0; i < 100; i++) {
        int count = i;
        rig.draw(picture -> picture.number(count));
        rig.pass(1);
      }
      assertThat(rig.glass().text().strip()).isEqualTo("99");
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void anLc75806OnPinProbeNeedsTheUsersLayoutAndCommands() throws Exception {
    try (Rig rig = new Rig("lc75806", "")) {
      Bus real = rig.stack.bus(new PinProbe());
      StackDevice device = rig.stack.device(Rig.setup("lc75806", "bus=real"), real);
      rig.pass(1000);
      assertThat(device.status().state()).isEqualTo(State.REFUSED);
      assertThat(device.status().reason())
          .contains("\"Serial Data Input\"", "1/4 duty", "layout = FILE");
      assertThat(real.recent(1)).isEmpty();

      ConfiguredChip own =
          Stack.read(
              Rig.setup(
                  "lc75806",
                  "layout="
                      + Rig.file(
                          "OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2"
                              + " 0*5\n"
                              + "D1-D304")));
      assertThat(own.fit(real.wiring()).evidence().toString()).startsWith("your own");
      Wiring threeLines =
          new Wiring("real", 500, true, Wiring.DataOut.SHARED_WITH_DI, Set.of(), false);
      assertThatThrownBy(() -> own.fit(threeLines))
          .hasMessageContaining("Data communication start command");
      assertThatThrownBy(() -> Stack.read(Rig.setup("lc75854", "")).fit(threeLines))
          .hasMessageContaining("cannot work on the three-line bus");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lc75854,front,high",
    "lc75854,front,low",
    "lc75850,meter,high",
    "lc75857,pump,low",
    "lc75806,zone,high",
    "lc75817,matrix,low"
  })
  void aTraceDecodesToTheSameTransfersGlassAndKeys(String chip, String table, String idle)
      throws Exception {
    try (Rig rig =
        Rig.of(
            chip,
            Rig.example("demo/" + table) + (table.equals("pump") ? " duty=1/3" : ""),
            "clock.khz=3125 clock.idle=" + idle)) {
      CcbBus.Trace trace = rig.bus.startTrace();
      boolean hasKeys = !rig.display().face().keys().isEmpty();
      List<String> sent =
          rig.wire(
              () -> {
                rig.display().update(picture -> picture.number(21.5).icon("HEAT", true));
                rig.display().refresh();
                if (hasKeys) {
                  rig.press("ENTER", 20);
                }
              });
      StringWriter vcd = new StringWriter();
      assertThat(trace.finish(vcd)).isTrue();

      assertThat(decode(rig, vcd, true))
          .map(line -> line.substring("42 > ".length()))
          .isEqualTo(sent);
      assertThat(decode(rig, vcd, false))
          .containsSequence(GlassText.lines(rig.glass()))
          .filteredOn("keys: ENTER"::equals)
          .hasSize(hasKeys ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75884,lc75883", "lc75883,lc75884", "lc75874,lc75854"})
  void aTraceDecodedAsTheWrongChipStillShowsWhichFits(String chip, String wrong) throws Exception {
    try (Rig rig = Rig.of(chip, "")) {
      CcbBus.Trace trace = rig.bus.startTrace();
      rig.wholeFrame();
      StringWriter vcd = new StringWriter();
      trace.finish(vcd);
      ChipModels models = new ChipModels();
      models.add(new ShippedChips());
      CaptureDecoder decoder =
          new CaptureDecoder(
              models.find(ChipSpec.plain(wrong)), rig.device.panel(), false, line -> {});
      decoder.decode("trace", new StringReader(vcd.toString()), Map.of());

      assertThat(decoder.traffic().fitting(models))
          .isEqualTo(Map.of(rig.device.address(), List.of(models.find(ChipSpec.plain(chip)))));
    }
  }

  private static List<String> decode(Rig rig, StringWriter vcd, boolean raw) throws Exception {
    List<String> lines = new ArrayList<>();
    new CaptureDecoder(
            new ChipModels().find(ChipSpec.plain(rig.chip)), rig.device.panel(), raw, lines::add)
        .decode("trace", new StringReader(vcd.toString()), Map.of());
    return lines;
  }
}
