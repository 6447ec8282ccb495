package org.faceplate.lines.linux;

import java.util.Set;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.lines.BackEnd;
import org.faceplate.support.internal.lines.LinesPlan;
import org.faceplate.support.internal.lines.Pin;
import org.faceplate.support.internal.lines.PinMap;

/** Reads {@code faceplate.bus.linux} configurations. */
public final class LinuxBackEnd implements BackEnd {
  static final String PID = "faceplate.bus.linux";

  /** The kernel counts a chip's lines in 16 bits. */
  private static final int HIGHEST_LINE = 65_534;

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public LinesPlan plan(Settings settings) {
    // No default: a guessed chip would drive pins that belong to something else.
    String chip =
        settings.required(
            "gpiochip", "give a label that gpiodetect lists, or a path like /dev/gpiochip0");
    if (!chip.matches("[ -~]*")) {
      settings.refuseValue("gpiochip", "a label or a path in plain ASCII");
    }
    return new LinuxPlan(
        chip.matches("\\d+") ? "gpiochip" + chip : chip,
        PinMap.read(settings, Set.of(Pin.CE, Pin.CL, Pin.DI), HIGHEST_LINE));
  }
}
