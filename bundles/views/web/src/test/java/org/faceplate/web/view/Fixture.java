package org.faceplate.web.view;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.testkit.internal.StackDevice;

/** The device {@code front} on virtual time, behind the services that the page uses. */
public final class Fixture implements FaceplateRuntime {
  public final VirtualTime time = new VirtualTime();
  public final Stack stack = new Stack(time);
  public final Services services = new Services();
  public final StackDevice device;
  public boolean simulated = true;

  public Fixture() {
    try {
      CcbBus bus = stack.bus(stack.lines(Map.of("name", "main", "chips", "lc75854")));
      Map<String, String> setup =
          Map.of(
              "name", "front",
              "bus", "main",
              "chip", "lc75854",
              "panel", "../../../features/felix/src/main/gateway/examples/demo/front.csv");
      device = stack.device(setup, bus);
      services.buses = List.of(bus);
    } catch (Refusal e) {
      throw new AssertionError(e);
    }
    services.runtimes = List.of(this);
    services.admins = List.of(stack.keys);
    services.simulators = List.of(stack.bench);
    services.keypads = List.of(device.keypad());
    show("HELLO");
  }

  public void show(String text) {
    device.display().update(picture -> picture.text(text));
    time.advance(Duration.ofMillis(200));
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(
        List.of(online(Report.Kind.BUS, "main"), online(Report.Kind.DEVICE, "front")));
  }

  @Override
  public Optional<Glass> glass(String name) {
    return Optional.of(stack.bench.glass(name));
  }

  @Override
  public String explain(String bus, Transfer transfer) {
    return device.device().explain(transfer);
  }

  private Report online(Report.Kind kind, String name) {
    return new Report(kind, name, State.ONLINE, "", simulated, Map.of(), Map.of());
  }
}
