package org.faceplate.health;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.hc.api.HealthCheck;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.health.Watch.Subject;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.LastGood;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.Reconciler;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** Keeps one HealthCheck service registered for each bus, device, source and panel file. */
@Component(configurationPid = HealthSettings.PID, immediate = true)
public final class HealthComponent implements Reporter {

  private static final String EXECUTOR = "org.apache.felix.hc.api.execution.HealthCheckExecutor";
  private static final long LOOK_NANOS = SECONDS.toNanos(1);

  @Reference private volatile List<FaceplateRuntime> runtimes = List.of();

  private final BundleContext context;
  private final Watch watch =
      new Watch(
          () -> runtimes.stream().findFirst().map(FaceplateRuntime::snapshot),
          this::tagsRun,
          Time.system());
  private final Map<Subject, Publication<HealthCheck>> checks = new HashMap<>();
  private final Reconciler reconciler = new Reconciler(this::reconcile);
  private final Worker worker = Time.system().worker("health");
  private final Worker.Task look = worker.task(false, reconciler::run);
  private final StatusLog log = new StatusLog(HealthComponent.class);
  private final LastGood<Duration> grace =
      new LastGood<>(new HealthSettings(), HealthSettings::grace);
  private volatile boolean closed;

  /** Called by Declarative Services. */
  @Activate
  public HealthComponent(BundleContext context) {
    this.context = context;
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    grace.read(properties).ifPresentOrElse(watch::setGrace, () -> log.note("Health", status()));
    look.runIn(0);
  }

  @Deactivate
  void deactivate() {
    closed = true;
    worker.close();
    reconciler.run();
  }

  @Override
  public List<Report> reports() {
    // Without a configuration, nobody has asked for a report.
    return grace.isConfigured() ? List.of(grace.report(status(), Map.of(), Map.of())) : List.of();
  }

  private Status status() {
    Status status =
        Status.online("a health check for each bus and device, source and panel file")
            .with(grace.refusedEdit());
    return closed || context.getServiceReference(EXECUTOR) != null
        ? status
        : status.with(
            new Problem(
                ReasonCode.BUNDLE_MISSING,
                "no executor runs the checks; install the bundle"
                    + " org.apache.felix.healthcheck.core"));
  }

  private boolean tagsRun() {
    return Stream.of(context.getBundles())
        .anyMatch(
            bundle ->
                Watch.TAGS_BUNDLE.equals(bundle.getSymbolicName())
                    && bundle.getState() == Bundle.ACTIVE);
  }

  private void reconcile() {
    look.runIn(LOOK_NANOS);
    Set<Subject> wanted = closed ? Set.of() : watch.look();
    checks.entrySet().stream()
        .filter(check -> !wanted.contains(check.getKey()))
        .forEach(check -> check.getValue().withdraw());
    checks.keySet().retainAll(wanted);
    wanted.forEach(subject -> checks.computeIfAbsent(subject, this::register));
  }

  private Publication<HealthCheck> register(Subject subject) {
    Publication<HealthCheck> check = new Publication<>(context, HealthCheck.class);
    String kindTag = "faceplate-" + subject.noun();
    check.publish(
        () -> watch.judge(subject),
        Map.of(
            HealthCheck.NAME,
            "Faceplate " + subject.noun() + " " + subject.name(),
            HealthCheck.TAGS,
            new String[] {"faceplate", kindTag, kindTag + "-" + subject.name()}));
    return check;
  }
}
