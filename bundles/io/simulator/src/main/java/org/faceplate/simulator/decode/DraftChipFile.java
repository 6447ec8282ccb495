package org.faceplate.simulator.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.faceplate.api.ccb.Transfer;

/** Writes what a capture shows of an unknown chip as a chip file, with its guesses marked. */
final class DraftChipFile {
  private static final int MOST_TRANSFERS = 16;
  private static final int COMMONS = 4;

  private DraftChipFile() {}

  static List<String> lines(int address, List<byte[]> payloads) {
    Map<String, List<byte[]>> kinds =
        payloads.stream()
            .collect(
                Collectors.groupingBy(
                    payload -> direction(payload) + " " + payload.length,
                    TreeMap::new,
                    Collectors.toList()));
    List<String> seen = new ArrayList<>();
    List<String> layout = new ArrayList<>();
    int last = 0;
    for (List<byte[]> kind : kinds.values().stream().limit(MOST_TRANSFERS).toList()) {
      byte[] example = kind.get(kind.size() - 1);
      seen.add(
          "#   "
              + Transfer.of(0, address, false, example)
              + "  ("
              + example.length * 8
              + " bits; "
              + kind.size()
              + " of this kind)");
      boolean first = layout.isEmpty();
      int room = example.length * 8 - (first ? 4 : 2);
      int display = room / COMMONS * COMMONS;
      layout.add(
          "D"
              + (last + 1)
              + "-D"
              + (last + display)
              + (first ? " SC BU " : " 0*" + (room - display) + " ")
              + direction(example));
      last += display;
    }
    return String.format(
            Locale.ROOT,
            """
            # No known chip fits the writes to %02XH. These are its kinds of transfer:
            %s
            #
            # A draft of its chip file follows. Only the address, the lengths and the last two bits of
            # each transfer were seen. The rest is a guess, so correct it from the datasheet's figure.
            address = %02XH
            evidence = C: guessed from a capture

            [layout 1/%d]
            pins = S1-S%d
            %s

            [blank: SC]
            false = 0
            true = 1

            [sleep: BU]
            false = 0
            true = 1
            """,
            address,
            String.join("\n", seen),
            address,
            COMMONS,
            last / COMMONS,
            String.join("\n", layout))
        .lines()
        .toList();
  }

  private static String direction(byte[] payload) {
    int last = payload[payload.length - 1];
    return (last >> 6 & 1) + " " + (last >> 7 & 1);
  }
}
