package org.faceplate.runtime;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;

/** Joins what several bundles say of one thing. */
final class Reports {
  private Reports() {}

  /**
   * Returns a report with the worst state of its parts, and the reasons of all that are not well.
   */
  static Report merge(Subject subject, List<Report> parts, boolean simulated) {
    // The part that says most is the owner's, and goes first.
    List<Report> ordered =
        parts.stream()
            .sorted(
                Comparator.comparing((Report part) -> -part.details().size())
                    .thenComparing(Report::reason))
            .toList();
    State worst = ordered.stream().map(Report::state).max(Comparator.naturalOrder()).orElseThrow();
    String reason =
        ordered.stream()
            .filter(part -> worst == State.ONLINE || part.state() != State.ONLINE)
            .sorted(Comparator.comparing(Report::state).reversed())
            .map(Report::reason)
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(joining("\n"));
    Map<String, String> details = new LinkedHashMap<>();
    Map<String, Long> counters = new LinkedHashMap<>();
    ordered.forEach(
        part -> {
          details.putAll(part.details());
          counters.putAll(part.counters());
        });
    return new Report(
        subject.kind(),
        subject.name(),
        worst,
        reason,
        simulated || ordered.stream().anyMatch(Report::simulated),
        details,
        counters);
  }
}
