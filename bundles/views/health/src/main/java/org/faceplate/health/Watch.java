package org.faceplate.health;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.felix.hc.api.Result;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;

/** Remembers since when each bus and device has been down, which tells a swap from a loss. */
final class Watch {
  static final Duration USUAL_GRACE = Duration.ofSeconds(30);

  /** A bus or a device. */
  record Subject(Report.Kind kind, String name) {
    String noun() {
      return kind.name().toLowerCase(Locale.ROOT);
    }
  }

  /** Its last report, and when it was last seen up, or else first seen. */
  private record Seen(Report report, long upAt) {}

  private final Supplier<Optional<Snapshot>> snapshots;
  private final Time time;
  private Map<Subject, Seen> seen = Map.of();
  private volatile Duration grace = USUAL_GRACE;

  /** Creates a watch on snapshots, which are empty while there is no runtime. */
  Watch(Supplier<Optional<Snapshot>> snapshots, Time time) {
    this.snapshots = snapshots;
    this.time = time;
  }

  void setGrace(Duration wanted) {
    grace = wanted;
  }

  /** Takes a snapshot, and returns what is configured. Without a runtime, that is as it was. */
  Set<Subject> look() {
    return Set.copyOf(note(snapshots.get()).keySet());
  }

  /** Judges a subject as it is now. */
  Result judge(Subject subject) {
    Seen last = note(snapshots.get()).get(subject);
    if (last == null) {
      return new Result(Result.Status.OK, subject.name + " is no longer configured");
    }
    Report report = last.report;
    long down = time.nanos() - last.upAt;
    Result.Status status =
        switch (report.state()) {
          case ONLINE -> Result.Status.OK;
          case DEGRADED -> Result.Status.WARN;
          case STARTING, WAITING, OFFLINE ->
              down < grace.toNanos()
                  ? Result.Status.TEMPORARILY_UNAVAILABLE
                  : Result.Status.CRITICAL;
          case REFUSED -> Result.Status.CRITICAL;
        };
    return new Result(
        status,
        "%s %s%s is %s%s: %s"
            .formatted(
                subject.noun(),
                subject.name,
                report.simulated() ? " (simulated)" : "",
                report.state(),
                report.state().isUp() ? "" : ", down for " + NANOSECONDS.toSeconds(down) + " s",
                report.reason()));
  }

  private synchronized Map<Subject, Seen> note(Optional<Snapshot> snapshot) {
    long now = time.nanos();
    Map<Subject, Seen> next = new HashMap<>();
    if (snapshot.isEmpty()) {
      seen.forEach((subject, last) -> next.put(subject, new Seen(unknown(subject), last.upAt)));
    }
    snapshot.stream()
        .flatMap(present -> present.reports().stream())
        .filter(report -> report.kind() != Report.Kind.SERVICE)
        .forEach(
            report -> {
              Subject subject = new Subject(report.kind(), report.name());
              Seen last = seen.get(subject);
              next.put(
                  subject,
                  new Seen(report, last == null || report.state().isUp() ? now : last.upAt));
            });
    seen = next;
    return next;
  }

  private static Report unknown(Subject subject) {
    return new Status(
            State.WAITING,
            ReasonCode.BUNDLE_MISSING,
            "nothing is known of it; start the bundle org.faceplate.runtime")
        .report(subject.kind, subject.name);
  }
}
