package org.faceplate.spi.gpio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** One {@code /dev/spidevB.C}. */
public record SpiDevice(int controller, int chipSelect) {
  /** The setting that names one. */
  public static final Setting<String> SETTING =
      Setting.text(
          "spi",
          "An SPI device that drives CL and DI, which then have no GPIO lines: 0.0 is"
              + " /dev/spidev0.0.");

  private static final Pattern NAME =
      Pattern.compile("(?:(?:/dev/)?spidev)?([0-9]{1,5})\\.([0-9]{1,3})");

  /** The GPIOs of MISO, MOSI and SCLK by controller, on the models that have it. */
  private static final Map<String, Map<Integer, List<Integer>>> PI_LINES =
      new TreeMap<>(
          Map.of(
              "any Pi", Map.of(0, List.of(9, 10, 11), 1, List.of(19, 20, 21)),
              "a Pi 4",
                  Map.of(
                      3,
                      List.of(1, 2, 3),
                      4,
                      List.of(5, 6, 7),
                      5,
                      List.of(13, 14, 15),
                      6,
                      List.of(19, 20, 21)),
              "a Pi 5",
                  Map.of(
                      2,
                      List.of(1, 2, 3),
                      3,
                      List.of(5, 6, 7),
                      4,
                      List.of(9, 10, 11),
                      5,
                      List.of(13, 14, 15))));

  /** Reads {@link #SETTING}, and refuses pins that such a bus does not have. */
  public static Optional<SpiDevice> read(Settings settings, PinMap pins) {
    Optional<String> text = settings.find(SETTING);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Stream.of(Pin.CL, Pin.DI)
        .filter(pins.lines()::containsKey)
        .forEach(
            pin ->
                PinMap.refuse(
                    settings,
                    pin,
                    "is not used with spi, whose SCLK is CL and MOSI is DI; remove it"));
    Matcher name = NAME.matcher(text.get());
    if (!name.matches()) {
      settings.refuseValue(SETTING, "0.0 for /dev/spidev0.0, or the numbers of another");
      return Optional.empty();
    }
    return Optional.of(
        new SpiDevice(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))));
  }

  /** Returns the pins that a bus must name, with or without {@link #SETTING}. */
  public static Set<Pin> requiredPins(Settings settings) {
    return settings.text(SETTING).isPresent() ? Set.of(Pin.CE) : Set.of(Pin.CE, Pin.CL, Pin.DI);
  }

  /** Returns the mode in which CL rests as configured and the rising edge carries the bit. */
  public static int mode(Wiring wiring) {
    return wiring.clockRestsHigh() ? 3 : 0;
  }

  /** Returns its file. */
  public Path path() {
    return Path.of("/dev/spidev" + controller + "." + chipSelect);
  }

  /** Returns a warning for each GPIO of a bus that this controller has on some Raspberry Pi. */
  public List<String> warningsOnAPi(PinMap pins) {
    List<String> warnings = new ArrayList<>();
    pins.lines()
        .forEach(
            (pin, line) ->
                PI_LINES.forEach(
                    (model, lines) -> {
                      if (lines.getOrDefault(controller, List.of()).contains(line)) {
                        warnings.add(
                            pin.key()
                                + " is on GPIO "
                                + line
                                + ", which SPI controller "
                                + controller
                                + " has on "
                                + model
                                + "; there, use a free GPIO");
                      }
                    }));
    return warnings;
  }
}
