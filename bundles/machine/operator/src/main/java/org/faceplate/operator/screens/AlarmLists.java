package org.faceplate.operator.screens;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.ItemList;
import org.faceplate.operator.plan.Operation;
import org.jspecify.annotations.Nullable;

/** The menu's lists of alarms and of the journal, and the words for their lines. */
final class AlarmLists {
  private static final int HISTORY = 200;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("MMM d HH:mm", Locale.ENGLISH);

  /** An alarm that stays the same line of a list while its state changes. */
  private static final class Line {
    final Alarm alarm;

    Line(Alarm alarm) {
      this.alarm = alarm;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Line that
          && alarm.name().equals(that.alarm.name())
          && alarm.occurrence() == that.alarm.occurrence();
    }

    @Override
    public int hashCode() {
      return alarm.name().hashCode();
    }
  }

  private AlarmLists() {}

  /** Returns the list of alarms, in which ENTER acknowledges the one that has been read. */
  static Dialog alarms(OperatorPanel panel, Operation operation) {
    return new ItemList<Line>(
        operation.keys(),
        () -> panel.standingAlarms().orElse(List.of()).stream().map(Line::new).toList(),
        line -> text(line.alarm, operation),
        line -> panel.machine.alarms().ifPresent(alarms -> alarms.acknowledge(line.alarm)));
  }

  /** Returns the list of the journal's latest records, the newest first. */
  static Dialog history(OperatorPanel panel, Operation operation) {
    return new ItemList<JournalRecord>(
        operation.keys(), () -> records(panel), record -> text(record, operation));
  }

  static String text(Alarm alarm, Operation operation) {
    String text = Word.bounded(alarm.text());
    return switch (alarm.state()) {
      case RETURNED -> text + " - " + operation.word("ENDED");
      case ACKNOWLEDGED -> text + " - " + operation.word("SEEN");
      case UNACKNOWLEDGED, NORMAL -> text;
    };
  }

  private static List<JournalRecord> records(OperatorPanel panel) {
    Predicate<String> own = panel.ownSubjects();
    List<JournalRecord> records = new ArrayList<>();
    panel.machine.journal().ifPresent(journal -> records.addAll(journal.latest(HISTORY)));
    records.removeIf(record -> !own.test(record.subject()));
    Collections.reverse(records);
    return records;
  }

  private static String text(JournalRecord record, Operation operation) {
    List<String> details = record.details();
    String what =
        switch (record.event()) {
          case "RAISED", "ACKNOWLEDGED", "RETURNED" ->
              details.isEmpty() ? record.subject() : details.get(0);
          case "WRITTEN", "REFUSED", "UNKNOWN" ->
              record.subject() + (details.size() < 2 ? "" : " " + details.get(1));
          default -> record.subject();
        };
    String time =
        TIME.format(record.time().atZone(ZoneId.systemDefault())).toUpperCase(Locale.ROOT);
    return Word.bounded(what) + " " + Word.bounded(operation.word(record.event())) + " " + time;
  }
}
