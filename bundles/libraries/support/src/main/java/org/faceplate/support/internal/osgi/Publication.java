package org.faceplate.support.internal.osgi;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * A service that is registered, updated and withdrawn as things change. For one thread at a time.
 */
public final class Publication<T> {
  private final BundleContext context;
  private final Class<T> type;
  private @Nullable ServiceRegistration<T> registration;
  private @Nullable T service;

  /** Creates one that is not registered yet. */
  public Publication(BundleContext context, Class<T> type) {
    this.context = context;
    this.type = type;
  }

  /** Registers a service in place of any other, or updates its properties. */
  public void publish(T wanted, Map<String, ?> properties) {
    if (registration != null && wanted.equals(service)) {
      registration.setProperties(FrameworkUtil.asDictionary(properties));
      return;
    }
    withdraw();
    service = wanted;
    registration = context.registerService(type, wanted, FrameworkUtil.asDictionary(properties));
  }

  /** Unregisters the service, if it is registered. */
  public void withdraw() {
    ServiceRegistration<T> old = registration;
    registration = null;
    service = null;
    if (old != null) {
      try {
        old.unregister();
      } catch (IllegalStateException bundleHasStopped) {
        // The framework has done it.
      }
    }
  }
}
