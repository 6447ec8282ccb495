package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.file.Path;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.GpioLines;
import org.faceplate.spi.gpio.PinBank;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;

/** Lines on one GPIO chip, which is looked for anew at each opening because its number may move. */
record LinuxPlan(String chip, PinMap pins) implements LinesPlan {
  @Override
  public Wiring wiring() {
    return pins.wiring();
  }

  @Override
  public String describe() {
    return "GPIO chip " + chip + ": " + pins.describe();
  }

  @Override
  public OpenLines open(Runnable onBroken) throws IOException {
    return open(Libc.load(), Path.of("/dev"), onBroken);
  }

  GpioLines open(Kernel kernel, Path devices, Runnable onBroken) throws IOException {
    PinBank bank;
    try (GpioChip found = GpioChip.find(kernel, devices, chip)) {
      bank = LinuxBank.take(found, pins);
    } catch (IOException e) {
      kernel.close();
      throw e;
    }
    return new GpioLines(pins, bank, onBroken);
  }
}
