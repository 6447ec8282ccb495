package org.faceplate.spi.gpio;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Which GPIO line serves which pin, and the wiring that follows from it. */
public record PinMap(Map<Pin, Integer> lines, Wiring wiring) {
  /** Returns the settings of the pins, for a back end to declare. */
  public static List<Setting<?>> settings(Set<Pin> required, int highestLine) {
    return Stream.of(Pin.values())
        .<Setting<?>>map(pin -> setting(pin, required, highestLine))
        .toList();
  }

  private static Setting<Integer> setting(Pin pin, Set<Pin> required, int highestLine) {
    Setting<Integer> line =
        Setting.integer(
            pin.key(),
            0,
            highestLine,
            switch (pin) {
              case CE, CL, DI -> "The GPIO line to the chip's " + pin + ".";
              case DO ->
                  "The GPIO line from the chip's DO. The same as di on the three-line bus; none"
                      + " without keys.";
              case INH, RES -> "The GPIO line to the chip's " + pin + ", if wired.";
            });
    return required.contains(pin)
        ? line.required("give the number of the GPIO line to the chip's " + pin)
        : line;
  }

  /**
   * Notes a fault with a pin's setting; {@code why} goes on from its key and ends with the cure.
   */
  public static void refuse(Settings settings, Pin pin, String why) {
    settings.refuse(setting(pin, Set.of(), 0), why);
  }

  /** Reads the pins and the keys that every bus has. */
  public static PinMap read(Settings settings, Set<Pin> required, int highestLine) {
    Map<Pin, Integer> lines = new EnumMap<>(Pin.class);
    for (Pin pin : Pin.values()) {
      settings
          .find(setting(pin, required, highestLine))
          .ifPresent(line -> add(settings, lines, pin, line));
    }
    Set<Wiring.Control> controls =
        Arrays.stream(Wiring.Control.values())
            .filter(control -> lines.containsKey(Pin.of(control)))
            .collect(toSet());
    return new PinMap(
        Collections.unmodifiableMap(lines),
        LinesPlan.wiring(settings, dataOut(lines), controls, false));
  }

  /** Returns the lines to take, at rest. On the three-line bus, DI stands for DO too. */
  public List<PinRequest> requests() {
    return lines.entrySet().stream()
        .filter(entry -> entry.getKey() != Pin.DO || !isThreeLine())
        .map(entry -> request(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Returns CL and DI alone, or all the others. */
  PinMap only(boolean clockAndData) {
    Map<Pin, Integer> some = new EnumMap<>(lines);
    some.keySet().removeIf(pin -> (pin == Pin.CL || pin == Pin.DI) != clockAndData);
    return new PinMap(
        some,
        clockAndData
            ? new Wiring(
                wiring.bus(),
                wiring.clockKhz(),
                wiring.clockRestsHigh(),
                Wiring.DataOut.NONE,
                Set.of(),
                false)
            : wiring);
  }

  /** Returns the pin whose line shows the level of DO. */
  public Pin dataOutPin() {
    return isThreeLine() ? Pin.DI : Pin.DO;
  }

  /** Returns the name under which the kernel lists these lines. */
  public String consumer() {
    return "faceplate-" + wiring.bus();
  }

  /** Returns text such as {@code CE 17, CL 27, DI 22}. */
  public String describe() {
    return lines.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(joining(", ", "", isThreeLine() ? " (three-line bus)" : ""));
  }

  private boolean isThreeLine() {
    return wiring.dataOut() == Wiring.DataOut.SHARED_WITH_DI;
  }

  private PinRequest request(Pin pin, int line) {
    if (pin == dataOutPin()) {
      return new PinRequest(
          pin, line, isThreeLine() ? PinRequest.Mode.OPEN_DRAIN : PinRequest.Mode.INPUT, true);
    }
    return new PinRequest(
        pin, line, PinRequest.Mode.OUTPUT, pin == Pin.CL && wiring.clockRestsHigh());
  }

  private static void add(Settings settings, Map<Pin, Integer> lines, Pin pin, int line) {
    lines.forEach(
        (other, taken) -> {
          if (taken == line && !(pin == Pin.DO && other == Pin.DI)) {
            refuse(
                settings,
                pin,
                "is on line "
                    + line
                    + " like "
                    + other.key()
                    + "; only di and do may share a line");
          }
        });
    lines.put(pin, line);
  }

  private static Wiring.DataOut dataOut(Map<Pin, Integer> lines) {
    if (!lines.containsKey(Pin.DO)) {
      return Wiring.DataOut.NONE;
    }
    return Objects.equals(lines.get(Pin.DO), lines.get(Pin.DI))
        ? Wiring.DataOut.SHARED_WITH_DI
        : Wiring.DataOut.OWN_LINE;
  }
}
