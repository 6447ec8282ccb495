package org.faceplate.devices;

import java.util.Objects;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.support.internal.osgi.Stops;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Tells the device manager of the buses in the registry. */
final class BusTracker extends ServiceTracker<CcbBus, CcbBus> {
  private final DeviceManager manager;

  BusTracker(BundleContext context, DeviceManager manager) {
    super(context, CcbBus.class, null);
    this.manager = manager;
  }

  @Override
  public @Nullable CcbBus addingService(ServiceReference<CcbBus> reference) {
    CcbBus bus = super.addingService(reference);
    if (bus != null) {
      manager.addBus(bus);
    }
    return bus;
  }

  @Override
  public void removedService(ServiceReference<CcbBus> reference, CcbBus bus) {
    manager.removeBus(
        bus,
        Objects.equals(reference.getProperty(CcbLines.RETIRED), true)
            || Stops.isFrameworkStopping(context));
    super.removedService(reference, bus);
  }
}
