package org.faceplate.alarms.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.JournalRecord;

/** What the file's lines add up to: the latest records, and each alarm that is not normal. */
final class Contents {
  private final int capacity;
  private final Deque<JournalRecord> records = new ArrayDeque<>();
  private final Map<String, StoredAlarm> alarms = new LinkedHashMap<>();
  private long lastSequence;

  Contents(int capacity) {
    this.capacity = capacity;
  }

  void add(Entry entry) {
    if (entry.alarm().isPresent()) {
      StoredAlarm alarm = entry.alarm().get();
      if (alarm.state() == AlarmState.NORMAL) {
        alarms.remove(alarm.name());
      } else {
        alarms.put(alarm.name(), alarm);
      }
    }
    if (entry.record().isPresent()) {
      records.add(entry.record().get());
      lastSequence = Math.max(lastSequence, entry.record().get().sequence());
      if (records.size() > capacity) {
        records.remove();
      }
    }
  }

  long lastSequence() {
    return lastSequence;
  }

  /** Leaves numbers out, which damaged lines may have had. */
  void skip(int sequences) {
    lastSequence += sequences;
  }

  List<StoredAlarm> alarms() {
    return List.copyOf(alarms.values());
  }

  /** Returns the latest records up to a sequence number, oldest first. */
  List<JournalRecord> latest(int count, long upTo) {
    List<JournalRecord> latest = new ArrayList<>();
    for (Iterator<JournalRecord> back = records.descendingIterator();
        back.hasNext() && latest.size() < count; ) {
      JournalRecord record = back.next();
      if (record.sequence() <= upTo) {
        latest.add(record);
      }
    }
    Collections.reverse(latest);
    return Collections.unmodifiableList(latest);
  }

  /** Returns the fewest lines that add up to the same. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    records.forEach(record -> entries.add(new Entry(Optional.empty(), Optional.of(record))));
    alarms.values().forEach(alarm -> entries.add(new Entry(Optional.of(alarm), Optional.empty())));
    return entries;
  }

  /** Returns how many lines a file may have before it is written anew. */
  int mostLines() {
    return 2 * (capacity + alarms.size());
  }
}
