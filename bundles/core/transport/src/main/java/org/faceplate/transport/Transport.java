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
  private final Map<CcbLines, Served> served = new ConcurrentHashMap<>();

  /** Called by Declarative Services. */
  @Activate
  public Transport(BundleContext context) {
    this.context = context;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addLines(CcbLines lines) {
    Served fresh =
        new Served(
            new Bus(lines, Time.system()),
            new Publication<>(context, CcbBus.class),
            new Publication<>(context, Reporter.class));
    served.put(lines, fresh);
    fresh.reporter.publish(fresh.bus, Map.of());
    fresh.service.publish(fresh.bus, properties(lines, false));
  }

  void updatedLines(CcbLines lines, Map<String, Object> properties) {
    Served known = served.get(lines);
    if (known != null) {
      known.service.publish(
          known.bus, properties(lines, Objects.equals(properties.get(CcbLines.RETIRED), true)));
    }
  }

  void removeLines(CcbLines lines) {
    Served gone = served.remove(lines);
    if (gone != null) {
      // Drivers let go first, while the bus can still carry their last frame.
      gone.service.withdraw();
      gone.bus.close();
      gone.reporter.withdraw();
    }
  }

  private static Map<String, Object> properties(CcbLines lines, boolean retired) {
    return Map.of(
        CcbBus.NAME,
        lines.wiring().bus(),
        Display.SIMULATED,
        lines.wiring().simulated(),
        CcbLines.RETIRED,
        retired);
  }
}
