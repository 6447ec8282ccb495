package org.faceplate.runtime;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;

/** Joins what several bundles say of one thing. */
final class Reports {
  private Reports() {}

  /**
   * Returns a report with the worst state of its parts, and the reasons of all that are not well.
   */
  static Report merge(Subject subject, List<Report> parts, Predicate<String> isSimulatedBus) {
    // The part that names the configuration is the owner's, and goes first.
    List<Report> ordered =
        parts.stream()
            .sorted(
                Comparator.comparing((Report part) -> part.facts().configuration().isEmpty())
                    .thenComparing(Report::reason))
            .toList();
    List<Report> worstFirst =
        ordered.stream().sorted(Comparator.comparing(Report::state).reversed()).toList();
    Report worst = worstFirst.get(0);
    String reason =
        worstFirst.stream()
            .filter(part -> worst.state() == State.ONLINE || part.state() != State.ONLINE)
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
    Report.Facts facts = ordered.get(0).facts();
    boolean simulated =
        facts.bus().filter(isSimulatedBus).isPresent()
            || ordered.stream().anyMatch(Report::simulated);
    return new Status(worst.state(), worst.code(), reason)
        .report(subject.kind(), subject.name(), simulated, facts, details, counters);
  }
}
