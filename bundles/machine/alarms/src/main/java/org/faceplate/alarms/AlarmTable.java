package org.faceplate.alarms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.alarms.store.Owner;
import org.faceplate.alarms.store.Store;
import org.faceplate.alarms.store.StoredAlarm;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;

/**
 * Every alarm of the gateway. It gives out their names, and stores each change before it shows it.
 * Callers hold its lock, which is the one lock of all that decides on alarms.
 */
final class AlarmTable {
  private record Identity(Owner owner, String key) {}

  private final Store store;
  private final ShownAlarms shown;
  private final Map<String, AlarmRow> byName = new LinkedHashMap<>();
  private final Map<Identity, AlarmRow> byOwner = new HashMap<>();

  AlarmTable(Store store, ShownAlarms shown) {
    this.store = store;
    this.shown = shown;
  }

  /** Takes an alarm from the last run. Its cause is unknown until its owner speaks. */
  void restore(StoredAlarm stored) {
    AlarmRow row = new AlarmRow(stored);
    byName.put(row.name, row);
    if (!row.owner.equals(Owner.NOBODY)) {
      row.unknown = true;
      byOwner.put(new Identity(row.owner, row.key), row);
    }
    shown.put(row.view());
  }

  List<AlarmRow> rows() {
    return List.copyOf(byName.values());
  }

  long countOfApps() {
    return byName.values().stream().filter(row -> row.owner.equals(Owner.APP)).count();
  }

  Optional<AlarmRow> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Optional<AlarmRow> find(Owner owner, String key) {
    return Optional.ofNullable(byOwner.get(new Identity(owner, key)));
  }

  /**
   * Returns an owner's alarm with this text and priority, and makes it if need be.
   *
   * @param declared whether it stays listed while it is normal; if not, raise it next
   */
  AlarmRow open(Owner owner, String key, String text, AlarmPriority priority, boolean declared) {
    AlarmRow row = byOwner.get(new Identity(owner, key));
    boolean isNew = row == null;
    if (row == null) {
      row = claim(owner, key);
    }
    StoredAlarm before = row.stored();
    row.owner = owner;
    row.key = key;
    row.text = text;
    row.priority = priority;
    row.declared = declared;
    boolean changed = !row.stored().equals(before);
    if (changed && row.state != AlarmState.NORMAL) {
      store.keep(row.stored());
    }
    if ((changed || isNew) && (declared || row.state != AlarmState.NORMAL)) {
      show(row);
    }
    return row;
  }

  /** Returns whether the event meant anything. */
  boolean apply(AlarmRow row, AlarmEvent event) {
    Optional<AlarmState> next = event.after(row.state);
    if (next.isEmpty()) {
      return false;
    }
    row.state = next.get();
    row.silenced &= event != AlarmEvent.RAISE && row.state != AlarmState.NORMAL;
    store.record(
        row.name,
        event.word(),
        List.of(row.text),
        sequence -> {
          row.occurrence = event == AlarmEvent.RAISE ? sequence : row.occurrence;
          return Optional.of(row.stored());
        });
    show(row);
    return true;
  }

  void silence(AlarmRow row) {
    if (row.state.needsAcknowledging() && !row.silenced) {
      row.silenced = true;
      store.keep(row.stored());
      show(row);
    }
  }

  void setUnknown(AlarmRow row, boolean unknown) {
    if (row.unknown != unknown) {
      row.unknown = unknown;
      show(row);
    }
  }

  /** Takes an alarm from its owner. It stays for as long as it waits for the operator. */
  void retire(AlarmRow row) {
    byOwner.remove(new Identity(row.owner, row.key));
    row.owner = Owner.NOBODY;
    row.declared = false;
    row.unknown = false;
    if (!apply(row, AlarmEvent.REMOVE)) {
      show(row);
    }
  }

  /** Returns a sentence for each alarm that runs under another name, because its own is taken. */
  List<String> clashes() {
    return byName.values().stream()
        .filter(row -> !row.name.equals(row.key) && !row.owner.equals(Owner.NOBODY))
        .flatMap(
            row ->
                named(row.key).stream()
                    .map(
                        first ->
                            "alarm %s of %s runs as %s, since %s has that name; rename one of them"
                                .formatted(row.key, row.owner, row.name, first.owner)))
        .toList();
  }

  /** An alarm whose name is taken must still be able to sound, so it gets a longer one. */
  private AlarmRow claim(Owner owner, String key) {
    AlarmRow row = byName.get(key);
    // A declaration that comes back, as when an edit is undone, takes its alarm up again.
    if (row == null || !row.owner.equals(Owner.NOBODY) || owner.equals(Owner.APP)) {
      String name = key;
      while (byName.containsKey(name)) {
        name = owner.asFile().orElse("app") + "." + name;
      }
      row =
          new AlarmRow(
              new StoredAlarm(
                  name, owner, key, "", AlarmPriority.LOW, AlarmState.NORMAL, false, 0));
      byName.put(name, row);
    }
    byOwner.put(new Identity(owner, key), row);
    return row;
  }

  private void show(AlarmRow row) {
    Alarm view = row.view();
    if (row.declared || row.state != AlarmState.NORMAL) {
      store.afterStoring(() -> shown.put(view));
    } else {
      byName.remove(row.name);
      byOwner.remove(new Identity(row.owner, row.key));
      store.afterStoring(() -> shown.remove(view.name()));
    }
  }
}
