package org.faceplate.support.internal.osgi;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Services of which there may be thousands, by a name that none of them changes. They cost nothing
 * until they are first asked for. Declarative Services would copy its list for each one that comes.
 *
 * @param <S> their type
 */
public final class ServicesByName<S> implements Supplier<SortedMap<String, S>>, AutoCloseable {
  private final ConcurrentSkipListMap<String, S> services = new ConcurrentSkipListMap<>();
  private final ServiceTracker<S, Map.Entry<String, S>> tracker;
  private boolean closed;

  /** Follows the services of a type that have their name in a property. */
  public ServicesByName(BundleContext context, Class<S> type, String property) {
    tracker =
        new ServiceTracker<>(context, type, null) {
          @Override
          public Map.@Nullable Entry<String, S> addingService(ServiceReference<S> reference) {
            if (!(reference.getProperty(property) instanceof String name)) {
              return null;
            }
            S service = context.getService(reference);
            if (service == null) {
              return null;
            }
            services.put(name, service);
            return Map.entry(name, service);
          }

          @Override
          public void removedService(ServiceReference<S> reference, Map.Entry<String, S> added) {
            services.remove(added.getKey(), added.getValue());
            context.ungetService(reference);
          }
        };
  }

  /** Returns a live view of them, in the order of their names. */
  @Override
  public synchronized SortedMap<String, S> get() {
    if (!closed) {
      tracker.open();
    }
    return Collections.unmodifiableSortedMap(services);
  }

  @Override
  public synchronized void close() {
    closed = true;
    tracker.close();
  }
}
