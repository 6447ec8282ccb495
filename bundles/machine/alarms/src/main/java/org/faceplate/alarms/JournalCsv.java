package org.faceplate.alarms;

import java.util.List;
import java.util.regex.Pattern;
import org.faceplate.api.alarm.JournalRecord;

/** Writes records as CSV after RFC 4180, in which a spreadsheet finds no formula. */
final class JournalCsv {
  private static final int USUAL_DETAILS = 3;
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

  /** Where the separator is a semicolon or a tab, a cell can also begin within a text. */
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+@\\-\\uFF1D\\uFF0B\\uFF20\\uFF0D])");

  private JournalCsv() {}

  static String write(List<JournalRecord> records) {
    int columns =
        records.stream()
            .mapToInt(record -> record.details().size())
            .reduce(USUAL_DETAILS, Math::max);
    StringBuilder csv = new StringBuilder("sequence,time,subject,event");
    for (int i = 1; i <= columns; i++) {
      csv.append(",detail").append(i);
    }
    csv.append("\r\n");
    for (JournalRecord record : records) {
      csv.append(record.sequence()).append(',').append(record.time());
      csv.append(',').append(cell(record.subject())).append(',').append(cell(record.event()));
      record.details().forEach(detail -> csv.append(',').append(cell(detail)));
      csv.append(",".repeat(columns - record.details().size())).append("\r\n");
    }
    return csv.toString();
  }

  private static String cell(String text) {
    if (NUMBER.matcher(text).matches()) {
      return text;
    }
    String inert = BEFORE_FORMULA.matcher(text).replaceAll("$1'");
    return inert.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }
}
