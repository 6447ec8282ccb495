package org.faceplate.support.internal.osgi;

import java.io.IOException;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Tells some hosts of every {@code faceplate.*} configuration, also across a restart of Config
 * Admin.
 */
public final class ConfigurationTracker implements AutoCloseable {
  private final List<PluginHost<?, ?>> hosts;
  private final ServiceTracker<ConfigurationAdmin, ConfigurationAdmin> admins;
  private final ServiceRegistration<ConfigurationListener> listener;
  private final Set<String> known = new HashSet<>();

  /** Tells the hosts what there is, and goes on doing so. */
  public ConfigurationTracker(BundleContext context, List<PluginHost<?, ?>> hosts) {
    this.hosts = hosts;
    admins =
        new ServiceTracker<>(context, ConfigurationAdmin.class, null) {
          @Override
          public @Nullable ConfigurationAdmin addingService(
              ServiceReference<ConfigurationAdmin> reference) {
            ConfigurationAdmin admin = super.addingService(reference);
            if (admin != null) {
              read(admin, id -> true);
            }
            return admin;
          }
        };
    listener =
        context.registerService(
            ConfigurationListener.class, event -> changed(context, event), null);
    admins.open();
  }

  @Override
  public void close() {
    listener.unregister();
    admins.close();
  }

  private void changed(BundleContext context, ConfigurationEvent event) {
    if (event.getPid().startsWith("faceplate.")
        && event.getType() != ConfigurationEvent.CM_LOCATION_CHANGED) {
      // Not from the tracker, which lacks an admin until its first reading has ended.
      ConfigurationAdmin admin = context.getService(event.getReference());
      if (admin != null) {
        read(admin, event.getPid()::equals);
        context.ungetService(event.getReference());
      }
    }
  }

  /** Reads what is there now and not what an event says, so that a late event does no harm. */
  private synchronized void read(ConfigurationAdmin admin, Predicate<String> ids) {
    Set<String> gone = known.stream().filter(ids).collect(Collectors.toCollection(HashSet::new));
    try {
      for (Configuration configuration : all(admin)) {
        tell(configuration, ids).ifPresent(gone::remove);
      }
    } catch (IOException | IllegalStateException adminIsStopping) {
      return;
    }
    known.removeAll(gone);
    gone.forEach(id -> hosts.forEach(host -> host.delete(id)));
  }

  private Optional<String> tell(Configuration configuration, Predicate<String> ids) {
    try {
      String id = configuration.getPid();
      Dictionary<String, Object> properties =
          ids.test(id) ? configuration.getProcessedProperties(listener.getReference()) : null;
      if (properties == null) {
        return Optional.empty();
      }
      String pid = pidOf(configuration);
      known.add(id);
      hosts.forEach(host -> host.configure(id, pid, FrameworkUtil.asMap(properties)));
      return Optional.of(id);
    } catch (IllegalStateException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  /** Returns every configuration of Faceplate and its plug-ins. */
  public static List<Configuration> all(ConfigurationAdmin admin) throws IOException {
    try {
      Configuration[] found = admin.listConfigurations("(service.pid=faceplate.*)");
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a configuration's factory PID, or else its PID. */
  public static String pidOf(Configuration configuration) {
    return Objects.requireNonNullElse(configuration.getFactoryPid(), configuration.getPid());
  }
}
