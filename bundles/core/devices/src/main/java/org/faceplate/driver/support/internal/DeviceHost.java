package org.faceplate.driver.support.internal;

import java.util.Map;
import org.osgi.framework.BundleContext;

/**
 * The service that runs devices for drivers, and keeps each picture while its driver is replaced.
 */
public interface DeviceHost {
  /** Starts a device, whose services are registered in the name of the driver's bundle. */
  Handle open(ChipFamily family, BundleContext context, Map<String, ?> properties);

  /** One configuration's device. */
  interface Handle {
    /** Applies an edit. One that is refused leaves the device as it was. */
    void configure(Map<String, ?> properties);

    /** Ends the device, given the reason for which its component is deactivated. */
    void close(int reason);
  }
}
