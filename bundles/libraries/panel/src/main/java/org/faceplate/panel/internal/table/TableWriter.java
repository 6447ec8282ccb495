package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.chip.SegmentPosition;

/** Writes a panel table. */
public final class TableWriter {
  private TableWriter() {}

  /** Returns the CSV for some segments' cells, and the names of keys by their KD numbers. */
  public static String write(Map<SegmentPosition, String> segments, Map<Integer, String> keys) {
    Map<SegmentPosition, String> keysByPlace = new HashMap<>();
    keys.forEach(
        (number, name) ->
            keysByPlace.put(
                new SegmentPosition(
                    Panel.EMPTY.key(number).row(), Panel.EMPTY.key(number).column()),
                name));
    return Stream.of(table(segments, "S", "COM"), table(keysByPlace, "KS", "KI"))
        .filter(table -> !table.isEmpty())
        .collect(joining("\n"));
  }

  private static String table(
      Map<SegmentPosition, String> cells, String pinPrefix, String headingPrefix) {
    if (cells.isEmpty()) {
      return "";
    }
    int last = cells.keySet().stream().mapToInt(SegmentPosition::common).max().orElseThrow();
    List<Integer> columns = IntStream.rangeClosed(Math.min(1, last), last).boxed().toList();
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(
          row(
              "pin",
              columns,
              column ->
                  column == SegmentPosition.ACCESSORY ? "accessory" : headingPrefix + column));
      cells.keySet().stream()
          .map(SegmentPosition::pin)
          .distinct()
          .sorted()
          .forEach(
              pin ->
                  csv.writeRecord(
                      row(
                          pinPrefix + pin,
                          columns,
                          column -> cells.getOrDefault(new SegmentPosition(pin, column), ""))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<String> row(
      String label, List<Integer> columns, Function<Integer, String> cell) {
    return Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
  }
}
