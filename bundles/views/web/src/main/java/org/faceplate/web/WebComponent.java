package org.faceplate.web;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.LastGood;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.faceplate.web.view.Services;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves the page while it has a configuration, or while the launcher asks for it. It registers its
 * service by hand, since Declarative Services would make the token a service property.
 */
@Component(
    configurationPid = WebSettings.PID,
    service = {})
public final class WebComponent implements Reporter {
  /** The framework property with the launcher's ports, which take the place of {@code port}. */
  private static final String LAUNCHER_PORTS = "faceplate.web.ports";

  private final BundleContext context;
  private final Services services;
  private final StatusLog log = new StatusLog(WebComponent.class);
  private volatile @Nullable Hosting hosting;
  private final Publication<Reporter> reporter;
  private volatile LastGood<Setup> setup = unconfigured();

  /** Called by Declarative Services. */
  @Activate
  public WebComponent(BundleContext context, @Reference Services services) {
    this.context = context;
    this.services = services;
    reporter = new Publication<>(context, Reporter.class);
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    Optional<List<Integer>> ports = launcherPorts();
    if (ports.isEmpty() && !properties.containsKey(Constants.SERVICE_PID)) {
      setup = unconfigured();
      stopServing();
    } else {
      setup.read(properties).ifPresent(read -> serve(ports.map(read::withPorts).orElse(read)));
      logStatus();
    }
    reporter.publish(this, Map.of(ComponentConstants.COMPONENT_NAME, WebComponent.class.getName()));
  }

  @Deactivate
  void deactivate() {
    reporter.withdraw();
    stopServing();
  }

  private static LastGood<Setup> unconfigured() {
    return new LastGood<>(new WebSettings(), Setup::read);
  }

  private void stopServing() {
    Hosting old = hosting;
    hosting = null;
    if (old != null) {
      old.close();
    }
  }

  @Override
  public List<Report> reports() {
    Optional<Hosting> running = Optional.ofNullable(hosting);
    return status().stream()
        .map(
            status ->
                setup.report(
                    status,
                    running
                        .flatMap(Hosting::address)
                        .map(at -> Map.of("address", at))
                        .orElse(Map.of()),
                    Map.of("viewers", (long) running.map(Hosting::viewers).orElse(0))))
        .toList();
  }

  /** The launcher has printed the address, so an edit keeps the port that was found. */
  private Optional<List<Integer>> launcherPorts() {
    Optional<List<Integer>> inUse =
        Optional.ofNullable(hosting)
            .flatMap(Hosting::address)
            .map(address -> List.of(URI.create(address).getPort()));
    return Optional.ofNullable(context.getProperty(LAUNCHER_PORTS))
        .map(list -> inUse.orElse(Arrays.stream(list.split(",")).map(Integer::valueOf).toList()));
  }

  private void serve(Setup wanted) {
    Hosting running = hosting;
    if (running == null || !running.setup.equals(wanted)) {
      // The old one stays in the status until the new one is there.
      Optional.ofNullable(running).ifPresent(Hosting::close);
      hosting = new Hosting(wanted, services, context, Time.system(), this::logStatus);
    }
  }

  private Optional<Status> status() {
    Hosting running = hosting;
    if (running != null) {
      return Optional.of(running.status().with(setup.refusedEdit()));
    }
    return setup.refusal().map(Status::refused);
  }

  private void logStatus() {
    status().ifPresent(status -> log.note("The web page", status));
  }
}
