package org.faceplate.launcher.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.gpio.SpiDevice;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * The lines and the SPI controller that a bus will ask the kernel for.
 *
 * @param chip its GPIO chip as spelt, or empty for a back end that has only one
 */
record BusLines(
    String place, String pid, String chip, PinMap pins, Optional<SpiDevice> spi, boolean shared) {
  private static final Setting<String> GPIOCHIP = Setting.text("gpiochip", "The GPIO chip.");

  /** Returns nothing for a back end whose keys may mean something else, such as the simulator. */
  static Optional<BusLines> read(LinesBackEnd backEnd, Settings configuration) {
    if (!backEnd.settings().contains(SharedClocks.SHARED)) {
      return Optional.empty();
    }
    // The back end has noted the faults of this file already.
    Settings settings = configuration.again();
    PinMap pins = PinMap.read(settings, Set.of(), Integer.MAX_VALUE);
    return Optional.of(
        new BusLines(
            settings.place(),
            backEnd.pid(),
            settings.get(GPIOCHIP).replaceFirst("^(?=\\d+$)", "gpiochip"),
            pins,
            SpiDevice.read(settings, pins),
            settings.get(SharedClocks.SHARED)));
  }

  /** Returns the first reason why this bus cannot work beside another. */
  Optional<String> conflictWith(BusLines other) {
    List<String> found = new ArrayList<>();
    boolean oneClock = sharesClockWith(other);
    if (oneClock && pins.wiring().clockRestsHigh() != other.pins.wiring().clockRestsHigh()) {
      found.add(
          "clock.idle differs from that of " + other.place + " on one CL; give both the same");
    }
    if (spi.isPresent()
        && spi.map(SpiDevice::controller).equals(other.spi.map(SpiDevice::controller))) {
      if (!oneClock) {
        found.add(
            String.format(
                "SPI controller %s is taken by %s; use another one, or give both buses the same"
                    + " back end and spi, and shared = true",
                spi.get().controller(), other.place));
      } else if (pins.lines().containsKey(Pin.DO) && other.pins.lines().containsKey(Pin.DO)) {
        found.add(
            "only one chip on an SPI controller can have keys, and "
                + other.place
                + " has do too; use cl and di on both buses");
      }
    }
    if (gpioChip().equals(other.gpioChip())) {
      pins.lines().keySet().forEach(pin -> takenLine(pin, other, oneClock).ifPresent(found::add));
    }
    return found.stream().findFirst().map(why -> place + ": " + why);
  }

  private Optional<String> takenLine(Pin pin, BusLines other, boolean oneClock) {
    Integer line = pins.lines().get(pin);
    return other.pins.lines().keySet().stream()
        .filter(theirs -> Objects.equals(line, other.pins.lines().get(theirs)))
        .filter(theirs -> !(oneClock && isClockOrData(pin) && pin == theirs))
        .findFirst()
        .map(
            theirs ->
                String.format(
                    "%s is on line %s like %s of %s; use a free line%s",
                    pin.key(),
                    line,
                    theirs.key(),
                    other.place,
                    isClockOrData(pin) && isClockOrData(theirs)
                        ? ", or give both buses the same back end, gpiochip, cl and di, and shared"
                            + " = true"
                        : ""));
  }

  private boolean sharesClockWith(BusLines other) {
    return shared && other.shared && pid.equals(other.pid) && clock().equals(other.clock());
  }

  private String clock() {
    return spi.map(device -> device.path().toString())
        .orElse(chip + " " + pins.lines().get(Pin.CL) + " " + pins.lines().get(Pin.DI));
  }

  /** A label and a number may be one chip too, but only the board knows. */
  private String gpioChip() {
    return chip.isEmpty() ? pid : chip.replaceFirst("^/dev/", "");
  }

  private static boolean isClockOrData(Pin pin) {
    return pin == Pin.CL || pin == Pin.DI;
  }
}
