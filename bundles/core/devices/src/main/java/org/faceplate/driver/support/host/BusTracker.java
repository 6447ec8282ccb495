package org.faceplate.driver.support.host;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.Stops;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** The buses in the registry, by name. */
final class BusTracker extends ServiceTracker<CcbBus, CcbBus> {
  private final Map<ServiceReference<CcbBus>, CcbBus> buses = new ConcurrentHashMap<>();
  private final Runnable onChange;
  private final Set<CcbBus> retiring = ConcurrentHashMap.newKeySet();

  BusTracker(BundleContext context, Runnable onChange) {
    super(context, CcbBus.class, null);
    this.onChange = onChange;
  }

  /** Returns the oldest bus of a name. */
  Optional<CcbBus> find(String name) {
    return buses.entrySet().stream()
        .filter(bus -> bus.getValue().wiring().bus().equals(name))
        .max(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue);
  }

  /** Adds the buses that there are to the status of a device that waits for another. */
  Status withAlternatives(Status status) {
    if (status.state() != State.WAITING) {
      return status;
    }
    Set<String> names = new TreeSet<>();
    buses.values().forEach(bus -> names.add(bus.wiring().bus()));
    return names.isEmpty()
        ? status
        : status.with(
            new Problem(
                ReasonCode.BUS_MISSING, "the buses that are there: " + String.join(" ", names)));
  }

  /** Returns whether a bus is going for good, and not for a swap. */
  boolean isRetiring(CcbBus bus) {
    return retiring.contains(bus);
  }

  @Override
  public @Nullable CcbBus addingService(ServiceReference<CcbBus> reference) {
    CcbBus bus = super.addingService(reference);
    if (bus != null) {
      buses.put(reference, bus);
      onChange.run();
    }
    return bus;
  }

  @Override
  public void removedService(ServiceReference<CcbBus> reference, CcbBus bus) {
    if (Objects.equals(reference.getProperty(CcbLines.RETIRED), true)
        || Stops.isFrameworkStopping(context)) {
      retiring.add(bus);
    }
    buses.remove(reference);
    onChange.run();
    retiring.remove(bus);
    super.removedService(reference, bus);
  }
}
