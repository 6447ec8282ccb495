package org.faceplate.lines.pi4j;

import java.io.IOException;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.GpioLines;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;

/** Lines on a Pi's header, with CL and DI on GPIOs or on an SPI controller. */
record Pi4jPlan(PinMap pins, Optional<SpiDevice> spi) implements LinesPlan {
  @Override
  public Wiring wiring() {
    return pins.wiring();
  }

  @Override
  public String describe() {
    return "Pi4J "
        + spi.map(device -> device.path() + " and ").orElse("")
        + "GPIO: "
        + pins.describe();
  }

  @Override
  public OpenLines open(Runnable onBroken) throws IOException {
    // CE comes first, so that it is low while an SPI controller finds its resting level.
    GpioLines gpio = new GpioLines(pins, Pi4jBank.take(GpiodHeader.open(), pins), onBroken);
    if (spi.isEmpty()) {
      return gpio;
    }
    try {
      return new SpiLines(gpio, LinuxFsPort.open(spi.get(), wiring()), onBroken);
    } catch (IOException e) {
      gpio.close();
      throw e;
    }
  }
}
