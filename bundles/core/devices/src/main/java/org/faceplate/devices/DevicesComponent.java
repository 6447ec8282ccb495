package org.faceplate.devices;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.ConfigurationOwner;
import org.faceplate.support.internal.osgi.ConfigurationTracker;
import org.faceplate.support.internal.osgi.PluginTracker;
import org.faceplate.support.internal.osgi.Stops;
import org.faceplate.support.internal.time.Time;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** Connects the device manager to drivers, buses and Config Admin. */
@Component(immediate = true)
public final class DevicesComponent implements Reporter, ConfigurationOwner {
  private final BundleContext context;
  private final DeviceManager manager;
  private final PluginTracker<ChipDriver> drivers;
  private final ConfigurationTracker configurations;
  private final ServiceTracker<CcbBus, CcbBus> buses;
  private final KeypadTracker keypads;

  /** Called by Declarative Services. */
  @Activate
  public DevicesComponent(BundleContext context) {
    this.context = context;
    manager = new DeviceManager(Time.system(), new OsgiDeviceRegistry(context));
    buses = new BusTracker(context, manager);
    buses.open();
    keypads = new KeypadTracker(context, manager.keypads());
    keypads.open();
    drivers = PluginTracker.feeding(manager.host(), context, ChipDriver.class);
    drivers.open();
    configurations = new ConfigurationTracker(context, List.of(manager.host()));
  }

  @Deactivate
  void deactivate() {
    configurations.close();
    manager.close(Stops.isFrameworkStopping(context));
    drivers.close();
    buses.close();
    keypads.close();
  }

  @Override
  public List<Report> reports() {
    return Stream.concat(manager.reports().stream(), drivers.reports().stream()).toList();
  }

  @Override
  public boolean serves(String pid) {
    return manager.serves(pid);
  }
}
