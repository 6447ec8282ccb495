package org.faceplate.driver.support.internal;

import java.util.Map;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/** The life of a driver's factory component. A subclass adds its annotations and its chips. */
public abstract class DriverComponent {
  private final DeviceHost.Handle device;

  /** Takes the device of one configuration. */
  protected DriverComponent(DeviceHost.Handle device) {
    this.device = device;
  }

  /** Called by Declarative Services. */
  @Modified
  public final void modified(Map<String, Object> properties) {
    device.configure(properties);
  }

  /** Called by Declarative Services. */
  @Deactivate
  public final void deactivate(int reason) {
    device.close(reason);
  }
}
