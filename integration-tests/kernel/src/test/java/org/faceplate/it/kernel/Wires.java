package org.faceplate.it.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.it.harness.Sigrok;
import org.faceplate.it.kernel.KernelTrace.Event;
import org.faceplate.it.kernel.KernelTrace.Kind;

/** The lines of the header on which a bus shifts, and sigrok-cli as their logic analyser. */
record Wires(int ce, int cl, int di, int sampled) {
  private static final String CHANNELS = "clk=CL:mosi=DI:miso=DO:cs=CE";

  /** Returns the transfers of a trace that starts at rest, in the lines of {@code hmi:wire}. */
  List<String> decode(KernelTrace trace, boolean clockRestsHigh) throws IOException {
    Path file = Files.createTempFile("faceplate-", ".vcd");
    try {
      Files.writeString(file, vcd(trace, clockRestsHigh));
      List<String> addresses = Sigrok.addresses(file, CHANNELS);
      List<String> written = Sigrok.payloads(file, CHANNELS, "mosi");
      List<String> read = Sigrok.payloads(file, CHANNELS, "miso");
      if (addresses.size() != written.size()) {
        throw new AssertionError("addresses " + addresses + " do not pair with " + written);
      }
      return IntStream.range(0, addresses.size())
          .mapToObj(
              i ->
                  addresses.get(i).equals("43")
                      ? "43 < " + read.get(i)
                      : addresses.get(i) + " > " + written.get(i))
          .toList();
    } finally {
      Files.delete(file);
    }
  }

  private String vcd(KernelTrace trace, boolean clockRestsHigh) {
    List<String> changes = new ArrayList<>();
    List<Event> events = trace.events();
    boolean selected = false;
    int rise = -1;
    // DI keeps the last bit of whatever went before; only the three-line bus has it rest high.
    changes.add((di == sampled ? "1" : "0") + "c");
    for (Event event : events) {
      String level = event.high() ? "1" : "0";
      if (event.kind() == Kind.GET && event.line() == sampled) {
        // DO is seen only when read, which an SPI controller does just after the rising edge.
        changes.add(selected && rise >= 0 ? rise : changes.size(), level + "d");
      } else if (event.kind() == Kind.SET && event.line() == cl) {
        rise = event.high() ? changes.size() : -1;
        changes.add(level + "b");
      } else if (event.kind() == Kind.SET && (event.line() == ce || event.line() == di)) {
        selected = event.line() == ce ? event.high() : selected;
        changes.add(level + (event.line() == ce ? "a" : "c"));
      } else if (event.kind() != Kind.GET && event.line() == di && di == sampled) {
        changes.add(event.kind() == Kind.IN ? "1c" : "0c");
      }
    }
    StringBuilder vcd =
        new StringBuilder(
            """
            $timescale 1 us $end
            $var wire 1 a CE $end
            $var wire 1 b CL $end
            $var wire 1 c DI $end
            $var wire 1 d DO $end
            $enddefinitions $end
            #0
            0a
            1d
            """);
    vcd.append(clockRestsHigh ? "1b\n" : "0b\n");
    for (int i = 0; i < changes.size(); i++) {
      vcd.append('#').append(i + 1).append('\n').append(changes.get(i)).append('\n');
    }
    return vcd.append('#').append(changes.size() + 10).append('\n').toString();
  }
}
