package org.faceplate.it.mqtt;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;
import org.faceplate.mqtt.Bridge;
import org.faceplate.mqtt.LocalServices;
import org.faceplate.mqtt.Setup;
import org.faceplate.mqtt.source.MqttSourceDriver;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.time.Time;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.testkit.internal.StackDevice;

/** A whole gateway without OSGi: the demo's panel {@code front} on an LC75854, and a bridge. */
final class SimulatedGateway implements LocalServices {
  private static final Path TABLE =
      Path.of("../../features/felix/src/main/gateway/examples/demo/front.csv").toAbsolutePath();

  final Stack stack;
  final StackDevice device;
  final Bridge bridge;
  final MqttSourceDriver driver = new MqttSourceDriver();
  final List<Tag> tags = new CopyOnWriteArrayList<>();
  volatile Optional<Alarms> alarms = Optional.empty();
  volatile boolean configured = true;
  volatile boolean driverRuns = true;
  volatile boolean remoteOutputs;

  SimulatedGateway(Time time) {
    stack = new Stack(time);
    try {
      CcbBus bus = stack.bus(stack.lines(Map.of("name", "main", "chips", "lc75854")));
      Map<String, Object> properties =
          Map.of("name", "front", "bus", "main", "chip", "lc75854", "panel", TABLE);
      device = stack.device(properties, bus);
    } catch (Refusal e) {
      throw new AssertionError(e);
    }
    bridge = new Bridge(this, driver.sources(), time);
    stack.keys.addListener(bridge, Map.of());
  }

  static Setup setup(String gateway, int port) {
    return Setup.read(
        new Settings(Map.of("broker", "mqtt://127.0.0.1:" + port, "gateway", gateway)));
  }

  Glass glass() {
    return stack.bench.glass("front");
  }

  @Override
  public List<Report> devices() {
    return configured ? List.of(device.status()) : List.of();
  }

  @Override
  public List<Panel> panels() {
    return configured && driverRuns
        ? List.of(new Panel(device.display(), Map.of(Display.REMOTE_OUTPUTS, remoteOutputs)))
        : List.of();
  }

  @Override
  public Collection<Tag> tags() {
    return tags;
  }

  @Override
  public Optional<Alarms> alarms() {
    return alarms;
  }

  @Override
  public void post(Screen screen, Map<String, ?> properties) {
    stack.screens.put(screen, screen, properties);
  }

  @Override
  public void withdraw(Screen screen) {
    stack.screens.remove(screen, false);
  }
}
