package org.faceplate.health;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.hc.api.HealthCheck;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.health.Watch.Subject;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.Reconciler;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Keeps one HealthCheck service registered for each bus and device that is configured. */
@Component(configurationPid = HealthComponent.PID, immediate = true)
@Designate(ocd = HealthComponent.Config.class)
public final class HealthComponent implements Reporter {
  static final String PID = "faceplate.health";

  private static final String EXECUTOR = "org.apache.felix.hc.api.execution.HealthCheckExecutor";
  private static final long LOOK_NANOS = SECONDS.toNanos(1);

  @ObjectClassDefinition(name = "Faceplate health checks")
  interface Config {
    @AttributeDefinition(
        description = "Milliseconds for which a bus or a device may be down before it is critical.",
        required = false,
        defaultValue = "30000")
    int grace_ms();
  }

  /** Lets {@code check} read this configuration. */
  public static final class Check implements ConfigurationCheck {
    @Override
    public String pid() {
      return PID;
    }

    @Override
    public List<String> check(Settings settings) {
      return List.of("critical after " + grace(settings).toMillis() + " ms");
    }

    private static Duration grace(Settings settings) {
      int usual = (int) Watch.USUAL_GRACE.toMillis();
      return Duration.ofMillis(settings.integer("grace.ms", 0, 86_400_000).orElse(usual));
    }
  }

  @Reference private volatile List<FaceplateRuntime> runtimes = List.of();

  private final BundleContext context;
  private final Watch watch =
      new Watch(() -> runtimes.stream().findFirst().map(FaceplateRuntime::snapshot), Time.system());
  private final Map<Subject, Publication<HealthCheck>> checks = new HashMap<>();
  private final Reconciler reconciler = new Reconciler(this::reconcile);
  private final Worker worker = Time.system().worker("health");
  private final Worker.Task look = worker.task(false, reconciler::run);
  private final StatusLog log = new StatusLog(HealthComponent.class);
  private volatile String name = PID;

  /** Empty without a configuration, since then nobody has asked for a report. */
  private volatile Optional<Status> configured = Optional.empty();

  private volatile boolean closed;

  /** Called by Declarative Services. */
  @Activate
  public HealthComponent(BundleContext context) {
    this.context = context;
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    Settings settings = new Settings(properties);
    Duration grace = Check.grace(settings);
    Status status = Status.online("a health check for each bus and device");
    try {
      settings.finish();
      watch.setGrace(grace);
    } catch (Refusal e) {
      status = status.with(Problem.refusedEdit(e.getMessage()));
      log.note("Health", status);
    }
    name = settings.serviceName(PID);
    configured =
        properties.containsKey(Constants.SERVICE_PID) ? Optional.of(status) : Optional.empty();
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
    boolean executed = closed || context.getServiceReference(EXECUTOR) != null;
    String fault =
        executed
            ? ""
            : "no executor runs the checks; restart the gateway, which loads one only as it starts";
    return configured.stream()
        .map(
            status ->
                status
                    .with(
                        Optional.of(fault)
                            .filter(text -> !text.isEmpty())
                            .map(text -> new Problem(ReasonCode.BUNDLE_MISSING, text)))
                    .report(Report.Kind.SERVICE, name))
        .toList();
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
