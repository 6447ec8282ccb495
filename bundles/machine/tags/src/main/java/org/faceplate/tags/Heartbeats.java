package org.faceplate.tags;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.status.Problem;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.SourceSpec;
import org.faceplate.tags.file.TagSpec;

/** Keeps one heartbeat going for each tag that asks for it. One thread at a time applies. */
final class Heartbeats {
  private static final int MOST_NAMED = 5;

  private final Scheduling scheduling;
  private final TagHost.Surroundings surroundings;
  private final Predicate<String> isSourceUp;
  private final Map<String, Heartbeat> heartbeats = new ConcurrentHashMap<>();
  private volatile Map<String, BooleanSupplier> wanted = Map.of();

  Heartbeats(
      Scheduling scheduling, TagHost.Surroundings surroundings, Predicate<String> isSourceUp) {
    this.isSourceUp = isSourceUp;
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
                      () ->
                          spec.info().source().filter(isSourceUp).isPresent()
                              && (panels.isEmpty() || (whole && surroundings.isAnyUp(panels))));
                });
      }
    }
    wanted = conditions;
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
                        () -> wanted.getOrDefault(name, () -> false).getAsBoolean(),
                        scheduling)));
  }

  /** Returns which of a source's heartbeats do not reach its machine. */
  Optional<Problem> problem(SourceSpec source) {
    return Problem.ofAll(
        ReasonCode.TAGS_BAD,
        source.tags().stream()
            .flatMap(tag -> Stream.ofNullable(heartbeats.get(tag.info().name())))
            .flatMap(heartbeat -> heartbeat.fault().stream())
            .limit(MOST_NAMED)
            .toList());
  }
}
