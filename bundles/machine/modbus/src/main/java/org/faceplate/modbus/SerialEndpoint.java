package org.faceplate.modbus;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * A serial port, with eight data bits.
 *
 * @param parity N, E or O
 */
record SerialEndpoint(String port, int baud, char parity, int stopBits) implements Endpoint {
  private static final String PORTS =
      "a serial port such as /dev/ttyUSB0, or its lasting name in /dev/serial/by-id";
  private static final Setting<String> PORT =
      Setting.text("port", "The serial port.").required("use " + PORTS);
  private static final Setting<String> LINE =
      Setting.text("line", "The baud rate, then data bits, parity (N, E or O) and stop bits.")
          .orElse("19200 8E1");

  static final List<Setting<?>> SETTINGS = List.of(PORT, LINE);

  private static final Pattern PORT_FORM = Pattern.compile("/\\P{Cntrl}+|COM[0-9]{1,3}");
  private static final Pattern LINE_FORM =
      Pattern.compile("([0-9]{3,7})[\\s,/-]+8-?([NEO])-?([12])");

  static SerialEndpoint read(Settings source) {
    String port = source.get(PORT);
    if (!port.isEmpty() && !PORT_FORM.matcher(port).matches()) {
      source.refuseValue(PORT, PORTS);
    }
    Matcher line = LINE_FORM.matcher(source.get(LINE).strip().toUpperCase(Locale.ROOT));
    int baud = line.matches() ? Integer.parseInt(line.group(1)) : 0;
    if (baud < 300 || baud > 4_000_000) {
      source.refuseValue(
          LINE,
          "a baud rate from 300 to 4000000, then 8 data bits, the parity N, E or O, and 1 or 2 stop"
              + " bits, as in 19200 8E1");
      return new SerialEndpoint(port, 19_200, 'E', 1);
    }
    return new SerialEndpoint(port, baud, line.group(2).charAt(0), Integer.parseInt(line.group(3)));
  }

  @Override
  public String place() {
    return port;
  }

  @Override
  public String describe() {
    return "Modbus RTU on " + port + " at " + line();
  }

  String line() {
    return baud + " 8" + parity + stopBits;
  }

  @Override
  public boolean isSameLine(Endpoint other) {
    return other instanceof SerialEndpoint serial
        && (port.equals(serial.port) || device().equals(serial.device()));
  }

  /** Returns the device that its name leads to at present. */
  String device() {
    try {
      return port.startsWith("/") ? Path.of(port).toRealPath().toString() : port;
    } catch (IOException | InvalidPathException e) {
      return port;
    }
  }

  @Override
  public Optional<String> conflictWith(Endpoint sameLine) {
    return sameLine instanceof SerialEndpoint other && !line().equals(other.line())
        ? Optional.of(
            port
                + " cannot run at both "
                + line()
                + " and "
                + other.line()
                + "; give its sources the same line")
        : Optional.empty();
  }

  @Override
  public boolean reachesOtherMachines() {
    return true;
  }

  @Override
  public long characterNanos() {
    // The specification's character has 11 bits. 8N1 has 10, and loses nothing by the longer waits.
    int bits = parity != 'N' && stopBits == 2 ? 12 : 11;
    return bits * 1_000_000_000L / baud + 1;
  }

  /** Returns the silence between frames: 3.5 characters, and 1.75 ms above 19200 baud. */
  long gapNanos() {
    return baud > 19_200 ? 1_750_000 : characterNanos() * 7 / 2;
  }

  @Override
  public Framing framing(LongSupplier clock) {
    return new RtuFraming(new SerialWire(this), clock, characterNanos(), gapNanos());
  }
}
