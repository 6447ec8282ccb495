package org.faceplate.it.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two chips of one address on one CL and DI. Only the second has keys. */
class SharingIT {
  /** All segments on, as xiaolaba/Savrin_LC75854E sends it. */
  private static final List<String> ALL_ON =
      List.of(
          "42 > FF FF FF FF FF 0F 00",
          "42 > FF FF FF FF FF 00 80",
          "42 > FF FF FF FF FF 00 40",
          "42 > FF FF FF FF FF 00 C0");

  @RegisterExtension final Board board = new Board();

  @ParameterizedTest
  @EnumSource
  void twoLc75854sHaveTheirOwnPicturesAndKeys(Lines lines) throws IOException {
    Wires right =
        new Wires(4, lines.wires.cl(), lines.wires.di(), lines.keys.contains("spi") ? 9 : 24);
    board.plugKeypad(right, 24);
    String left = lines.keys.contains("spi") ? lines.keys.replace("do=23 ", "") : lines.keys;
    board.configure(lines.file("left"), left + " shared=true");
    board.configure(
        lines.file("right"), lines.keys.replace("ce=17 do=23", "ce=4 do=24") + " shared=true");
    board.configure("faceplate.lc75854-one", "bus=left refresh.ms=0");
    board.configure("faceplate.lc75854-two", "bus=right refresh.ms=0");
    board.awaitPicture("one");
    board.awaitPicture("two");

    KernelTrace first = board.trace(() -> board.type("hmi:segments one D1-D164"));
    assertThat(lines.wires.decode(first, true)).isEqualTo(ALL_ON);
    assertThat(first.levels(right.ce())).isEmpty();
    KernelTrace second = board.trace(() -> board.type("hmi:segments two D1"));
    assertThat(right.decode(second, true)).containsExactly("42 > 01 00 00 00 00 00 00");
    assertThat(second.levels(lines.wires.ce())).isEmpty();

    List<String> before = board.type("hmi:keys one");
    board.tap(7);
    board.until("hmi:keys two", "two KD7 RELEASE");
    assertThat(board.type("hmi:keys one")).isEqualTo(before);

    board.run("rm /config/*-left.cfg");
    board.awaitState("one", "WAITING");
    assertThat(right.decode(board.trace(() -> board.type("hmi:segments two D1-D164")), true))
        .isEqualTo(ALL_ON);
  }
}
