package org.faceplate.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.ForeignQuestion;

/** Makes one snapshot of what all bundles say. */
final class SnapshotBuilder {
  private final Map<Subject, List<Report>> parts = new TreeMap<>(Subject.ORDER);

  void add(Report report) {
    parts.computeIfAbsent(Subject.of(report), unused -> new ArrayList<>()).add(report);
  }

  /** Adds what a reporter says. One that throws or hangs is reported itself. */
  void addFrom(Reporter reporter, ForeignQuestion asking) {
    asking
        .ask(
            reporter,
            () -> List.copyOf(reporter.reports()),
            how ->
                List.of(
                    new Status(
                            State.DEGRADED,
                            ReasonCode.PLUGIN_FAILED,
                            "asked for its status, it " + how + "; mend its bundle")
                        .report(Report.Kind.SERVICE, reporter.getClass().getName())))
        .forEach(this::add);
  }

  /** Reports each failed component, and names those of plug-ins to whatever lacks its plug-in. */
  void addFailures(List<Components.Failure> failures) {
    List<Report> unserved =
        said().stream().filter(report -> report.code().equals(ReasonCode.PLUGIN_MISSING)).toList();
    for (Components.Failure failure : failures) {
      Problem problem = failure.problem();
      add(
          new Status(State.OFFLINE, problem.code(), problem.text())
              .report(Report.Kind.SERVICE, failure.component()));
      if (failure.inPlugin()) {
        unserved.forEach(
            report ->
                add(
                    Subject.of(report)
                        .report(new Status(State.WAITING, problem.code(), problem.text()))));
      }
    }
  }

  List<Report> said() {
    return parts.values().stream().flatMap(List::stream).toList();
  }

  /** Returns one report for each subject, given which buses the transport serves. */
  List<Report> build(Predicate<String> hasTransport) {
    Set<String> simulatedBuses = new HashSet<>();
    List<Report> reports = new ArrayList<>();
    parts.forEach(
        (subject, said) -> {
          boolean isBus = subject.kind() == Report.Kind.BUS;
          if (isBus) {
            busFault(said, hasTransport.test(subject.name()))
                .map(subject::report)
                .ifPresent(said::add);
          } else if (subject.kind() == Report.Kind.DEVICE && places(said).isEmpty()) {
            said.add(
                subject.report(Status.online("keys only; no panel of this name is configured")));
          }
          Report report = Reports.merge(subject, said, simulatedBuses::contains);
          if (isBus && report.simulated()) {
            simulatedBuses.add(report.name());
          }
          reports.add(report);
        });
    return reports;
  }

  private static Optional<Status> busFault(List<Report> said, boolean hasTransport) {
    if (!hasTransport && said.stream().allMatch(part -> part.state().isUp())) {
      return Optional.of(
          new Status(
              State.WAITING,
              ReasonCode.BUNDLE_MISSING,
              "its lines are open, and no transport serves them; start the bundle"
                  + " org.faceplate.transport"));
    }
    List<String> places = places(said);
    return places.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Status(
                State.DEGRADED,
                ReasonCode.NAME_TAKEN,
                String.join(" and ", places)
                    + " have the same name, and only one is used; rename the other"));
  }

  private static List<String> places(List<Report> said) {
    return said.stream().flatMap(part -> part.facts().configuration().stream()).sorted().toList();
  }
}
