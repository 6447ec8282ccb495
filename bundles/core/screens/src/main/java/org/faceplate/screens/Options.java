package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.display.Face;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.ServiceProperties;

/** A screen's service properties. Times are in nanoseconds, and zero means never. */
record Options(
    String id,
    Set<String> devices,
    Priority priority,
    long duration,
    long timeout,
    long stale,
    long redraw,
    long guard,
    Set<String> acknowledge) {
  private static final List<String> KEYS =
      List.of(
          "id",
          "device",
          "priority",
          "duration.ms",
          "timeout.ms",
          "stale.ms",
          "redraw.ms",
          "guard.ms",
          "acknowledge");

  /** Reads them, and throws {@link IllegalArgumentException} for a bad one. */
  static Options of(Map<String, ?> properties) {
    for (String key : properties.keySet()) {
      if (key.startsWith(ScreenOptions.PREFIX_)
          && !KEYS.contains(key.substring(ScreenOptions.PREFIX_.length()))) {
        throw new IllegalArgumentException(
            key + " is no option of a screen; use " + Settings.alternatives(KEYS));
      }
    }
    String priority = first(properties, "priority").orElse("NORMAL");
    return new Options(
        first(properties, "id").orElse(ServiceProperties.label(properties)),
        Set.copyOf(ServiceProperties.strings(properties, ScreenOptions.PREFIX_ + "device")),
        Arrays.stream(Priority.values())
            .filter(known -> known.name().equalsIgnoreCase(priority))
            .findFirst()
            .orElseThrow(
                () -> bad("priority", priority, Settings.alternatives(List.of(Priority.values())))),
        nanos(properties, "duration.ms"),
        nanos(properties, "timeout.ms"),
        nanos(properties, "stale.ms"),
        nanos(properties, "redraw.ms"),
        nanos(properties, "guard.ms"),
        ServiceProperties.upperCase(properties, ScreenOptions.PREFIX_ + "acknowledge"));
  }

  /** Returns the options of one panel's own screen, or these if {@code panel} is empty. */
  Options on(String panel) {
    return panel.isEmpty()
        ? this
        : new Options(
            id + "@" + panel,
            devices,
            priority,
            duration,
            timeout,
            stale,
            redraw,
            guard,
            acknowledge);
  }

  boolean covers(String device, Face face) {
    return devices.isEmpty() ? !face.fields().isEmpty() : devices.contains(device);
  }

  /** Returns whether a key acknowledges it. No panel may be left with an alarm that none can. */
  boolean isAcknowledgedBy(String key, Face face) {
    return isLatchingAlarm()
        && (acknowledge.contains(key) || Collections.disjoint(acknowledge, face.keys()));
  }

  boolean outranks(Options other) {
    return priority.compareTo(other.priority) > 0;
  }

  boolean isAlarm() {
    return priority == Priority.ALARM;
  }

  /** Returns whether it is an alarm that stays until it is dismissed, even if it is inactive. */
  boolean isLatchingAlarm() {
    return isAlarm() && !acknowledge.contains(ScreenOptions.NO_KEY);
  }

  private static long nanos(Map<String, ?> properties, String key) {
    String millis = first(properties, key).orElse("0");
    if (!millis.matches("[0-9]{1,12}")) {
      throw bad(key, millis, "whole milliseconds");
    }
    return MILLISECONDS.toNanos(Long.parseLong(millis));
  }

  private static Optional<String> first(Map<String, ?> properties, String key) {
    return ServiceProperties.strings(properties, ScreenOptions.PREFIX_ + key).stream().findFirst();
  }

  private static IllegalArgumentException bad(String key, String value, String allowed) {
    return new IllegalArgumentException(
        ScreenOptions.PREFIX_ + key + " cannot be " + Refusal.quote(value) + "; use " + allowed);
  }
}
