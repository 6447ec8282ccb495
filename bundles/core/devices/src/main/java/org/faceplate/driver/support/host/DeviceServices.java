package org.faceplate.driver.support.host;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.Keypad;
import org.faceplate.driver.support.device.Device;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.support.internal.osgi.Publication;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The services of one device. For one thread at a time. */
final class DeviceServices {
  private final Publication<InstalledPanel> panel;
  private final Publication<Keypad> keypad;
  private final Publication<Display> display;
  private @Nullable DeviceSetup published;
  private boolean publishedAsSimulated;

  DeviceServices(BundleContext context) {
    panel = new Publication<>(context, InstalledPanel.class);
    keypad = new Publication<>(context, Keypad.class);
    display = new Publication<>(context, Display.class);
  }

  /** Registers or updates them. They stay through a loss of the bus, so that apps run on. */
  void publish(Device device, boolean simulated) {
    DeviceSetup setup = device.setup();
    if (setup.equals(published) && simulated == publishedAsSimulated) {
      return;
    }
    published = setup;
    publishedAsSimulated = simulated;
    Face face = device.display().face();
    Map<String, Object> properties =
        Map.ofEntries(
            entry(Display.DEVICE, setup.name()),
            entry(Display.CHIP, setup.chip().pins().pinout().chip().toLowerCase(Locale.ROOT)),
            entry(Display.KIND, setup.panel().matrix().isPresent() ? "matrix" : "segment"),
            entry(Display.CHARACTERS, face.characters()),
            entry(Display.KEYS, face.keys().toArray(String[]::new)),
            entry(Display.SIMULATED, simulated),
            entry(Display.REMOTE_OUTPUTS, setup.remoteOutputs()),
            entry(CcbBus.NAME, setup.bus()),
            entry("DEVICE_CATEGORY", new String[] {"org.faceplate.panel"}),
            entry("DEVICE_SERIAL", setup.name()),
            entry("DEVICE_DESCRIPTION", setup.description() + (simulated ? " (simulated)" : "")));
    panel.publish(device, properties);
    if (setup.keys().isEmpty()) {
      keypad.withdraw();
    } else {
      keypad.publish(device.keypad(), properties);
    }
    display.publish(device.display(), properties);
  }

  /** Brings services that are registered up to date with an edit. */
  void update(Device device) {
    if (published != null) {
      publish(device, publishedAsSimulated);
    }
  }

  void withdraw() {
    published = null;
    keypad.withdraw();
    display.withdraw();
    panel.withdraw();
  }
}
