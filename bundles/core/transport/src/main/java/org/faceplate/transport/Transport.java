package org.faceplate.transport;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.display.Display;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.time.Time;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Publishes a {@link CcbBus} for each set of lines in the registry. */
@Component(service = {})
public final class Transport {
  private record Served(Bus bus, Publication<CcbBus> service, Publication<Reporter> reporter) {}

  private final BundleContext context;
  private final Map<ServiceReference<CcbLines>, Served> served = new ConcurrentHashMap<>();

  /** Called by Declarative Services. */
  @Activate
  public Transport(BundleContext context) {
    this.context = context;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addLines(CcbLines lines, ServiceReference<CcbLines> reference) {
    Served fresh =
        new Served(
            new Bus(lines, Time.system()),
            new Publication<>(context, CcbBus.class),
            new Publication<>(context, Reporter.class));
    served.put(reference, fresh);
    fresh.reporter.publish(fresh.bus, Map.of());
    fresh.service.publish(fresh.bus, properties(fresh.bus, false));
  }

  void updatedLines(ServiceReference<CcbLines> reference, Map<String, Object> properties) {
    Served known = served.get(reference);
    if (known != null) {
      known.service.publish(
          known.bus, properties(known.bus, Objects.equals(properties.get(CcbLines.RETIRED), true)));
    }
  }

  void removeLines(ServiceReference<CcbLines> reference) {
    Served gone = served.remove(reference);
    if (gone != null) {
      // Devices let go first, while the bus can still carry their last frame.
      gone.service.withdraw();
      gone.bus.close();
      gone.reporter.withdraw();
    }
  }

  private static Map<String, Object> properties(Bus bus, boolean retired) {
    return Map.of(
        CcbBus.NAME,
        bus.wiring().bus(),
        Display.SIMULATED,
        bus.wiring().simulated(),
        CcbLines.RETIRED,
        retired);
  }
}
