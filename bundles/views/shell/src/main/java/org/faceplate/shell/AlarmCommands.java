package org.faceplate.shell;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.JournalRecord;

/** The commands for alarms and the journal. */
record AlarmCommands(Registry registry) {
  /** The only detail of these is the alarm's text, which hmi:alarms gives. */
  private static final Set<String> ALARM_EVENTS = Set.of("RAISED", "ACKNOWLEDGED", "RETURNED");

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:alarms", "Lists alarms with their state, the most urgent first", this::list),
        new Command("hmi:ack ALARM", "Acknowledges an alarm", this::acknowledge),
        new Command(
            "hmi:silence [ALARM]",
            "Silences the buzzer for one alarm or for all, without acknowledging",
            this::silence),
        new Command(
            "hmi:history [N]",
            "Lists the journal or its last N records, oldest first",
            this::history),
        new Command(
            "hmi:export [FILE]",
            "Prints the journal as CSV, or saves it in a new file",
            this::export));
  }

  static String line(Alarm alarm) {
    return Call.oneLine(
        "%s %s \"%s\"%s%s"
            .formatted(
                alarm.name(),
                alarm.state(),
                alarm.text(),
                alarm.silenced() && alarm.state().needsAcknowledging() ? " silenced" : "",
                alarm.unknown() ? " condition unknown" : ""));
  }

  /** Without a panel file the bundle is not started, which is no fault. */
  private boolean isUnused() {
    return registry.alarms.isEmpty() && !registry.hasPanelFile();
  }

  private void list(Call call) {
    List<Alarm> all = isUnused() ? List.of() : registry.alarms().all();
    all.forEach(alarm -> call.print(line(alarm)));
    if (all.isEmpty()) {
      call.print("there are no alarms; declare them in a NAME.hmi.yaml");
    }
  }

  private Alarm named(String name) {
    List<Alarm> all = isUnused() ? List.of() : registry.alarms().all();
    return all.stream()
        .filter(alarm -> alarm.name().equals(name))
        .findFirst()
        .orElseThrow(() -> UnknownName.of("alarm", name, all.stream().map(Alarm::name).toList()));
  }

  private void acknowledge(Call call) throws InterruptedException {
    Alarm seen = named(call.text(0));
    if (!Call.await(registry.alarms().acknowledge(seen))) {
      Alarm now = named(seen.name());
      throw new IllegalStateException(
          now.state().needsAcknowledging()
              ? now.name() + " has just been raised again; acknowledge it again"
              : now.name() + " is " + now.state() + ", and needs no acknowledging");
    }
  }

  private void silence(Call call) throws InterruptedException {
    Optional<Alarm> one = call.optional(0).map(this::named);
    if (!isUnused()) {
      Alarms alarms = registry.alarms();
      Call.await(alarms.silence(one.map(List::of).orElseGet(alarms::all)));
    }
  }

  private void history(Call call) {
    int count = call.integer(0, "N", 1, 999_999_999, 999_999_999);
    List<JournalRecord> records = isUnused() ? List.of() : registry.journal().latest(count);
    for (JournalRecord record : records) {
      call.print(
          Call.oneLine(
                  "%d %s %s %s %s"
                      .formatted(
                          record.sequence(),
                          record.time().truncatedTo(ChronoUnit.SECONDS),
                          record.subject(),
                          record.event(),
                          ALARM_EVENTS.contains(record.event())
                              ? ""
                              : String.join(" ", record.details())))
              .strip());
    }
    if (records.isEmpty()) {
      call.print("the journal is empty");
    }
  }

  private void export(Call call) {
    if (isUnused()) {
      throw new IllegalStateException("there is no journal; it begins with a NAME.hmi.yaml");
    }
    String csv = registry.journal().csv();
    if (call.optional(0).isEmpty()) {
      csv.lines().forEach(call::print);
      return;
    }
    Path file = Path.of(call.text(0)).toAbsolutePath();
    try {
      // A panel table is a .csv too, so nothing is replaced.
      Files.writeString(file, csv, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new IllegalArgumentException(file + " is there already; choose another name", e);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          file + " cannot be written; choose a folder that exists and that this user may write", e);
    }
    call.print("saved " + file);
  }
}
