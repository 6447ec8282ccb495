package org.faceplate.testkit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.alarms.AlarmHost;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyFilter;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.screen.PerPanel;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.devices.Device;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.osgi.ServiceProperties;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.testkit.internal.Stack;

/**
 * A panel for an app's unit test: the real driver, transport, key-event admin and screen manager on
 * a simulated chip.
 *
 * <p>Time is virtual, and everything runs in the test's thread during the calls to this class. So a
 * promise settles only after a call such as {@link #glass}, and a test must not block on one
 * before.
 *
 * <p>What a listener or a screen throws comes out of that call as an {@link AssertionError}.
 *
 * <pre>{@code
 * try (SimulatedPanel panel = SimulatedPanel.start("lc75854", Path.of("front.csv"))) {
 *   panel.addListener(new Setpoint(panel.display()));
 *   panel.press("UP");
 *   assertEquals("     60.5", panel.glass().text());
 * }
 * }</pre>
 */
public final class SimulatedPanel implements AutoCloseable {
  private static final Duration SETTLING = Duration.ofMillis(150);

  private final VirtualTime time = new VirtualTime();
  private final Stack stack = new Stack(time);
  private final AppFailures failures = new AppFailures();
  private final AlarmHost alarms = AlarmHost.inMemory(time);
  private final Device device;

  private SimulatedPanel(Map<String, String> options) {
    Map<String, String> properties = new HashMap<>(Map.of("name", "front", "bus", "main"));
    properties.putAll(options);
    try {
      DeviceSetup setup = Stack.read(properties).setup();
      device =
          stack
              .device(
                  properties,
                  stack.bus(stack.lines(Map.of("name", setup.bus(), "chips", setup.chip()))))
              .device();
    } catch (Refusal | IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    device.display().refresh();
    time.advance(SETTLING);
  }

  /**
   * Starts a device called {@code front} with a chip, such as {@code lc75854}, and a panel table.
   */
  public static SimulatedPanel start(String chip, Path table) {
    return start(Map.of("chip", chip, "panel", table.toAbsolutePath().toString()));
  }

  /**
   * Starts a device with the keys of its configuration, of which {@code chip} is required.
   *
   * @throws IllegalArgumentException if a gateway would refuse them
   */
  public static SimulatedPanel start(Map<String, String> options) {
    return new SimulatedPanel(options);
  }

  /** Returns the display to hand to the app. */
  public Display display() {
    return device.display();
  }

  /**
   * Returns the alarms to hand to the app, once what it has raised so far has taken effect. They
   * are not drawn on this panel.
   */
  public Alarms alarms() {
    advance(Duration.ZERO);
    return alarms.alarms();
  }

  /** Returns the journal, once what the app has done so far is in it. */
  public Journal journal() {
    advance(Duration.ZERO);
    return alarms.journal();
  }

  /** Registers a listener, with its {@link KeyFilter} if it has one. */
  public void addListener(KeyListener listener) {
    Map<String, Object> properties = Annotations.of(listener);
    requireThisDevice(properties, KeyFilter.PREFIX_);
    stack.keys.addListener(failures.watch(KeyListener.class, listener), properties);
  }

  /** Registers a screen, with its {@link ScreenOptions} if it has them. */
  public void addScreen(Screen screen) {
    addScreen(screen, Annotations.of(screen));
  }

  /** Registers a screen with service properties, as an app does that registers it by hand. */
  public void addScreen(Screen screen, Map<String, Object> properties) {
    requireThisDevice(properties, ScreenOptions.PREFIX_);
    Set<String> acknowledge =
        ServiceProperties.upperCase(properties, ScreenOptions.PREFIX_ + "acknowledge");
    Set<String> keys = display().face().keys();
    if (!acknowledge.isEmpty()
        && !acknowledge.contains(ScreenOptions.NO_KEY)
        && Collections.disjoint(acknowledge, keys)) {
      throw new IllegalArgumentException(
          "that is acknowledged by " + acknowledge + ", and this panel has only " + keys);
    }
    Screen watched =
        screen instanceof PerPanel<?> each
            ? new PerPanel<>(
                name -> failures.watch(Screen.class, failures.call(() -> each.on(name))))
            : failures.watch(Screen.class, screen);
    stack.screens.put(screen, watched, properties);
    advance(Duration.ZERO);
  }

  /** Presses a key for 100 ms, and lets its events be handled. */
  public void press(String key) {
    press(key, Duration.ofMillis(100));
  }

  /** Holds a key for a time, and lets its events be handled. */
  public void press(String key, Duration duration) {
    hold(key);
    advance(duration);
    release(key);
  }

  /** Closes a key's contact. The chip sees that only as time passes. */
  public void hold(String key) {
    stack.bench.hold(device.device(), key);
  }

  /** Lets a key go, and lets its events be handled. */
  public void release(String key) {
    stack.bench.release(device.device(), key);
    advance(SETTLING);
  }

  /** Lets time pass, for scrolling, blinking and timeouts. */
  public void advance(Duration duration) {
    time.advance(duration);
    time.settle();
    failures.rethrow();
  }

  /** Sends what is waiting, and returns what the chip then shows. */
  public Glass glass() {
    advance(Duration.ZERO);
    return stack.bench.glass(device.device());
  }

  @Override
  public void close() {
    alarms.close();
    stack.close();
  }

  private void requireThisDevice(Map<String, Object> properties, String prefix) {
    List<String> devices = ServiceProperties.strings(properties, prefix + "device");
    if (!devices.isEmpty() && !devices.contains(device.device())) {
      throw new IllegalArgumentException(
          "that is for "
              + devices
              + ", and this panel is called "
              + device.device()
              + "; start it with that name");
    }
  }
}
