package org.faceplate.tags;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.TagSpec;

/** Keeps one heartbeat going for each tag that asks for it. For one thread at a time. */
final class Heartbeats {
  private final Scheduling scheduling;
  private final TagHost.Surroundings surroundings;
  private final Map<String, Heartbeat> heartbeats = new HashMap<>();
  private volatile Map<String, BooleanSupplier> seen = Map.of();

  Heartbeats(Scheduling scheduling, TagHost.Surroundings surroundings) {
    this.scheduling = scheduling;
    this.surroundings = surroundings;
  }

  /** Runs the heartbeats of these files. One whose period is the same goes on undisturbed. */
  void apply(Collection<FileReading> files, Map<String, LiveTag> tags) {
    Map<String, Duration> periods = new HashMap<>();
    Map<String, BooleanSupplier> conditions = new HashMap<>();
    for (FileReading file : files) {
      List<String> panels = file.panels();
      boolean whole = file.unreadSections().isEmpty();
      for (TagSpec spec : file.tags()) {
        spec.heartbeat()
            .ifPresent(
                period -> {
                  periods.put(spec.info().name(), period);
                  conditions.put(
                      spec.info().name(),
                      () -> panels.isEmpty() || (whole && surroundings.isAnyUp(panels)));
                });
      }
    }
    seen = conditions;
    for (String name : List.copyOf(heartbeats.keySet())) {
      if (!requireNonNull(heartbeats.get(name)).period().equals(periods.get(name))) {
        requireNonNull(heartbeats.remove(name)).stop();
      }
    }
    periods.forEach(
        (name, period) ->
            heartbeats.computeIfAbsent(
                name,
                unused ->
                    new Heartbeat(
                        requireNonNull(tags.get(name)),
                        period,
                        () -> seen.getOrDefault(name, () -> false).getAsBoolean(),
                        scheduling)));
  }
}
