package org.faceplate.plugins;

import java.util.Map;
import org.faceplate.support.internal.osgi.Publication;
import org.osgi.framework.BundleContext;

/** Where open resources are offered to other bundles. */
interface Registrar {
  /** A place for one service. */
  interface Slot<T> {
    /** Registers the service, or updates its properties. */
    void publish(T service, Map<String, ?> properties);

    void withdraw();
  }

  <T> Slot<T> slot(Class<T> type);

  /** Returns the service registry. */
  static Registrar of(BundleContext context) {
    return new Registrar() {
      @Override
      public <T> Slot<T> slot(Class<T> type) {
        Publication<T> publication = new Publication<>(context, type);
        return new Slot<>() {
          @Override
          public void publish(T service, Map<String, ?> properties) {
            publication.publish(service, properties);
          }

          @Override
          public void withdraw() {
            publication.withdraw();
          }
        };
      }
    };
  }
}
