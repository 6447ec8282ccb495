package org.faceplate.lines.pi4j;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.lines.BackEnd;
import org.faceplate.support.internal.lines.LinesPlan;
import org.faceplate.support.internal.lines.Pin;
import org.faceplate.support.internal.lines.PinMap;

/** Reads {@code faceplate.bus.pi4j} configurations. */
public final class Pi4jBackEnd implements BackEnd {
  static final String PID = "faceplate.bus.pi4j";

  /** The BCM2711 has the most lines. */
  private static final int HIGHEST_LINE = 57;

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public LinesPlan plan(Settings settings) {
    Optional<String> spi = settings.text("spi");
    if (spi.isEmpty()) {
      return new Pi4jPlan(
          PinMap.read(settings, Set.of(Pin.CE, Pin.CL, Pin.DI), HIGHEST_LINE), Optional.empty());
    }
    PinMap pins = PinMap.read(settings, Set.of(Pin.CE), HIGHEST_LINE);
    Optional<SpiDevice> device = SpiDevice.parse(spi.get());
    if (device.isEmpty()) {
      settings.refuseValue("spi", "0.0 for /dev/spidev0.0, or another from 0.0 to 6.2");
    }
    refuseSpiPins(settings, pins, device.map(SpiDevice::lines).orElse(List.of()));
    return new Pi4jPlan(pins, device);
  }

  /** Taking one of the controller's pins as a GPIO would cut it off until the next boot. */
  private static void refuseSpiPins(Settings settings, PinMap pins, List<Integer> controllers) {
    pins.lines()
        .forEach(
            (pin, line) -> {
              if (pin == Pin.CL || pin == Pin.DI) {
                settings.refuse(
                    pin.key(), "is not used with spi, whose SCLK is CL and MOSI is DI; remove it");
              } else if (controllers.contains(line)) {
                settings.refuse(
                    pin.key(),
                    "is on GPIO "
                        + line
                        + ", which the SPI controller has; "
                        + (pin == Pin.DO
                            ? "wire DO to MISO and to a free GPIO as well, and name that one"
                            : "use a free GPIO"));
              }
            });
  }
}
