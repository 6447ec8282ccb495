package org.faceplate.modbus;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * A Modbus TCP server or gateway.
 *
 * @param rtuFrames whether it is a serial server that passes bytes on as they are
 */
record TcpEndpoint(String host, int port, boolean rtuFrames) implements Endpoint {
  private static final Setting<String> HOST =
      Setting.text("host", "The device's name or IP address.")
          .required("give the device's name or IP address");
  private static final Setting<Integer> PORT =
      Setting.integer("port", 1, 65_535, "Its TCP port.").orElse(502);
  private static final Setting<String> FRAMING =
      Setting.choice(
              "framing",
              List.of("tcp", "rtu"),
              "rtu is for a serial server that passes bytes on as they are.")
          .orElse("tcp");

  static final List<Setting<?>> SETTINGS = List.of(HOST, PORT, FRAMING);

  private static final Pattern NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,252}");
  private static final Pattern IPV6 =
      Pattern.compile("[0-9a-f]{0,4}:[0-9a-f]{0,4}:[0-9a-f:.]{0,40}(%[\\w.-]{1,32})?");
  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]+){3}|::1");

  /** Enough silence between two frames for 9600 baud and above. */
  private static final long RTU_GAP_NANOS = 4_100_000;

  static TcpEndpoint read(Settings source) {
    String host = source.get(HOST).toLowerCase(Locale.ROOT).replaceFirst("^\\[(.*)]$", "$1");
    // Java would take 192.168.1 for 192.168.0.1, which is another device.
    Pattern form = host.matches("[0-9.]+") ? IPV4 : host.contains(":") ? IPV6 : NAME;
    if (!host.isEmpty() && !form.matcher(host).matches()) {
      source.refuseValue(
          HOST, "a name or an IP address alone, such as 192.168.0.10, and give a port under port");
    }
    return new TcpEndpoint(host, source.get(PORT), source.get(FRAMING).equals("rtu"));
  }

  @Override
  public String place() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  @Override
  public String describe() {
    return (rtuFrames ? "Modbus RTU over TCP at " : "Modbus TCP at ") + place();
  }

  @Override
  public boolean isSameLine(Endpoint other) {
    return other instanceof TcpEndpoint tcp && place().equals(tcp.place());
  }

  @Override
  public Optional<String> conflictWith(Endpoint sameLine) {
    return equals(sameLine)
        ? Optional.empty()
        : Optional.of(
            place() + " cannot take both TCP and RTU frames; give its sources the same framing");
  }

  @Override
  public boolean reachesOtherMachines() {
    return !LOOPBACK.matcher(host).matches();
  }

  @Override
  public long characterNanos() {
    return 0;
  }

  @Override
  public Framing framing(LongSupplier clock) {
    Wire wire = new SocketWire(this);
    return rtuFrames ? new RtuFraming(wire, clock, 0, RTU_GAP_NANOS) : new MbapFraming(wire, clock);
  }
}
