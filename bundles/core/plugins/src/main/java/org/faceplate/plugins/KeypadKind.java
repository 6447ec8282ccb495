package org.faceplate.plugins;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** Opens a plug-in's keypad, and registers it for the key-event admin. */
record KeypadKind(Registrar registrar, Time time, Worker timers)
    implements ResourceKind<KeypadDriver> {
  @Override
  public Report.Kind reportKind() {
    return Report.Kind.SERVICE;
  }

  @Override
  public String name(String pid, Settings settings) {
    return settings.serviceName(pid);
  }

  @Override
  public Map<String, String> details(String pid, String place) {
    return Map.of("configuration", place);
  }

  @Override
  public Resource plan(KeypadDriver driver, Settings settings) {
    String device = settings.get(KeypadDriver.DEVICE);
    KeypadPlan plan = driver.plan(settings);
    List<Keypad.Key> keys = List.copyOf(plan.keys());
    if (!keys.stream().allMatch(key -> key.name().equals(key.name().toUpperCase(Locale.ROOT)))
        || keys.stream().map(key -> List.of(key.row(), key.column())).distinct().count()
            < keys.size()) {
      throw new IllegalArgumentException(
          "each key needs a name in upper case and a row and column of its own, unlike in " + keys);
    }
    return new Keys(
        plan,
        device,
        keys,
        plan.hasDiodes(),
        plan.reportsOnlyChanges(),
        plan.describe() + ", for device " + device,
        this);
  }

  private record Keys(
      KeypadPlan plan,
      String device,
      List<Keypad.Key> keys,
      boolean diodes,
      boolean onlyChanges,
      String description,
      KeypadKind kind)
      implements Resource {
    @Override
    public boolean isSimulated() {
      return false;
    }

    @Override
    public Open open(Runnable onBroken) throws IOException {
      HostedKeypad keypad =
          new HostedKeypad(device, keys, diodes, onlyChanges, onBroken, kind.time, kind.timers);
      return new Registered(
          keypad,
          requireNonNull(plan.open(keypad.sink()), "open() returned null"),
          kind.registrar.slot(Keypad.class));
    }
  }

  private record Registered(HostedKeypad keypad, AutoCloseable opened, Registrar.Slot<Keypad> slot)
      implements Resource.Open {
    @Override
    public void publish() {
      slot.publish(
          keypad,
          Map.of(
              Display.DEVICE,
              keypad.device(),
              Display.KEYS,
              keypad.keys().stream().map(Keypad.Key::name).toArray(String[]::new)));
    }

    @Override
    public Optional<Problem> problem() {
      return Optional.empty();
    }

    @Override
    public void withdraw(boolean forGood) {
      keypad.end();
      slot.withdraw();
    }

    @Override
    public void close() throws Exception {
      opened.close();
    }
  }
}
