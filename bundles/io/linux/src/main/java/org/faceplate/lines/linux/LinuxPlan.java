package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.PinBank;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;

/** Lines on one GPIO chip, which is looked for anew at each opening because its number may move. */
record LinuxPlan(String chip, PinMap pins, Optional<SpiDevice> spi, boolean shared)
    implements LinesPlan {
  private static final SharedClocks CLOCKS = new SharedClocks();

  /** Gives one user's hold on the kernel. */
  interface Kernels {
    Kernel load() throws IOException;
  }

  @Override
  public Wiring wiring() {
    return pins.wiring();
  }

  @Override
  public String describe() {
    return spi.map(device -> device.path() + " and ").orElse("")
        + "GPIO chip "
        + chip
        + ": "
        + pins.describe()
        + (shared ? ", sharing CL and DI" : "");
  }

  @Override
  public List<String> warnings() {
    return spi.filter(unused -> chip.matches("pinctrl-(bcm2835|bcm2711|rp1)"))
        .map(device -> device.warningsOnAPi(pins))
        .orElse(List.of());
  }

  @Override
  public OpenLines open(Runnable onBroken) throws IOException {
    return open(Libc::load, Path.of("/dev"), onBroken);
  }

  OpenLines open(Kernels kernels, Path devices, Runnable onBroken) throws IOException {
    return CLOCKS.open(
        spi.map(device -> device.path().toString()).orElse(chip),
        pins,
        shared,
        some -> take(kernels.load(), devices, some),
        spi.map(device -> () -> Spidev.open(kernels.load(), devices, device, wiring())),
        onBroken);
  }

  private PinBank take(Kernel kernel, Path devices, PinMap some) throws IOException {
    try (GpioChip found = GpioChip.find(kernel, devices, chip)) {
      return LinuxBank.take(found, some);
    } catch (IOException e) {
      kernel.close();
      throw e;
    }
  }
}
