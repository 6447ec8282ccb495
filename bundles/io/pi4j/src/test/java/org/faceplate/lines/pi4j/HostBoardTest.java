package org.faceplate.lines.pi4j;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostBoardTest {
  /** A CM5 Lite, a Pi 5 rev 1.1, a Zero W, a Pi 4 on Bullseye, and a board that is no Pi. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c041a0 | ARMv8 | libc.so.6 | false | does not know this model | gpiochip = pinctrl-rp1",
        "d04171 | ARMv8 | libc.so.6 | false | does not know this model | gpiochip = pinctrl-rp1",
        "9000c1 | ARMv6-compatible | libc.so.6 | true | needs ARMv7 | gpiochip = pinctrl-bcm2835",
        "c03111 | ARMv7 | libc-2.31.so | true | has 2.31 | gpiochip = pinctrl-bcm2711",
        "0000 | ARMv7 | libc.so.6 | false | needs a Raspberry Pi | faceplate.bus.linux"
      })
  void aBoardThatPi4jCannotDriveIsToldWhatToUse(
      String revision, String model, String libc, boolean known, String cause, String cure) {
    assertThatIOException()
        .isThrownBy(() -> board(revision, model, libc).requireUsable(() -> known))
        .withMessageContainingAll(cause, cure);
  }

  @Test
  void aKnownPiWithANewLibraryPasses() {
    assertThatCode(() -> board("c03111", "ARMv7", "libc-2.33.so").requireUsable(() -> true))
        .doesNotThrowAnyException();
  }

  private static HostBoard board(String revision, String model, String libc) {
    return new HostBoard(
        "arm", "model name\t: " + model + "\nRevision\t: " + revision + "\n", "/lib/" + libc);
  }
}
