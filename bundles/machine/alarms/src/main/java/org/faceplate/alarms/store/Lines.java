package org.faceplate.alarms.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.zip.CRC32;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.JournalRecord;

/**
 * A line of format 1, in UTF-8 with tabs between its fields. After the CRC-32 of the rest come an
 * alarm, a record, or both:
 *
 * <pre>
 * alarm  NAME OWNER FILE KEY TEXT PRIORITY STATE SILENCED OCCURRENCE
 * record SEQUENCE MILLISECONDS SUBJECT EVENT DETAIL...
 * </pre>
 */
final class Lines {
  private static final int SUM = 8;
  private static final String ESCAPED = "\\\t\n\r";
  private static final String ESCAPES = "\\tnr";

  private Lines() {}

  /** Returns a line with its end. */
  static byte[] write(Entry entry) {
    List<Object> fields = new ArrayList<>();
    if (entry.alarm().isPresent()) {
      StoredAlarm alarm = entry.alarm().get();
      fields.addAll(List.of("alarm", alarm.name(), alarm.owner().kind(), alarm.owner().file()));
      fields.addAll(List.of(alarm.key(), alarm.text(), alarm.priority(), alarm.state()));
      fields.addAll(List.of(alarm.silenced(), alarm.occurrence()));
    }
    if (entry.record().isPresent()) {
      JournalRecord record = entry.record().get();
      fields.addAll(List.of("record", record.sequence(), record.time().toEpochMilli()));
      fields.addAll(List.of(record.subject(), record.event()));
      fields.addAll(record.details());
    }
    StringBuilder text = new StringBuilder(" ".repeat(SUM));
    fields.forEach(field -> escape(field.toString(), text.append('\t')));
    byte[] line = text.append('\n').toString().getBytes(UTF_8);
    System.arraycopy(checksum(line, line.length - 1).getBytes(US_ASCII), 0, line, 0, SUM);
    return line;
  }

  /** Reads a line without its end. It is empty if the line is damaged. */
  static Optional<Entry> read(byte[] line) {
    if (line.length <= SUM
        || line[SUM] != '\t'
        || !checksum(line, line.length).equals(new String(line, 0, SUM, US_ASCII))) {
      return Optional.empty();
    }
    Iterator<String> fields =
        split(new String(line, SUM + 1, line.length - SUM - 1, UTF_8)).iterator();
    try {
      String kind = fields.next();
      Optional<StoredAlarm> alarm = Optional.empty();
      if (kind.equals("alarm")) {
        alarm = Optional.of(alarm(fields));
        if (!fields.hasNext()) {
          return Optional.of(new Entry(alarm, Optional.empty()));
        }
        kind = fields.next();
      }
      return kind.equals("record")
          ? Optional.of(new Entry(alarm, Optional.of(record(fields))))
          : Optional.empty();
    } catch (IllegalArgumentException | NoSuchElementException e) {
      return Optional.empty();
    }
  }

  private static StoredAlarm alarm(Iterator<String> fields) {
    return new StoredAlarm(
        fields.next(),
        new Owner(Owner.Kind.valueOf(fields.next()), fields.next()),
        fields.next(),
        fields.next(),
        AlarmPriority.valueOf(fields.next()),
        AlarmState.valueOf(fields.next()),
        Boolean.parseBoolean(fields.next()),
        Long.parseLong(fields.next()));
  }

  private static JournalRecord record(Iterator<String> fields) {
    long sequence = Long.parseLong(fields.next());
    Instant time = Instant.ofEpochMilli(Long.parseLong(fields.next()));
    String subject = fields.next();
    String event = fields.next();
    List<String> details = new ArrayList<>();
    fields.forEachRemaining(details::add);
    return new JournalRecord(sequence, time, subject, event, details);
  }

  private static String checksum(byte[] line, int end) {
    CRC32 sum = new CRC32();
    sum.update(line, SUM + 1, end - SUM - 1);
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static void escape(String field, StringBuilder out) {
    for (int i = 0; i < field.length(); i++) {
      int special = ESCAPED.indexOf(field.charAt(i));
      if (special < 0) {
        out.append(field.charAt(i));
      } else {
        out.append('\\').append(ESCAPES.charAt(special));
      }
    }
  }

  private static List<String> split(String text) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (escaped) {
        field.append(ESCAPED.charAt(Math.max(0, ESCAPES.indexOf(c))));
      } else if (c == '\t') {
        fields.add(field.toString());
        field.setLength(0);
      } else if (c != '\\') {
        field.append(c);
      }
      escaped = !escaped && c == '\\';
    }
    fields.add(field.toString());
    return fields;
  }
}
