package org.faceplate.runtime;

import java.util.Comparator;
import java.util.Map;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Settings;

/** What a report is about. */
record Subject(Report.Kind kind, String name) {
  static final Comparator<Subject> ORDER =
      Comparator.comparing(Subject::kind).thenComparing(Subject::name);

  static Subject of(Report report) {
    return new Subject(report.kind(), report.name());
  }

  /** Returns what a configuration describes, given its factory PID or else its PID. */
  static Subject of(String pid, Settings settings) {
    if (pid.startsWith("faceplate.bus.")) {
      return new Subject(Report.Kind.BUS, settings.name());
    }
    return pid.matches("faceplate\\.[a-z]{2}[0-9]{4,}.*")
        ? new Subject(Report.Kind.DEVICE, settings.name())
        : new Subject(Report.Kind.SERVICE, settings.serviceName(pid));
  }

  Report report(State state, String reason) {
    return new Report(kind, name, state, reason, false, Map.of(), Map.of());
  }
}
