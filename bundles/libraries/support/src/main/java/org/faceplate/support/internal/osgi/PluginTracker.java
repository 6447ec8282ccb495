package org.faceplate.support.internal.osgi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.Guard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** The plug-ins of one kind in the registry. One whose declaration is faulty becomes a report. */
public final class PluginTracker<T extends Configurable> extends ServiceTracker<T, T>
    implements Reporter {
  private @Nullable HostWatch watch;
  private final Consumer<InstalledPlugin<T>> onAdded;
  private final Consumer<InstalledPlugin<T>> onRemoved;
  private final Map<ServiceReference<T>, InstalledPlugin<T>> plugins = new ConcurrentHashMap<>();
  private final Map<ServiceReference<T>, Report> faults = new ConcurrentHashMap<>();

  /** Creates a tracker. A plug-in whose properties change is added anew, and then removed. */
  public PluginTracker(
      BundleContext context,
      Class<T> type,
      Consumer<InstalledPlugin<T>> onAdded,
      Consumer<InstalledPlugin<T>> onRemoved) {
    super(context, type, null);
    this.onAdded = onAdded;
    this.onRemoved = onRemoved;
  }

  /** Returns a tracker that feeds a host. */
  public static <T extends Configurable> PluginTracker<T> feeding(
      PluginHost<T, ?> host, BundleContext context, Class<T> type) {
    PluginTracker<T> tracker =
        new PluginTracker<>(
            context,
            type,
            host::add,
            plugin -> host.remove(plugin, Stops.isFrameworkStopping(context)));
    tracker.watch = new HostWatch(context, host);
    return tracker;
  }

  @Override
  public void open() {
    Optional.ofNullable(watch).ifPresent(context::addBundleListener);
    super.open();
  }

  @Override
  public void close() {
    Optional.ofNullable(watch).ifPresent(context::removeBundleListener);
    super.close();
  }

  @Override
  public @Nullable T addingService(ServiceReference<T> reference) {
    T service = super.addingService(reference);
    if (service != null) {
      modifiedService(reference, service);
    }
    return service;
  }

  @Override
  public void modifiedService(ServiceReference<T> reference, T service) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return;
    }
    String name = String.valueOf(bundle.getSymbolicName());
    Consumer<String> rollBack = LauncherBridge.rollback(context, bundle);
    InstalledPlugin<T> plugin;
    try {
      plugin = new InstalledPlugin<>(service, name, rollBack);
    } catch (Throwable thrown) {
      String why = "it cannot declare its settings: " + Guard.describe(thrown);
      Guard.log("The declaration of " + name, thrown);
      faults.put(
          reference,
          new Status(State.REFUSED, ReasonCode.PLUGIN_FAILED, why + "; mend its jar")
              .report(Report.Kind.SERVICE, name));
      rollBack.accept(why);
      return;
    }
    InstalledPlugin<T> before = plugins.put(reference, plugin);
    onAdded.accept(plugin);
    Optional.ofNullable(before).ifPresent(onRemoved);
  }

  @Override
  public void removedService(ServiceReference<T> reference, T service) {
    faults.remove(reference);
    InstalledPlugin<T> plugin = plugins.remove(reference);
    Bundle bundle = reference.getBundle();
    if (plugin != null) {
      onRemoved.accept(plugin);
      if (bundle != null && watch != null) {
        watch.departed(plugin.declaration().pid(), bundle);
      }
    }
    super.removedService(reference, service);
  }

  @Override
  public List<Report> reports() {
    return Stream.concat(
            faults.values().stream(), watch == null ? Stream.empty() : watch.clashes().stream())
        .toList();
  }
}
