package org.faceplate.api.runtime;

import java.util.List;
import java.util.Optional;

/**
 * Everything that is configured, whether it runs or not.
 *
 * @param reports buses, then devices, then the rest; each kind by name
 */
public record Snapshot(List<Report> reports) {
  /** Takes an unmodifiable copy. */
  public Snapshot {
    reports = List.copyOf(reports);
  }

  /** Returns the reports of one kind. */
  public List<Report> all(Report.Kind kind) {
    return reports.stream().filter(report -> report.kind() == kind).toList();
  }

  /** Returns one report. */
  public Optional<Report> find(Report.Kind kind, String name) {
    return all(kind).stream().filter(report -> report.name().equals(name)).findFirst();
  }
}
