package org.faceplate.lines.pi4j;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code /dev/spidevB.C}, within the numbers that Pi4J can open. */
record SpiDevice(int controller, int chipSelect) {
  private static final Pattern NAME = Pattern.compile("(?:(?:/dev/)?spidev)?([0-6])\\.([0-2])");

  static Optional<SpiDevice> parse(String text) {
    Matcher name = NAME.matcher(text);
    return name.matches()
        ? Optional.of(
            new SpiDevice(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
        : Optional.empty();
  }

  Path path() {
    return Path.of("/dev/spidev" + controller + "." + chipSelect);
  }

  /** Returns the GPIOs of MISO, MOSI and SCLK, for the controllers that every model has. */
  List<Integer> lines() {
    return switch (controller) {
      case 0 -> List.of(9, 10, 11);
      case 1 -> List.of(19, 20, 21);
      default -> List.of();
    };
  }
}
