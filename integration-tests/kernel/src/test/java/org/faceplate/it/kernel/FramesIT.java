package org.faceplate.it.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.it.kernel.KernelTrace.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the kernel saw on the lines. */
class FramesIT {
  private static final int POWER = 25;
  private static final String MADE_UP_LAYOUT =
      "D1-D76 0*7 OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2 0 0\\n"
          + "D77-D152 0*26 0 1\\nD153-D228 0*26 1 0\\nD229-D304 0*26 1 1\\n";

  @RegisterExtension final Board board = new Board();

  /** High comes first, because Pi4J alone could not take SPI from mode 3 back to mode 0. */
  @ParameterizedTest
  @CsvSource({
    "PI4J_GPIO, true,  00 00 00 01",
    "PI4J_GPIO, false, 01 00 00 02",
    "PI4J_SPI,  true,  00 00 00 01",
    "PI4J_SPI,  false, 01 00 00 02",
    "LINUX_SPI, true,  00 00 00 01",
    "LINUX_SPI, false, 01 00 00 02",
    "LINUX,     true,  00 00 00 01",
    "LINUX,     false, 01 00 00 02"
  })
  void theHeadUnitsFrameGoesOutAndItsPowerKeyComesIn(Lines lines, boolean restsHigh, String read)
      throws IOException {
    board.showHeadUnit(lines, restsHigh);
    KernelTrace frame = board.trace(() -> board.type("hmi:refresh front"));
    assertThat(lines.wires.decode(frame, restsHigh)).isEqualTo(Board.HEAD_UNIT_FRAME);
    assertThat(frame.levels(lines.wires.cl())).endsWith(restsHigh);

    List<String> before = keys("front");
    KernelTrace key = board.trace(() -> tapAndAwaitRelease("front", POWER));
    assertThat(lines.wires.decode(key, restsHigh)).containsExactly("43 < " + read);
    assertThat(keys("front"))
        .hasSize(before.size() + 2)
        .endsWith("front POWER PRESS", "front POWER RELEASE");
    assertThat(board.type("hmi:status main")).anyMatch(line -> line.contains("by edge"));
  }

  /** The poll would hide a dead edge thread, so this looks at the thread itself. */
  @ParameterizedTest
  @EnumSource(names = {"PI4J_GPIO", "LINUX"})
  void aFallOfDataOutWakesTheEdgeThread(Lines lines) {
    board.showHeadUnit(lines, true);
    board.eventually(
        () -> {
          board.run("start_trace syscalls:sys_exit_read");
          tapAndAwaitRelease("front", POWER);
          assertThat(board.run("save_trace; grep faceplate-edges /share/trace || true"))
              .anyMatch(line -> line.matches(".*sys_read -> 0x[1-9a-f]\\w?0"));
        });
  }

  @Test
  void onLinuxLinesClockAndDataMoveInOneCall() {
    board.showHeadUnit(Lines.LINUX, true);
    // Three transfers, each of 8 + 56 bits at two calls a bit, and of CE up and down.
    assertThat(board.trace(() -> board.type("hmi:refresh front")).writeCalls())
        .isEqualTo(3 * (64 * 2 + 2));
  }

  @ParameterizedTest
  @CsvSource({"PI4J_GPIO, true", "PI4J_GPIO, false", "LINUX, true", "LINUX, false"})
  void linesOpenAtRestAndStayThere(Lines lines, boolean restsHigh) {
    String keys = lines.keys + " inh=5 res=6 clock.idle=" + (restsHigh ? "high" : "low");
    KernelTrace opening =
        board.trace(
            () -> {
              board.configure(lines.file("main"), keys);
              board.awaitState("main", "ONLINE");
            });
    assertThat(opening.levels(27)).containsExactly(restsHigh);
    for (int low : List.of(17, 22, 5, 6)) {
      assertThat(opening.levels(low)).as("line %d", low).containsExactly(false);
    }
    assertThat(opening.levels(23)).isEmpty();
    assertThat(opening.events().get(0).line()).as("CE goes first").isEqualTo(17);
  }

