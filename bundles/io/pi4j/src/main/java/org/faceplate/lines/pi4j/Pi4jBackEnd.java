package org.faceplate.lines.pi4j;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** Reads {@code faceplate.bus.pi4j} configurations. */
@Component
public final class Pi4jBackEnd implements LinesBackEnd {
  /** The GPIOs of MISO, MOSI and SCLK, for the controllers that every model has. */
  private static final Map<Integer, List<Integer>> SPI_LINES =
      Map.of(0, List.of(9, 10, 11), 1, List.of(19, 20, 21));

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
    return Stream.concat(
            Stream.of(SpiDevice.SETTING, SharedClocks.SHARED),
            PinMap.settings(Set.of(Pin.CE), HIGHEST_LINE).stream())
        .toList();
  }

  @Override
  public LinesPlan plan(Settings settings) {
    PinMap pins = PinMap.read(settings, SpiDevice.requiredPins(settings), HIGHEST_LINE);
    Optional<SpiDevice> spi = SpiDevice.read(settings, pins);
    if (spi.filter(device -> device.controller() > 6 || device.chipSelect() > 2).isPresent()) {
      settings.refuseValue(SpiDevice.SETTING, "0.0 for /dev/spidev0.0, or another from 0.0 to 6.2");
    }
    spi.ifPresent(
        device ->
            refuseSpiPins(settings, pins, SPI_LINES.getOrDefault(device.controller(), List.of())));
    return new Pi4jPlan(pins, spi, SharedClocks.isShared(settings, pins));
  }

  /** Taking one of the controller's pins as a GPIO would cut it off until the next boot. */
  private static void refuseSpiPins(Settings settings, PinMap pins, List<Integer> controllers) {
    pins.lines()
        .forEach(
            (pin, line) -> {
              if (controllers.contains(line)) {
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
