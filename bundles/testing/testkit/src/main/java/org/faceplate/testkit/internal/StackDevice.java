package org.faceplate.testkit.internal;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Report;
import org.faceplate.devices.Device;
import org.faceplate.devices.DeviceManager;
import org.faceplate.devices.DeviceRegistry;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.time.VirtualTime;
import org.jspecify.annotations.Nullable;

/** One device of a {@link Stack}, run by a real device manager. */
public final class StackDevice {
  private static final String ID = "device";

  private final Stack stack;
  private final DeviceManager manager;
  private final ChipDriver driver;
  private final CompletableFuture<Device> published = new CompletableFuture<>();
  private @Nullable InstalledPlugin<ChipDriver> installed;
  private boolean closed;

  StackDevice(Stack stack, ChipDriver driver, Map<String, ?> properties, CcbBus bus) {
    this.stack = stack;
    this.driver = driver;
    manager = new DeviceManager(stack.time, new Registry());
    manager.addBus(bus);
    manager.host().configure(ID, driver.pid(), properties);
    installed = new InstalledPlugin<>(driver, driver.getClass().getName(), why -> {});
    manager.host().add(installed);
    stack.time.await(published, Duration.ofMinutes(1));
  }

  /**
   * Returns the device, and throws {@link IllegalStateException} with its status if it never ran.
   */
  public Device device() {
    if (!published.isDone()) {
      throw new IllegalStateException(status().reason());
    }
    return published.join();
  }

  /** Returns its Display service. */
  public Display display() {
    return device().display();
  }

  /** Returns its Keypad service. */
  public Keypad keypad() {
    return device().keypad();
  }

  /** Returns the address of its chip. */
  public int address() {
    return device().address();
  }

  /** Returns its panel. */
  public Panel panel() {
    return device().panel();
  }

  /** Returns its report, without what other bundles say of it. */
  public Report status() {
    return manager.reports().get(0);
  }

  /** Edits its configuration. */
  public void configure(Map<String, ?> properties) {
    manager.host().configure(ID, driver.pid(), properties);
    settle();
  }

  /** Adds a keypad of its own, as registering that service does. */
  public void join(Keypad keypad) {
    stack.keys.addKeypad(keypad);
    manager.keypads().add(keypad);
    settle();
  }

  /** Takes such a keypad away. */
  public void leave(Keypad keypad) {
    stack.keys.removeKeypad(keypad);
    manager.keypads().remove(keypad);
    settle();
  }

  /** Takes its driver away, as a stop of that bundle does. */
  public void stopDriver() {
    if (installed != null) {
      manager.host().remove(installed, false);
      installed = null;
    }
  }

  /** Gives it a driver, as a start of that bundle does. */
  public void startDriver() {
    installed = new InstalledPlugin<>(driver, driver.getClass().getName(), why -> {});
    manager.host().add(installed);
    settle();
  }

  void close(boolean forGood) {
    if (!closed) {
      closed = true;
      manager.close(forGood);
    }
  }

  private void settle() {
    if (stack.time instanceof VirtualTime virtual) {
      virtual.settle();
    }
  }

  private final class Registry implements DeviceRegistry {
    @Override
    public void publish(Device device, Map<String, Object> properties) {
      stack.bench.fit(device);
      if (!published.isDone()) {
        stack.keys.addKeypad(device.keypad());
      }
      stack.screens.put(device.display());
      published.complete(device);
    }

    @Override
    public void withdraw(Device device) {
      stack.keys.removeKeypad(device.keypad());
      stack.screens.remove(device.display());
    }
  }
}
