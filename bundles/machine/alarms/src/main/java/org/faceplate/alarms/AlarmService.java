package org.faceplate.alarms;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.faceplate.alarms.rules.Rule;
import org.faceplate.alarms.store.Owner;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.tag.Watch;
import org.faceplate.spi.settings.Refusal;
import org.osgi.util.promise.Promise;

/** What apps, panels and views can do with alarms. */
final class AlarmService implements Alarms {
  static final int MOST_OF_APPS = 1000;

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private final AlarmTable table;
  private final ShownAlarms shown;
  private final Replies replies;
  private final Function<Runnable, Watch> watchers;
  private final Consumer<AlarmRow> acknowledged;

  /** Creates the service. {@code acknowledged} is told under the table's lock. */
  AlarmService(
      AlarmTable table,
      ShownAlarms shown,
      Replies replies,
      Function<Runnable, Watch> watchers,
      Consumer<AlarmRow> acknowledged) {
    this.table = table;
    this.shown = shown;
    this.replies = replies;
    this.watchers = watchers;
    this.acknowledged = acknowledged;
  }

  @Override
  public List<Alarm> all() {
    return shown.all();
  }

  @Override
  public Promise<Alarm> raise(String name, String text, AlarmPriority priority) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          Refusal.quote(name)
              + " is no name for an alarm; use up to 64 letters, digits, '_', '-' and '.'");
    }
    requireNonNull(priority, "priority");
    String kept = text.isBlank() ? name : Texts.cut(text, Rule.LONGEST_TEXT);
    return replies.to(
        () -> {
          if (table.find(Owner.APP, name).isEmpty() && table.countOfApps() >= MOST_OF_APPS) {
            throw new IllegalStateException(name + " is not raised: " + tooMany());
          }
          AlarmRow row = table.open(Owner.APP, name, kept, priority, false);
          table.setUnknown(row, false);
          table.apply(row, AlarmEvent.RAISE);
          return row.view();
        });
  }

  @Override
  public Promise<Boolean> clear(String name) {
    return replies.to(
        () -> {
          Optional<AlarmRow> row = table.find(Owner.APP, name);
          row.ifPresent(found -> table.setUnknown(found, false));
          return row.isPresent() && table.apply(row.get(), AlarmEvent.RETURN);
        });
  }

  @Override
  public Promise<Boolean> acknowledge(Alarm seen) {
    return replies.to(
        () -> {
          Optional<AlarmRow> row = asSeen(seen);
          if (row.isEmpty() || !table.apply(row.get(), AlarmEvent.ACKNOWLEDGE)) {
            return false;
          }
          acknowledged.accept(row.get());
          return true;
        });
  }

  @Override
  @SuppressWarnings("NullAway") // Null is the only Void.
  public Promise<Void> silence(Collection<Alarm> alarms) {
    List<Alarm> seen = List.copyOf(alarms);
    return replies.to(
        () -> {
          seen.forEach(alarm -> asSeen(alarm).ifPresent(table::silence));
          return null;
        });
  }

  @Override
  public Watch watch(Runnable watcher) {
    return watchers.apply(watcher);
  }

  static String tooMany() {
    return "apps have "
        + MOST_OF_APPS
        + " alarms that are not normal, and can raise no more; let them reuse their names";
  }

  private Optional<AlarmRow> asSeen(Alarm seen) {
    return table.named(seen.name()).filter(row -> row.occurrence == seen.occurrence());
  }
}
