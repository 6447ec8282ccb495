package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Tag;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.TagHost;
import org.osgi.util.promise.Promise;

/** The alarms with the real reader and the real tags, on virtual time. */
final class Rig {
  static final String TAGS =
      """
      format: 1
      sources:
        plc: {type: test}
      tags:
        temp:  {from: plc, at: temp}
        mode:  {from: plc, at: mode, states: {0: OFF, 1: AUTO}}
        pump:  {from: plc, at: pump, type: bool}
        flame: {from: plc, at: flame, type: bool}
        reset: {from: plc, at: reset, type: bool, write: true}
        limit: {keep: 90, write: 60..95}
      alarms:
      """;

  final VirtualTime time = new VirtualTime();
  final Plc plc = new Plc();
  AlarmHost host;
  TagHost tags;
  private final Path folder;
  private final Path data;
  private final Map<Tag, Boolean> published = new ConcurrentHashMap<>();
  private int edits;
  private int starts;

  /** Starts with a file {@code boiler} that has these alarms. */
  Rig(Path root, String... alarms) {
    folder = root;
    data = root.resolve("data");
    Map.<String, Object>of("temp", 20, "mode", 1, "pump", false, "flame", false, "reset", false)
        .forEach(plc::set);
    write("boiler", boiler(alarms));
    host = new AlarmHost(time, data.resolve("alarms"));
    tags = newTags();
    time.settle();
    assertThat(tags.tag("temp")).as("%s", tags.reports()).isPresent();
  }

  static String boiler(String... alarms) {
    return TAGS + String.join("\n", alarms).indent(2);
  }

  void edit(String... alarms) {
    write("boiler", boiler(alarms));
    pass(2000);
  }

  void write(String file, String text) {
    try {
      Files.setLastModifiedTime(
          Files.writeString(path(file), text), FileTime.fromMillis(10_000L * ++edits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String file) {
    return folder.resolve(file + ".hmi.yaml");
  }

  void set(String tag, Object value) {
    plc.set(tag, value);
    time.settle();
  }

  void pass(long millis) {
    time.settle();
    time.advance(Duration.ofMillis(millis));
    time.settle();
  }

  void restart() {
    host.close();
    tags.close();
    starts++;
    host = new AlarmHost(time, data.resolve("alarms"));
    startTags();
  }

  void updateAlarmsBundle() {
    tags.remove(host.reader());
    host.close();
    host = new AlarmHost(time, data.resolve("alarms"));
    published.keySet().forEach(host::add);
    tags.journal(host.journal());
    tags.add(host.reader());
    time.settle();
  }

  void startTags() {
    tags = newTags();
    time.settle();
  }

  Alarm alarm(String name) {
    return host.alarms().all().stream()
        .filter(alarm -> alarm.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + host.alarms().all()));
  }

  AlarmState state(String name) {
    return alarm(name).state();
  }

  /** Returns name and state of each alarm that is not normal, the most urgent first. */
  List<String> abnormal() {
    return host.alarms().all().stream()
        .filter(alarm -> alarm.state() != AlarmState.NORMAL)
        .map(alarm -> alarm.name() + " " + alarm.state())
        .toList();
  }

  List<String> history() {
    return host.journal().latest(1000).stream()
        .map(record -> record.subject() + " " + record.event())
        .toList();
  }

  boolean acknowledge(String name) {
    return get(host.alarms().acknowledge(alarm(name)));
  }

  Report report() {
    return host.reports().get(0);
  }

  <T> T get(Promise<T> promise) {
    time.settle();
    return valueOf(promise);
  }

  static <T> T valueOf(Promise<T> promise) {
    assertThat(promise.isDone()).isTrue();
    try {
      return promise.getValue();
    } catch (InvocationTargetException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private TagHost newTags() {
    TagHost next =
        new TagHost(
            time,
            folder,
            data.resolve("tags"),
            new TagHost.Surroundings() {
              @Override
              public Runnable publish(Tag tag) {
                published.put(tag, true);
                host.add(tag);
                return () -> {
                  published.remove(tag);
                  host.remove(tag);
                };
              }

              @Override
              public String run() {
                return "run" + starts;
              }
            });
    next.add(plc);
    next.add(host.reader());
    next.journal(host.journal());
    next.start();
    return next;
  }
}
