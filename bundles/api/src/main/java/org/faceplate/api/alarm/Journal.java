package org.faceplate.api.alarm;

import java.util.List;
import org.faceplate.api.tag.Watch;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * The bounded record of alarms and writes. Any thread may call it, and no call waits for the disk.
 */
@ProviderType
public interface Journal {
  /** Returns up to that many of the latest records, oldest first. */
  List<JournalRecord> latest(int count);

  /**
   * Adds a record. The promise resolves once it is stored, and records keep the order of the calls.
   *
   * @param event up to 32 capitals, digits and '_'
   * @param details at most 8; each is cut at 300 characters
   * @throws IllegalArgumentException if the event or the number of details is not so
   */
  Promise<JournalRecord> append(String subject, String event, List<String> details);

  /** Returns every record as CSV, in which a spreadsheet takes no text for a formula. */
  String csv();

  /** Runs a watcher on another thread, now and after new records. */
  Watch watch(Runnable watcher);
}
