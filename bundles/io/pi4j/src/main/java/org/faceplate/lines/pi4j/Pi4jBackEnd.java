package org.faceplate.lines.pi4j;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** Reads {@code faceplate.bus.pi4j} configurations. */
@Component
public final class Pi4jBackEnd implements LinesBackEnd {
  private static final Setting<String> SPI =
      Setting.text(
          "spi",
          "An SPI device that drives CL and DI, which then have no GPIO lines: 0.0 is"
              + " /dev/spidev0.0.");

  /** The BCM2711 has the most lines. */
  private static final int HIGHEST_LINE = 57;

  @Override
  public String pid() {
    return "faceplate.bus.pi4j";
  }

  @Override
  public String title() {
    return "Faceplate bus on a Raspberry Pi";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(Stream.of(SPI), PinMap.settings(Set.of(Pin.CE), HIGHEST_LINE).stream())
        .toList();
  }

  @Override
  public LinesPlan plan(Settings settings) {
    Optional<String> spi = settings.find(SPI);
    if (spi.isEmpty()) {
      return new Pi4jPlan(
          PinMap.read(settings, Set.of(Pin.CE, Pin.CL, Pin.DI), HIGHEST_LINE), Optional.empty());
    }
    PinMap pins = PinMap.read(settings, Set.of(Pin.CE), HIGHEST_LINE);
    Optional<SpiDevice> device = SpiDevice.parse(spi.get());
    if (device.isEmpty()) {
      settings.refuseValue(SPI, "0.0 for /dev/spidev0.0, or another from 0.0 to 6.2");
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
                PinMap.refuse(
                    settings,
                    pin,
                    "is not used with spi, whose SCLK is CL and MOSI is DI; remove it");
              } else if (controllers.contains(line)) {
                PinMap.refuse(
                    settings,
                    pin,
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
