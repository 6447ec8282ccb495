package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Semaphore;
import org.faceplate.alarms.AlarmHost;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.support.internal.time.Time;
import org.faceplate.tags.TagHost;

/**
 * The process that {@link KillsIT} kills. It runs the real alarms and tags without a framework, and
 * changes them on several threads for as long as it lives. Its lines are a word, a key and a value:
 * {@code found} at the start, {@code will} before a change and {@code did} once that is reported.
 */
final class KillWorkload {
  /** So few that the file is written anew several times in each life. */
  static final int RECORDS = 20;

  static final String PANEL_FILE =
      """
      format: 1
      tags:
        count: {keep: 0, write: 0..999999999}
        level: {keep: 0, write: 0..9}
      alarms:
        high: {text: HIGH, tag: level, above: 5}
      """;

  private static final List<String> OF_APPS = List.of("a", "b");
  private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

  private final AlarmHost host;
  private final Alarms alarms;
  private final TagHost tags;
  private final Random random;
  private final Semaphore changes = new Semaphore(0);
  private long lastSaid;

  private interface Step {
    void run() throws Exception;
  }

  private KillWorkload(Path folder, long seed) {
    random = new Random(seed);
    host = new AlarmHost(Time.system(), Optional.of(folder.resolve("alarms")), RECORDS);
    alarms = host.alarms();
    tags =
        new TagHost(
            Time.system(),
            folder,
            folder.resolve("tags"),
            new TagHost.Surroundings() {
              @Override
              public Runnable publish(Tag tag) {
                host.add(tag);
                return () -> host.remove(tag);
              }
            });
  }

  /** Takes the folder and a seed, and ends when its input does. */
  public static void main(String[] arguments) throws IOException {
    say("opening", "", "");
    new KillWorkload(Path.of(arguments[0]), Long.parseLong(arguments[1])).start();
    System.in.transferTo(OutputStream.nullOutputStream());
  }

  private void start() {
    host.journal().latest(RECORDS).forEach(r -> say("has", "" + r.sequence(), text(r)));
    say("opened", "", "");
    OF_APPS.forEach(name -> say("found", name, describe(name)));
    say("found", "high", describe("high"));
    // If the last kill fell between a write and its alarm, the start itself takes this step.
    say("will", "high", next(state("high")));
    tags.journal(host.journal());
    tags.add(host.reader());
    tags.start();
    say("found", "count", count());
    host.journal().watch(this::sayRecords);
    alarms.watch(changes::release);
    OF_APPS.forEach(name -> repeat(() -> changeAppAlarm(name)));
    repeat(this::changeFileAlarm);
    repeat(
        () -> {
          String value = "" + random.nextInt(1, 999_999_999);
          say("will", "count", value);
          write("count", value);
          say("did", "count", count());
        });
    say("running", "", "");
  }

  private void changeAppAlarm(String name) throws Exception {
    Optional<Alarm> seen = find(name);
    if (seen.isEmpty()) {
      String text = "T" + random.nextInt(1_000_000);
      say("will", name, describe(AlarmState.UNACKNOWLEDGED, text, false));
      alarms.raise(name, text, AlarmPriority.HIGH).getValue();
    } else {
      Alarm alarm = seen.get();
      boolean waits = alarm.state().needsAcknowledging();
      boolean active = alarm.state().isActive();
      if (waits && !alarm.silenced()) {
        say("will", name, describe(alarm.state(), alarm.text(), true));
        alarms.silence(List.of(alarm)).getValue();
      } else if (waits && (!active || random.nextBoolean())) {
        AlarmState next = active ? AlarmState.ACKNOWLEDGED : AlarmState.NORMAL;
        say("will", name, describe(next, alarm.text(), true));
        alarms.acknowledge(alarm).getValue();
      } else {
        AlarmState next = waits ? AlarmState.RETURNED : AlarmState.NORMAL;
        say("will", name, describe(next, alarm.text(), true));
        alarms.clear(name).getValue();
      }
    }
    say("did", name, describe(name));
  }

  private void changeFileAlarm() throws Exception {
    AlarmState before = state("high");
    say("did", "high", describe(before, "HIGH", false));
    say("will", "high", next(before));
    if (before == AlarmState.UNACKNOWLEDGED) {
      alarms.acknowledge(find("high").orElseThrow()).getValue();
    } else {
      write("level", before == AlarmState.NORMAL ? 9 : 0);
    }
    while (state("high") == before) {
      changes.acquire();
    }
  }

  private static String next(AlarmState state) {
    return describe(
        switch (state) {
          case NORMAL, RETURNED -> AlarmState.UNACKNOWLEDGED;
          case UNACKNOWLEDGED -> AlarmState.ACKNOWLEDGED;
          case ACKNOWLEDGED -> AlarmState.NORMAL;
        },
        "HIGH",
        false);
  }

  private void write(String tag, Object value) throws Exception {
    WriteResult result = tags.tag(tag).orElseThrow().write(value).getValue();
    if (!result.equals(WriteResult.SAVED)) {
      throw new IllegalStateException(result.toString());
    }
  }

  private String count() {
    return "" + tags.tag("count").orElseThrow().read().value().orElseThrow();
  }

  private void sayRecords() {
    for (JournalRecord record : host.journal().latest(RECORDS)) {
      if (record.sequence() > lastSaid) {
        lastSaid = record.sequence();
        say("record", "" + lastSaid, text(record));
      }
    }
  }

  private static String text(JournalRecord record) {
    return record.time().toEpochMilli() + record.subject() + record.event() + record.details();
  }

  private Optional<Alarm> find(String name) {
    return alarms.all().stream().filter(alarm -> alarm.name().equals(name)).findFirst();
  }

  private AlarmState state(String name) {
    return find(name).map(Alarm::state).orElse(AlarmState.NORMAL);
  }

  private String describe(String name) {
    return find(name).map(a -> describe(a.state(), a.text(), a.silenced())).orElse("NORMAL");
  }

  private static String describe(AlarmState state, String text, boolean silenced) {
    return state == AlarmState.NORMAL ? "NORMAL" : state + " " + text + " " + silenced;
  }

  private static void repeat(Step step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                while (true) {
                  step.run();
                }
              } catch (Exception e) {
                say("failed", "", e.toString());
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** One write for each line, so that a kill tears none. */
  private static void say(String word, String key, String value) {
    try {
      OUT.write((word + "\t" + key + "\t" + value + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
