package org.faceplate.plugins;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.lines.LinesBackEnd;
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

/** Connects buses and keypads to their plug-ins and to Config Admin. */
@Component(immediate = true)
public final class PluginsComponent implements Reporter, ConfigurationOwner {
  private final BundleContext context;
  private final ResourceHosts hosts;
  private final List<PluginTracker<?>> plugins;
  private final ConfigurationTracker configurations;

  /** Called by Declarative Services. */
  @Activate
  public PluginsComponent(BundleContext context) {
    this.context = context;
    hosts = new ResourceHosts(Time.system(), Registrar.of(context));
    plugins =
        List.of(
            PluginTracker.feeding(hosts.buses, context, LinesBackEnd.class),
            PluginTracker.feeding(hosts.keypads, context, KeypadDriver.class));
    plugins.forEach(PluginTracker::open);
    configurations = new ConfigurationTracker(context, List.of(hosts.buses, hosts.keypads));
  }

  @Deactivate
  void deactivate() {
    configurations.close();
    hosts.close(Stops.isFrameworkStopping(context));
    plugins.forEach(PluginTracker::close);
  }

  @Override
  public List<Report> reports() {
    return Stream.concat(Stream.of(hosts), plugins.stream())
        .map(Reporter::reports)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean serves(String pid) {
    return hosts.serves(pid);
  }
}
