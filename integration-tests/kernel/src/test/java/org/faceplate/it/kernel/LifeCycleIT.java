package org.faceplate.it.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Lines that are given back, cannot be had, or vanish. */
class LifeCycleIT {
  @RegisterExtension final Board board = new Board();

  @ParameterizedTest
  @EnumSource
  void aBundleUpdateFreesTheLinesAndTakesThemAgain(Lines lines) throws IOException {
    board.showHeadUnit(lines, true);
    List<String> held = board.heldLines();
    KernelTrace update =
        board.trace(
            () -> {
              board.type("felix:update " + board.bundleOf(lines));
              board.awaitPicture("front");
            });
    // The kernel makes a line an output only for a new request, and grants none on a held line.
    assertThat(update.events()).contains(new KernelTrace.Event(17, KernelTrace.Kind.OUT, false));
    assertThat(board.heldLines()).isNotEmpty().isEqualTo(held);
    assertThat(lines.wires.decode(board.trace(() -> board.type("hmi:refresh front")), true))
        .isEqualTo(Board.HEAD_UNIT_FRAME);
  }

  @ParameterizedTest
  @EnumSource(names = {"PI4J_GPIO", "PI4J_SPI", "LINUX"})
  void linesOpenAndCloseFiftyTimes(Lines lines) {
    board.configure(lines.file("main"), lines.keys);
    board.awaitState("main", "ONLINE");
    String bundle = board.bundleOf(lines);
    for (int i = 0; i < 50; i++) {
      board.type("felix:stop " + bundle);
      assertThat(board.heldLines()).isEmpty();
      board.type("felix:start " + bundle);
      board.eventually(() -> assertThat(board.heldLines()).contains("faceplate-main"));
    }
    board.awaitState("main", "ONLINE");
  }

  @ParameterizedTest
  @EnumSource(names = {"PI4J_GPIO", "LINUX"})
  void aBusyThirdPinNamesItsUserHoldsNothingAndIsRetried(Lines lines) {
    board.run("echo $(($(first_line pinctrl-sim) + 22)) >/sys/class/gpio/export");
    try {
      board.configure(lines.file("main"), lines.keys);
      board.awaitState("main", "OFFLINE", "di = 22", "in use by \"sysfs\"; stop that user");
      assertThat(board.heldLines()).isEmpty();
    } finally {
      board.run("echo $(($(first_line pinctrl-sim) + 22)) >/sys/class/gpio/unexport");
    }
    board.awaitState("main", "ONLINE");
  }

  @ParameterizedTest
  @CsvSource({
    "PI4J_GPIO, gpiochip, gpio",
    "PI4J_SPI, spidev, spi",
    "LINUX, gpiochip, gpio",
    "LINUX_SPI, spidev, spi"
  })
  void aMissingPermissionNamesTheUserAndTheGroup(Lines lines, String device, String group) {
    board.run("chmod 600 /dev/" + device + "*");
    board.configure(lines.file("main"), lines.keys);
    board.awaitState(
        "main",
        "OFFLINE",
        "/dev/" + device,
        "permission denied; add user visitor",
        "usually " + group);
    board.run("chmod 666 /dev/" + device + "*");
    board.awaitState("main", "ONLINE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PI4J_SPI  | spi=0.0     | spi=0.1   | /dev/spidev0.1 does not exist; turn SPI on
          PI4J_GPIO | di=22       | di=40     | di = 40: the Pi's GPIO chip has no such line
          LINUX     | di=22       | di=40     | [pinctrl-sim] has no such line
          LINUX     | pinctrl-sim | gpiochip9 | /dev/gpiochip9 does not exist
          LINUX     | pinctrl-sim | pinctrl   | [pinctrl-sim]
          """)
  void whatIsMissingComesWithItsCure(Lines lines, String right, String wrong, String words) {
    board.configure(lines.file("main"), lines.keys.replace(right, wrong));
    board.awaitState("main", "OFFLINE", words);
  }

  @Test
  void anSpiControllerServesOneBus() {
    board.configure(Lines.PI4J_SPI.file("main"), Lines.PI4J_SPI.keys);
    board.awaitState("main", "ONLINE");
    board.configure(Lines.PI4J_SPI.file("side"), "spi=0.0 ce=2");
    board.awaitState("side", "OFFLINE", "in use by bus main");
    board.run("rm /config/*-main.cfg");
    board.awaitState("side", "ONLINE");
  }

  @Test
  void aChipThatIsUnpluggedIsFoundAgainByItsLabelUnderAnotherNumber() {
    board.run("add_chip expander && chmod 666 /dev/gpiochip*");
    List<String> before = board.run("cat /sys/kernel/config/gpio-sim/expander/bank/chip_name");
    board.configure(Lines.LINUX.file("main"), "gpiochip=expander ce=0 cl=1 di=2");
    board.configure("faceplate.lc75850-meter", "bus=main");
    board.awaitPicture("meter");

    board.run("remove_chip expander");
    board.awaitState("main", "OFFLINE", "no GPIO chip has the label \"expander\"");

    board.run("add_chip newcomer && add_chip expander && chmod 666 /dev/gpiochip*");
    assertThat(board.run("cat /sys/kernel/config/gpio-sim/expander/bank/chip_name"))
        .isNotEqualTo(before);
    board.awaitPicture("meter");
    assertThat(board.heldLines()).hasSize(3);
  }

  @Test
  void spiThatVanishesComesBackByItself() throws IOException {
    board.showHeadUnit(Lines.PI4J_SPI, true);
    board.run("echo spi0.0 >/sys/bus/spi/drivers/spidev/unbind");
    try {
      board.type("hmi:refresh front");
      board.awaitState("main", "OFFLINE", "/dev/spidev0.0 does not exist");
    } finally {
      board.run("echo spi0.0 >/sys/bus/spi/drivers/spidev/bind && chmod 666 /dev/spidev*");
    }
    board.awaitPicture("front");
    KernelTrace frame = board.trace(() -> board.type("hmi:refresh front"));
    assertThat(Lines.PI4J_SPI.wires.decode(frame, true)).isEqualTo(Board.HEAD_UNIT_FRAME);
  }

  /** That thread would pin the class loader of a bundle that was updated. It lingers for 30 s. */
  @Test
  void noThreadOfJnaOutlivesTheLines() {
    board.configure(Lines.PI4J_SPI.file("main"), Lines.PI4J_SPI.keys);
    board.configure(Lines.LINUX.file("side"), "gpiochip=pinctrl-sim ce=2 cl=3 di=4 do=5");
    board.awaitState("main", "ONLINE");
    board.awaitState("side", "ONLINE");
    assertThat(board.run("threads")).contains("JNA Cleaner");
    board.run("rm /config/*.cfg");
    board.eventually(() -> assertThat(board.run("threads")).doesNotContain("JNA Cleaner"));
  }
}
