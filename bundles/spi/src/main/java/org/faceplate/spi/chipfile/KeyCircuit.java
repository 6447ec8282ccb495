package org.faceplate.spi.chipfile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;

/**
 * How a chip scans keys.
 *
 * @param pins the S pins that KS1, KS2 and so on share
 * @param periods the oscillator's periods from the start of a scan to the key request
 */
record KeyCircuit(List<Integer> pins, int periods, int slowestKhz, int typicalKhz, int fastestKhz) {
  private static final String NUMBER = "([1-9][0-9]{0,4})";
  private static final Pattern TIMING =
      Pattern.compile(
          NUMBER + " periods at " + NUMBER + " kHz \\(" + NUMBER + "-" + NUMBER + "\\)",
          Pattern.CASE_INSENSITIVE);

  static Optional<KeyCircuit> read(Section top, Map<String, ControlTable> tables, Faults faults) {
    ControlTable rows = tables.get(ControlTable.KEY_ROWS);
    if (rows == null) {
      String cure = " is for a chip with keys; add a table [key.rows: K0 K1], or delete it";
      top.rows().stream()
          .filter(row -> row.key().startsWith("key."))
          .forEach(row -> faults.add(row.line(), row.key() + cure));
      Stream.of(ControlTable.WAKE_ROWS, ControlTable.STANDBY_ROWS, ControlTable.KEY_SCAN)
          .map(tables::get)
          .filter(Objects::nonNull)
          .forEach(table -> faults.add(table.line(), table.name() + cure));
      return Optional.empty();
    }
    List<Integer> pins =
        top.find("key.pins")
            .map(row -> faults.numbers(row.line(), "S", row.value()))
            .orElse(List.of());
    if (pins.size() > KeyScan.ROWS
        || !rows.numbers().containsAll(Pinout.range(KeyScan.ROWS - pins.size(), KeyScan.ROWS))) {
      faults.add(
          rows.line(),
          "key.rows needs a row for 6, and one for each of the key.pins that may drive segments"
              + " instead");
    }
    Optional<Section.Row> request = top.find("key.request");
    Matcher timing =
        TIMING.matcher(request.map(row -> row.value().replaceAll("\\s+", " ")).orElse(""));
    int[] numbers =
        timing.matches()
            ? IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(timing.group(i))).toArray()
            : new int[0];
    if (numbers.length == 0 || numbers[2] > numbers[1] || numbers[1] > numbers[3]) {
      faults.add(
          request.map(Section.Row::line).orElse(rows.line()),
          "give the time of a key scan and the oscillator's range, as in key.request = 800 periods"
              + " at 50 kHz (25-100)");
      return Optional.empty();
    }
    return Optional.of(new KeyCircuit(pins, numbers[0], numbers[2], numbers[1], numbers[3]));
  }
}
