package org.faceplate.support.internal.lines;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.Reconciler;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.osgi.Stops;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps one configured bus's lines open and registered, retries them, and reports on them. */
public final class LinesLifecycle {
  private static final long RETRY_NANOS = MILLISECONDS.toNanos(500);

  private final BundleContext context;
  private final BackEnd backEnd;
  private final Worker worker;
  private final Worker.Task retry;
  private final Publication<CcbLines> publication;
  private final Publication<Reporter> reporter;
  private final Reconciler reconciler = new Reconciler(this::reconcile);
  private final StatusLog log = new StatusLog(LinesLifecycle.class);
  private final AtomicBoolean broken = new AtomicBoolean();

  private volatile String name = "";
  private volatile String place = "";
  private volatile String refusal = "";
  private volatile Status status = Status.starting("opening its lines");
  private volatile @Nullable LinesPlan wanted;
  private volatile boolean closed;
  private volatile boolean retired;

  private @Nullable LinesPlan opened;
  private volatile @Nullable OpenLines lines;

  /** Starts with a component's first configuration. */
  public LinesLifecycle(BundleContext context, BackEnd backEnd, Map<String, ?> properties) {
    this.context = context;
    this.backEnd = backEnd;
    publication = new Publication<>(context, CcbLines.class);
    reporter = new Publication<>(context, Reporter.class);
    worker = Time.system().worker("lines");
    retry = worker.task(false, reconciler::run);
    configure(properties);
    reporter.publish(() -> List.of(report()), Map.of());
  }

  /** Applies a configuration. One that is refused leaves the lines as they were. */
  public void configure(Map<String, ?> properties) {
    Settings settings = new Settings(properties);
    LinesPlan plan = backEnd.plan(settings);
    place = settings.place();
    try {
      settings.finish();
      refusal = "";
      wanted = plan;
    } catch (Refusal e) {
      refusal = e.getMessage();
    }
    name = Objects.requireNonNullElse(wanted, plan).wiring().bus();
    reconciler.run();
  }

  /** Closes the lines, given the reason for which their component is deactivated. */
  public void close(int reason) {
    retired = Stops.isForGood(context, reason);
    closed = true;
    reconciler.run();
    worker.close();
    reporter.withdraw();
  }

  private void reconcile() {
    LinesPlan plan = closed ? null : wanted;
    if (broken.getAndSet(false) || !Objects.equals(plan, opened)) {
      closeLines();
    }
    if (plan != null && lines == null) {
      open(plan);
    }
    if (!closed) {
      log.note("Bus " + name, currentStatus());
    }
  }

  private void open(LinesPlan plan) {
    try {
      OpenLines fresh = plan.open(this::reopen);
      lines = fresh;
      opened = plan;
      status = Status.online(plan.describe());
      publication.publish(fresh, Map.of(CcbBus.NAME, name));
    } catch (IOException e) {
      status = new Status(State.OFFLINE, ReasonCode.IO_FAILED, String.valueOf(e.getMessage()));
      retry.runIn(RETRY_NANOS);
    }
  }

  private void reopen() {
    broken.set(true);
    retry.runIn(0);
  }

  private void closeLines() {
    OpenLines old = lines;
    if (old != null) {
      status = Status.starting("closing its lines");
      if (retired) {
        publication.publish(old, Map.of(CcbBus.NAME, name, CcbLines.RETIRED, true));
      }
      // The transport lets go first, so that no transfer is cut in half.
      publication.withdraw();
      old.close();
    }
    lines = null;
    opened = null;
  }

  private Status currentStatus() {
    return wanted == null
        ? Status.refused(refusal)
        : status.with(
            Optional.of(refusal).filter(text -> !text.isEmpty()).map(Problem::refusedEdit));
  }

  private Report report() {
    Status now =
        currentStatus()
            .with(
                Optional.of(Optional.ofNullable(lines).map(OpenLines::fault).orElse(""))
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Problem(ReasonCode.KEYS_UNREADABLE, text)));
    LinesPlan plan = wanted;
    return new Report(
        Report.Kind.BUS,
        name,
        now.state(),
        now.reason(),
        plan != null && plan.wiring().simulated(),
        new TreeMap<>(Map.of("lines", backEnd.pid(), "configuration", place)),
        Map.of());
  }
}
