package org.faceplate.panel.internal.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;

/** The rows of a CSV text, without comments and empty rows, whichever separator it uses. */
final class Sheet {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern REMARK = Pattern.compile("#\\s+\\S");
  private static final int MOST_ROWS = 5000;

  private Sheet() {}

  /** Splits by the separator that yields the most pin and column names. */
  static List<Row> rows(String source, String text) throws Refusal {
    List<Row> best = List.of();
    long bestScore = -1;
    List<Character> present =
        SEPARATORS.stream().filter(separator -> text.indexOf(separator) >= 0).toList();
    if (present.size() < 2) {
      return split(source, text, present.isEmpty() ? ',' : present.get(0));
    }
    for (char separator : present) {
      List<Row> rows = split(source, text, separator);
      long score =
          rows.stream()
              .flatMap(row -> row.cells().stream())
              .filter(cell -> !Label.all(cell).isEmpty())
              .limit(MOST_ROWS)
              .count();
      if (score > bestScore) {
        best = rows;
        bestScore = score;
      }
    }
    return best;
  }

  static List<Row> split(String source, String text, char separator) throws Refusal {
    List<Row> rows = new ArrayList<>();
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(text)) {
      for (CsvRecord record : csv) {
        add(source, rows, record.getStartingLineNumber(), record.getFields());
      }
    } catch (IOException | CsvParseException e) {
      throw new Refusal(
          source
              + ": a row has too many cells; check that this is a panel table, and delete unused"
              + " columns");
    }
    return rows;
  }

  /** Adds a row, unless it is empty or a comment. */
  static void add(String source, List<Row> rows, long line, List<String> fields) throws Refusal {
    List<String> cells =
        fields.stream()
            .map(Sheet::plain)
            .takeWhile(cell -> !REMARK.matcher(cell).lookingAt())
            .toList();
    Optional<String> first = cells.stream().filter(cell -> !cell.isEmpty()).findFirst();
    if (first.isPresent() && !first.get().startsWith("#")) {
      rows.add(new Row(line, cells));
    }
    if (rows.size() > MOST_ROWS) {
      throw new Refusal(
          source + ": more than " + MOST_ROWS + " rows; check that this is a panel table");
    }
  }

  /** Trims a cell, and drops quotes that a space before them hid, or Excel's {@code ="..."}. */
  private static String plain(String cell) {
    String text = cell.strip();
    int open = text.startsWith("=\"") ? 2 : 1;
    boolean quoted = text.length() > open && text.charAt(open - 1) == '"' && text.endsWith("\"");
    return quoted ? text.substring(open, text.length() - 1).strip() : text;
  }
}
