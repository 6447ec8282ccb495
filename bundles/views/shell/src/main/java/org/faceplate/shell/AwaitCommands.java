package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.Watch;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The commands with which a script waits for the machine. They also wait for the name to appear,
 * since the file that declares it may have been saved a moment ago.
 */
record AwaitCommands(Registry registry) {
  private static final long LOOK_MILLIS = 20;
  private static final int USUAL_SECONDS = 30;

  /** The end of a wait. */
  private record Deadline(double seconds, long at) {
    static Deadline of(Call call) {
      double seconds =
          call.optional(2).isEmpty() ? USUAL_SECONDS : call.decimal(2, "SECONDS", 0, 86_400);
      return new Deadline(seconds, System.nanoTime() + (long) (seconds * 1e9));
    }

    /** Waits a moment, and returns false if there was no time left for that. */
    boolean pause() throws InterruptedException {
      long left = at - System.nanoTime();
      NANOSECONDS.sleep(Math.min(left, MILLISECONDS.toNanos(LOOK_MILLIS)));
      return left > 0;
    }

    IllegalStateException missed(String found) {
      return new IllegalStateException(
          "after "
              + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
              + " s it is still: "
              + found);
    }
  }

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:await-tag TAG WANTED [SECONDS]",
            "Waits for a value, a range such as 20..30 or 80.., or good, stale or bad",
            this::tag),
        new Command(
            "hmi:await-alarm ALARM STATE [SECONDS]", "Waits for an alarm's state", this::alarm),
        new Command(
            "sim:await DEV TEXT [SECONDS]", "Waits until a field shows some text", this::glass));
  }

  private void tag(Call call) throws InterruptedException {
    Deadline deadline = Deadline.of(call);
    String name = call.text(0);
    do {
      Tag tag = registry.tags.get().get(name);
      if (tag != null && follow(tag, call, deadline)) {
        return;
      }
    } while (deadline.pause());
    Tag tag = registry.tag(name);
    throw deadline.missed(TagCommands.line(tag.info(), tag.read()));
  }

  /** It watches, so that a value that lasts only a moment is not missed. */
  private boolean follow(Tag tag, Call call, Deadline deadline) throws InterruptedException {
    Predicate<Reading> wanted = wanted(tag.info(), call.text(1));
    AtomicReference<@Nullable Reading> met = new AtomicReference<>();
    Consumer<Reading> judge =
        reading -> met.compareAndSet(null, wanted.test(reading) ? reading : null);
    judge.accept(tag.read());
    try (Watch unused = tag.watch(judge)) {
      do {
        Reading reading = met.get();
        if (reading != null) {
          call.print(TagCommands.line(tag.info(), reading));
          return true;
        }
      } while (tag.equals(registry.tags.get().get(call.text(0))) && deadline.pause());
      return false;
    }
  }

  private static Predicate<Reading> wanted(TagInfo info, String text) {
    boolean isState = info.states().values().stream().anyMatch(text::equalsIgnoreCase);
    if (!isState && text.matches("(?i)good|stale|bad")) {
      return reading -> reading.quality().name().equalsIgnoreCase(text);
    }
    if (info.kind() != TagInfo.Kind.NUMBER) {
      Object value = parse(info, text, text);
      return reading -> reading.value().filter(value::equals).isPresent();
    }
    String[] ends = isState ? new String[] {text} : text.split("\\.\\.", 2);
    Optional<BigDecimal> low = end(info, ends[0], text);
    Optional<BigDecimal> high = end(info, ends[ends.length - 1], text);
    return reading ->
        reading
            .number()
            .filter(number -> low.orElse(number).compareTo(number) <= 0)
            .filter(number -> high.orElse(number).compareTo(number) >= 0)
            .isPresent();
  }

  private static Optional<BigDecimal> end(TagInfo info, String end, String text) {
    return end.isEmpty() && text.length() > 2
        ? Optional.empty()
        : Optional.of((BigDecimal) parse(info, end, text));
  }

  private static Object parse(TagInfo info, String part, String text) {
    List<String> allowed = new ArrayList<>(TagCommands.words(info));
    if (info.kind() == TagInfo.Kind.NUMBER) {
      allowed.addAll(List.of("a number like 21.5", "a range like 20..30"));
    }
    allowed.addAll(List.of("good", "stale", "bad"));
    return info.parse(part)
        .orElseThrow(() -> Call.bad("WANTED", text, Settings.alternatives(allowed)));
  }

  private void alarm(Call call) throws InterruptedException {
    AlarmState state = call.choice(1, "STATE", AlarmState.class);
    Deadline deadline = Deadline.of(call);
    List<Alarm> all;
    Optional<Alarm> named;
    do {
      all = registry.alarms.stream().findFirst().map(alarms -> alarms.all()).orElse(List.of());
      named = all.stream().filter(alarm -> alarm.name().equals(call.text(0))).findFirst();
      if (named.isPresent() && named.get().state() == state) {
        call.print(AlarmCommands.line(named.get()));
        return;
      }
      if (named.isEmpty() && state == AlarmState.NORMAL && wasRaised(call.text(0))) {
        call.print(call.text(0) + " " + state);
        return;
      }
    } while (deadline.pause());
    throw named.isPresent()
        ? deadline.missed(AlarmCommands.line(named.get()))
        : UnknownName.of("alarm", call.text(0), all.stream().map(Alarm::name).toList());
  }

  /** An app's alarm is not listed while it is normal; the journal tells it from a wrong name. */
  private boolean wasRaised(String name) {
    List<JournalRecord> records =
        registry.journals.stream()
            .flatMap(journal -> journal.latest(Integer.MAX_VALUE).stream())
            .toList();
    // Asked after the journal, so that an alarm that has just been raised is not taken for normal.
    return records.stream()
            .anyMatch(record -> record.subject().equals(name) && record.event().equals("RAISED"))
        && registry.alarms.stream()
            .anyMatch(
                alarms -> alarms.all().stream().noneMatch(alarm -> alarm.name().equals(name)));
  }

  private void glass(Call call) throws InterruptedException {
    String device = registry.report(Report.Kind.DEVICE, call.text(0)).name();
    Deadline deadline = Deadline.of(call);
    List<Glass.Field> fields;
    do {
      fields = registry.simulator().glass(device).fields();
      if (fields.stream().anyMatch(field -> field.text().contains(call.text(1)))) {
        return;
      }
    } while (deadline.pause());
    throw deadline.missed(
        fields.stream()
            .map(field -> field.name() + ": \"" + field.text() + '"')
            .collect(joining(", ")));
  }
}
