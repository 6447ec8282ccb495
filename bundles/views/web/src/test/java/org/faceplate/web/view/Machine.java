package org.faceplate.web.view;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;

/** Tags, an alarm and a journal behind the page's services, which note every call. */
public final class Machine {
  public static final Instant NOW = Instant.parse("2026-01-02T03:04:05Z");

  /** The names of the methods that were called. */
  public final Set<String> called = new TreeSet<>();

  private final TreeMap<String, Tag> tags = new TreeMap<>();
  private final Services services;

  public Machine(Services services) {
    this.services = services;
    services.tags = () -> tags;
    Alarm hot =
        new Alarm(
            "hot",
            "<b>\"HOT\"",
            AlarmPriority.HIGH,
            AlarmState.UNACKNOWLEDGED,
            false,
            false,
            7,
            Optional.empty());
    JournalRecord raised = new JournalRecord(7, NOW, "hot", "RAISED", List.of(hot.text()));
    services.alarms = List.of(answering(Alarms.class, Map.of("all", List.of(hot))));
    services.journals =
        List.of(answering(Journal.class, Map.of("latest", List.of(raised), "csv", "7,°C\r\n")));
  }

  public void add(String name, Reading reading) {
    TagInfo info =
        new TagInfo(
            name,
            Optional.of("plc"),
            TagInfo.Kind.NUMBER,
            "°C",
            OptionalInt.empty(),
            Map.of(),
            TagInfo.Access.WRITE,
            Optional.empty(),
            Optional.empty(),
            false);
    tags.put(
        name,
        answering(
            Tag.class, Map.of("info", info, "read", reading, "details", Map.of("raw", "00D7"))));
  }

  public void stopAlarms() {
    services.alarms = List.of();
    services.journals = List.of();
  }

  private <T> T answering(Class<T> type, Map<String, Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              called.add(method.getName());
              return answers.get(method.getName());
            }));
  }
}
