package org.faceplate.simulator.decode;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;

/** Saleae Logic 2's export of raw data: {@code Time [s],CE,CL,DI}, and a row for each change. */
final class SaleaeCsv implements Capture {
  private static final int LONGEST_ROW = 4096;

  private final String source;
  private final Reader in;
  private final Map<Probe, Integer> columns;
  private final int width;
  private long line;

  SaleaeCsv(String source, Reader text, Map<Probe, String> names) throws IOException, Refusal {
    this.source = source;
    in = new BufferedReader(text);
    List<String> header = row();
    width = header.size();
    if (width == 1) {
      throw fault(
          "its heading has no commas; use the file as it was exported, not a spreadsheet's copy");
    }
    columns =
        Channel.choose(
            IntStream.range(1, width).mapToObj(i -> new Channel<>("", header.get(i), i)).toList(),
            names,
            this::fault);
  }

  @Override
  public boolean hasDataOut() {
    return columns.containsKey(Probe.DO);
  }

  @Override
  public void play(Sink sink) throws IOException, Refusal {
    OptionalDouble start = OptionalDouble.empty();
    double latest = Double.NEGATIVE_INFINITY;
    long halfRow = 0;
    for (List<String> row = row(); !row.isEmpty(); row = row()) {
      if (row.stream().allMatch(String::isEmpty)) {
        continue;
      }
      // A file that was cut off may end in half a row, but nothing may follow that.
      if (halfRow > 0) {
        throw fault(halfRow, "this row lacks some of its " + width + " cells; export again");
      }
      if (row.size() < width || row.get(width - 1).isEmpty()) {
        halfRow = line;
      } else {
        double seconds = seconds(row.get(0));
        if (seconds < latest) {
          throw fault("the time goes back; export again, with one capture in a file");
        }
        latest = seconds;
        // What came before a trigger has negative times.
        start = start.isPresent() ? start : OptionalDouble.of(Math.min(0, seconds));
        sink.levels(
            Math.max(
                0, Math.min(Long.MAX_VALUE / 4, Math.round((seconds - start.getAsDouble()) * 1e9))),
            isHigh(row, Probe.CE),
            isHigh(row, Probe.CL),
            isHigh(row, Probe.DI),
            isHigh(row, Probe.DO));
      }
    }
  }

  private double seconds(String text) throws Refusal {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw fault(
          Refusal.quote(text) + " is no time in seconds; export again without ISO 8601 timestamps");
    }
  }

  private boolean isHigh(List<String> row, Probe probe) throws Refusal {
    Integer column = columns.get(probe);
    String level = column == null ? "1" : row.get(column);
    if (!level.equals("0") && !level.equals("1")) {
      throw fault(
          Refusal.quote(level) + " is neither 0 nor 1; export the digital channels as raw data");
    }
    return level.equals("1");
  }

  /** Returns no cell at the end of the file. */
  private List<String> row() throws IOException, Refusal {
    line++;
    StringBuilder text = new StringBuilder();
    int c = in.read();
    for (; c >= 0 && c != '\n'; c = in.read()) {
      if (text.append((char) c).length() > LONGEST_ROW) {
        throw fault(
            "a row of more than " + LONGEST_ROW + " characters; export only CE, CL, DI and DO");
      }
    }
    return c < 0 && text.isEmpty()
        ? List.of()
        : Stream.of(text.toString().split(",", -1))
            .map(cell -> cell.replace("\"", "").strip())
            .toList();
  }

  private Refusal fault(String why) {
    return fault(line, why);
  }

  private Refusal fault(long at, String why) {
    return new Refusal(source + ":" + at + ": " + why);
  }
}
