package org.faceplate.lines.linux;

import java.util.List;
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

/** Reads {@code faceplate.bus.linux} configurations. */
@Component
public final class LinuxBackEnd implements LinesBackEnd {
  /** No default: a guessed chip would drive pins that belong to something else. */
  private static final Setting<String> GPIOCHIP =
      Setting.text("gpiochip", "The GPIO chip: its label, or a path such as /dev/gpiochip0.")
          .required("give a label that gpiodetect lists, or a path like /dev/gpiochip0");

  /** The kernel counts a chip's lines in 16 bits. */
  private static final int HIGHEST_LINE = 65_534;

  @Override
  public String pid() {
    return "faceplate.bus.linux";
  }

  @Override
  public String title() {
    return "Faceplate bus on Linux GPIO";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(
            Stream.of(GPIOCHIP, SpiDevice.SETTING, SharedClocks.SHARED),
            PinMap.settings(Set.of(Pin.CE), HIGHEST_LINE).stream())
        .toList();
  }

  @Override
  public LinesPlan plan(Settings settings) {
    String chip = settings.get(GPIOCHIP);
    if (!chip.matches("[ -~]*")) {
      settings.refuseValue(GPIOCHIP, "a label or a path in plain ASCII");
    }
    PinMap pins = PinMap.read(settings, SpiDevice.requiredPins(settings), HIGHEST_LINE);
    return new LinuxPlan(
        chip.matches("\\d+") ? "gpiochip" + chip : chip,
        pins,
        SpiDevice.read(settings, pins),
        SharedClocks.isShared(settings, pins));
  }
}
