package org.faceplate.alarms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.faceplate.alarms.store.Store;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.tag.Watch;
import org.faceplate.spi.settings.Refusal;
import org.osgi.util.promise.Promise;

/** The journal as apps and views see it. */
final class JournalService implements Journal {
  private static final Pattern EVENT = Pattern.compile("[A-Z][A-Z0-9_]{0,31}");
  private static final int LONGEST_SUBJECT = 200;
  private static final int MOST_DETAILS = 8;
  private static final int LONGEST_DETAIL = 300;

  private final Store store;
  private final Replies replies;
  private final Function<Runnable, Watch> watchers;

  JournalService(Store store, Replies replies, Function<Runnable, Watch> watchers) {
    this.store = store;
    this.replies = replies;
    this.watchers = watchers;
  }

  @Override
  public List<JournalRecord> latest(int count) {
    return store.latest(count);
  }

  @Override
  public Promise<JournalRecord> append(String subject, String event, List<String> details) {
    if (!EVENT.matcher(event).matches()) {
      throw new IllegalArgumentException(
          Refusal.quote(event)
              + " is no event; use up to 32 capitals, digits and '_', as in STARTED");
    }
    List<String> kept = details.stream().map(detail -> Texts.cut(detail, LONGEST_DETAIL)).toList();
    if (kept.size() > MOST_DETAILS) {
      throw new IllegalArgumentException(
          "a record has " + kept.size() + " details; give at most " + MOST_DETAILS);
    }
    String name = Texts.cut(subject, LONGEST_SUBJECT);
    return replies.to(() -> store.record(name, event, kept, sequence -> Optional.empty()));
  }

  @Override
  public String csv() {
    return JournalCsv.write(store.latest(Integer.MAX_VALUE));
  }

  @Override
  public Watch watch(Runnable watcher) {
    return watchers.apply(watcher);
  }
}
