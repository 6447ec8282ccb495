package org.faceplate.lines.pi4j;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;

/** Lines on a Pi's header, with CL and DI on GPIOs or on an SPI controller. */
record Pi4jPlan(PinMap pins, Optional<SpiDevice> spi, boolean shared) implements LinesPlan {
  private static final SharedClocks CLOCKS = new SharedClocks();

  @Override
  public Wiring wiring() {
    return pins.wiring();
  }

  @Override
  public String describe() {
    return "Pi4J "
        + spi.map(device -> device.path() + " and ").orElse("")
        + "GPIO: "
        + pins.describe()
        + (shared ? ", sharing CL and DI" : "");
  }

  @Override
  public List<String> warnings() {
    return spi.map(device -> device.warningsOnAPi(pins)).orElse(List.of());
  }

  @Override
  public OpenLines open(Runnable onBroken) throws IOException {
    return CLOCKS.open(
        spi.map(device -> device.path().toString()).orElse("header"),
        pins,
        shared,
        some -> Pi4jBank.take(GpiodHeader.open(), some),
        spi.map(device -> () -> LinuxFsPort.open(device, wiring())),
        onBroken);
  }
}
