package org.faceplate.devices;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.support.internal.osgi.LauncherBridge;
import org.faceplate.support.internal.osgi.Publication;
import org.osgi.framework.BundleContext;

/** Puts devices into the service registry. */
final class OsgiDeviceRegistry implements DeviceRegistry {
  private record Services(
      Publication<InstalledPanel> panel,
      Publication<Keypad> keypad,
      Publication<Display> display) {}

  private final BundleContext context;
  private final Map<Device, Services> devices = new ConcurrentHashMap<>();

  OsgiDeviceRegistry(BundleContext context) {
    this.context = context;
  }

  @Override
  public void publish(Device device, Map<String, Object> properties) {
    Services services =
        devices.computeIfAbsent(
            device,
            unused ->
                new Services(
                    new Publication<>(context, InstalledPanel.class),
                    new Publication<>(context, Keypad.class),
                    new Publication<>(context, Display.class)));
    services.panel.publish(device, properties);
    if (device.keypad().keys().isEmpty()) {
      services.keypad.withdraw();
    } else {
      services.keypad.publish(device.keypad(), properties);
    }
    services.display.publish(device.display(), properties);
  }

  @Override
  public boolean mayHaveApps() {
    return LauncherBridge.mayHaveApps(context);
  }

  @Override
  public void withdraw(Device device) {
    Services services = devices.remove(device);
    if (services != null) {
      services.keypad.withdraw();
      services.display.withdraw();
      services.panel.withdraw();
    }
  }
}
