package org.faceplate.runtime;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** What Declarative Services knows of the bundles that use Faceplate. */
final class Components implements AllServiceListener, SynchronousBundleListener {
  /** A component that has failed, and whether its bundle can be a plug-in. */
  record Failure(String component, Problem problem, boolean inPlugin) {}

  private record Known(long asOf, List<Failure> failures) {}

  private final BundleContext context;
  private final ServiceComponentRuntime runtime;
  private final AtomicLong events = new AtomicLong();
  private volatile Known known = new Known(-1, List.of());

  Components(BundleContext context, ServiceComponentRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
  }

  /** Any change of a component ends in an event, if only in that of the runtime's change count. */
  @Override
  public void serviceChanged(ServiceEvent event) {
    events.incrementAndGet();
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    events.incrementAndGet();
  }

  /** Returns the components that threw as they were activated. Asking for them is slow. */
  List<Failure> failures() {
    long now = events.get();
    Known last = known;
    if (last.asOf != now) {
      last =
          new Known(
              now,
              Stream.of(context.getBundles())
                  .filter(bundle -> imports(bundle, "org.faceplate."))
                  .flatMap(this::failuresOf)
                  .toList());
      known = last;
    }
    return last.failures;
  }

  /** Returns whether a component that can run takes a PID. */
  boolean serves(String pid) {
    return runtime.getComponentDescriptionDTOs().stream()
        .filter(component -> List.of(component.configurationPid).contains(pid))
        .anyMatch(
            component ->
                runtime.getComponentConfigurationDTOs(component).stream()
                    .noneMatch(
                        instance ->
                            instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                                || instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION));
  }

  private Stream<Failure> failuresOf(Bundle bundle) {
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
        .filter(instance -> instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
        .map(
            instance ->
                new Failure(
                    instance.description.name,
                    new Problem(
                        ReasonCode.COMPONENT_FAILED,
                        "the component "
                            + instance.description.name
                            + " of the bundle "
                            + bundle.getSymbolicName()
                            + " cannot start: "
                            + rootCause(instance.failure)
                            + "; mend the bundle, or put its old one back"),
                    imports(bundle, "org.faceplate.spi.")));
  }

  /** The runtime gives a stack trace as text. */
  private static String rootCause(@Nullable String trace) {
    List<String> lines = String.valueOf(trace).lines().toList();
    return lines.stream()
        .filter(line -> line.startsWith("Caused by: "))
        .reduce((outer, inner) -> inner)
        .map(line -> line.substring("Caused by: ".length()))
        .orElse(lines.isEmpty() ? "" : lines.get(0));
  }

  private static boolean imports(Bundle bundle, String prefix) {
    return bundle.getState() == Bundle.ACTIVE
        && String.valueOf(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE)).contains(prefix);
  }
}