  /** Address 41H, unlike 42H, shows the bit order. The bytes are those of an Arduino driver. */
  @ParameterizedTest
  @EnumSource
  void aSecondBusRunsBesideTheFirstAndLeavesItAlone(Lines lines) throws IOException {
    board.showHeadUnit(lines, true);
    String chip = lines.backEnd.equals("linux") ? " gpiochip=pinctrl-sim" : "";
    KernelTrace start =
        board.trace(
            () -> {
              board.configure(lines.file("side"), "ce=2 cl=3 di=4 inh=5" + chip);
              board.configure(
                  "faceplate.lc75850-meter", "bus=side chip=lc75823 bias=1/2 refresh.ms=0");
              board.awaitPicture("meter");
            });
    assertThat(start.levels(5)).containsExactly(false, true);
    assertThat(start.events().stream().filter(event -> event.kind() == Kind.SET).toList())
        .as("INH rises after the first frame")
        .endsWith(
            new KernelTrace.Event(2, Kind.SET, false), new KernelTrace.Event(5, Kind.SET, true));

    KernelTrace both =
        board.trace(
            () -> {
              board.type("hmi:segments meter D1-D156");
              board.type("hmi:refresh front");
            });
    assertThat(new Wires(2, 3, 4, -1).decode(both, true))
        .containsExactly("41 > " + "FF ".repeat(19) + "0F");
    assertThat(lines.wires.decode(both, true)).isEqualTo(Board.HEAD_UNIT_FRAME);

    board.run("rm /config/*-side.cfg");
    board.eventually(() -> assertThat(board.heldLines()).containsOnly("faceplate-main"));
    assertThat(lines.wires.decode(board.trace(() -> board.type("hmi:refresh front")), true))
        .isEqualTo(Board.HEAD_UNIT_FRAME);
  }

  /** The layout and the two commands are made up, since the real ones are not known. */
  @ParameterizedTest
  @EnumSource(names = {"PI4J_GPIO", "LINUX"})
  void onThreeLinesTheSharedWireIsNeverDrivenHighAndCarriesKeys(Lines lines) throws IOException {
    Wires wires = new Wires(17, 27, 22, 22);
    board.plugKeypad(wires, 22);
    board.run("printf '" + MADE_UP_LAYOUT + "' >/tmp/made-up.layout");
    KernelTrace start =
        board.trace(
            () -> {
              board.configure(lines.file("main"), lines.keys.replace("do=23", "do=22") + " res=6");
              board.configure(
                  "faceplate.lc75806-zone",
                  "bus=main refresh.ms=0 command.start=01 command.stop=02"
                      + " layout=/tmp/made-up.layout");
              board.awaitPicture("zone");
            });
    List<KernelTrace.Event> shared =
        start.events().stream().filter(event -> event.line() == 22).toList();
    assertThat(
            IntStream.range(0, shared.size())
                .filter(i -> shared.get(i).equals(new KernelTrace.Event(22, Kind.SET, true))))
        .as("each high is made by letting go")
        .isNotEmpty()
        .allMatch(i -> shared.get(i + 1).kind() == Kind.IN);
    assertThat(start.levels(6)).containsExactly(false, true);
    assertThat(wires.decode(start, true))
        .map(transfer -> transfer.startsWith("42 >") ? "42" : transfer)
        .hasSize(12)
        .startsWith("00 > 01", "42", "00 > 02");

    KernelTrace key = board.trace(() -> tapAndAwaitRelease("zone", 30));
    assertThat(wires.decode(key, true)).containsExactly("00 > 01", "43 < 00 00 00 20");
    assertThat(keys("zone")).endsWith("zone KD30 PRESS", "zone KD30 RELEASE");
  }

  private void tapAndAwaitRelease(String device, int key) {
    int before = keys(device).size();
    board.tap(key);
    board.eventually(() -> assertThat(keys(device)).hasSizeGreaterThanOrEqualTo(before + 2));
  }

  private List<String> keys(String device) {
    return board.type("hmi:keys " + device).stream()
        .filter(line -> line.matches("\\S+ \\S+ (PRESS|RELEASE).*"))
        .map(line -> line.replaceAll("(PRESS|RELEASE).*", "$1"))
        .toList();
  }
}
