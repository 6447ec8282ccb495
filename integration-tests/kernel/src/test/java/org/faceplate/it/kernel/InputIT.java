package org.faceplate.it.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A knob and a button through the kernel's input layer, for a chip that has no keys. */
class InputIT {
  private static final String PLUG =
      "insmod /modules/controls.ko button=$(($(first_line pinctrl-sim) + 26)) && chmod 666"
          + " /dev/input/event*";
  private static final String BUTTON =
      " >$(echo /sys/devices/platform/gpio-sim.0/gpiochip*/sim_gpio26/pull)";

  @RegisterExtension final Board board = new Board();

  @Test
  void aKnobAndAButtonJoinAPanelAndUnpluggingReleases() {
    board.configure(Lines.LINUX.file("main"), Lines.LINUX.keys);
    board.configure("faceplate.lc75850-dial", "bus=main refresh.ms=0");
    board.configure("faceplate.keypad.evdev-knob", "device=dial input=knob knob=DOWN,UP");
    board.configure("faceplate.keypad.evdev-push", "device=dial input=button keys=ENTER:OK");
    board.awaitPicture("dial");
    board.awaitState("faceplate.keypad.evdev-knob", "OFFLINE", "no input device is called");
    board.run(PLUG);
    board.until("hmi:status faceplate.keypad.evdev-knob", "state: ONLINE");
    board.until("hmi:status faceplate.keypad.evdev-push", "state: ONLINE");

    board.run(
        "echo 3 >/sys/module/controls/parameters/turn; echo -1"
            + " >/sys/module/controls/parameters/turn");
    board.until("hmi:keys dial", "dial DOWN RELEASE");
    assertThat(board.type("hmi:keys dial"))
        .filteredOn(line -> line.contains("dial UP PRESS"))
        .hasSize(3);

    board.run("echo pull-up" + BUTTON);
    board.until("hmi:keys dial", "dial OK REPEAT");
    board.run("rmmod controls");
    board.until("hmi:keys dial", "dial OK RELEASE");
    board.awaitState("faceplate.keypad.evdev-push", "OFFLINE");

    board.run("echo pull-down" + BUTTON + "; " + PLUG);
    board.until("hmi:status faceplate.keypad.evdev-push", "state: ONLINE");
    board.run("rm /config/*evdev*");
    board.eventually(() -> assertThat(board.run("threads")).doesNotContain("faceplate-input"));
  }
}
