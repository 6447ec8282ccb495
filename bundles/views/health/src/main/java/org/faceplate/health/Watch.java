package org.faceplate.health;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.felix.hc.api.Result;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;

/** Remembers since when each subject has been down, which tells a swap from a loss. */
final class Watch {
  static final Duration USUAL_GRACE = Duration.ofSeconds(30);
  static final String TAGS_BUNDLE = "org.faceplate.tags";

  /**
   * A bus, a device, a source or a panel file.
   *
   * @param noun which of those it is
   */
  record Subject(Report.Kind kind, String noun, String name) {
    /** Returns what a report is about, if that has a check. */
    static Optional<Subject> of(Report report) {
      Report.Kind kind = report.kind();
      if (kind != Report.Kind.SERVICE) {
        return Optional.of(new Subject(kind, kind.name().toLowerCase(Locale.ROOT), report.name()));
      }
      return report
          .facts()
          .source()
          .map(name -> new Subject(kind, "source", name))
          .or(() -> report.facts().panelFile().map(name -> new Subject(kind, "file", name)));
    }
  }

  /** Its last report, and when it was last seen up, or else first seen. */
  private record Seen(Report report, long upAt) {}

  private final Supplier<Optional<Snapshot>> snapshots;
  private final BooleanSupplier tagsRunning;
  private final Time time;
  private Map<Subject, Seen> seen = Map.of();
  private volatile Duration grace = USUAL_GRACE;

  /** Creates a watch on snapshots, which are empty while there is no runtime. */
  Watch(Supplier<Optional<Snapshot>> snapshots, BooleanSupplier tagsRunning, Time time) {
    this.tagsRunning = tagsRunning;
    this.snapshots = snapshots;
    this.time = time;
  }

  void setGrace(Duration wanted) {
    grace = wanted;
  }

  /** Takes a snapshot, and returns what is configured. Without a runtime, that is as it was. */
  Set<Subject> look() {
    return Set.copyOf(note().keySet());
  }

  /** Judges a subject as it is now. */
  Result judge(Subject subject) {
    Seen last = note().get(subject);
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
                subject.name(),
                report.simulated() ? " (simulated)" : "",
                report.state(),
                report.state().isUp() ? "" : ", down for " + NANOSECONDS.toSeconds(down) + " s",
                report.reason()));
  }

  private Map<Subject, Seen> note() {
    boolean ranBefore = tagsRunning.getAsBoolean();
    return note(snapshots.get(), ranBefore && tagsRunning.getAsBoolean());
  }

  private synchronized Map<Subject, Seen> note(Optional<Snapshot> snapshot, boolean tagsRun) {
    long now = time.nanos();
    Map<Subject, Seen> next = new HashMap<>();
    // What nobody reports on is not gone while the bundle that would report on it is.
    seen.forEach(
        (subject, last) -> {
          if (snapshot.isEmpty()) {
            next.put(subject, new Seen(unknown(subject, "org.faceplate.runtime"), last.upAt));
          } else if (subject.kind == Report.Kind.SERVICE && !tagsRun) {
            next.put(subject, new Seen(unknown(subject, TAGS_BUNDLE), last.upAt));
          }
        });
    for (Report report : snapshot.map(Snapshot::reports).orElse(List.of())) {
      Subject.of(report)
          .ifPresent(
              subject -> {
                Seen last = seen.get(subject);
                next.put(
                    subject,
                    new Seen(report, last == null || report.state().isUp() ? now : last.upAt));
              });
    }
    seen = next;
    return next;
  }

  private static Report unknown(Subject subject, String bundle) {
    return new Status(
            State.WAITING,
            ReasonCode.BUNDLE_MISSING,
            "nothing is known of it; start the bundle " + bundle)
        .report(subject.kind, subject.name);
  }
}
