package org.faceplate.alarms.store;

import java.util.Optional;
import org.faceplate.api.alarm.JournalRecord;

/** One line of the file. A state and its record share a line, so neither is ever stored alone. */
record Entry(Optional<StoredAlarm> alarm, Optional<JournalRecord> record) {}
