package org.faceplate.api.alarm;

import java.time.Instant;
import java.util.List;

/**
 * One event in the journal.
 *
 * @param sequence its place. It only ever rises, while the clock may be wrong or go back
 * @param time the gateway's clock then
 * @param subject the name of an alarm or a tag
 * @param event for an alarm RAISED, ACKNOWLEDGED, RETURNED or REMOVED; for a tag WRITTEN, REFUSED
 *     or UNKNOWN. Apps and later releases may add words
 * @param details for a write the value before, or {@code ?}, the new value, and the reason if it
 *     was not saved; for an alarm its text
 */
public record JournalRecord(
    long sequence, Instant time, String subject, String event, List<String> details) {
  /** Takes an unmodifiable copy. */
  public JournalRecord {
    details = List.copyOf(details);
  }
}
