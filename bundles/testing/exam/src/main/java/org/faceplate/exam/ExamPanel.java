package org.faceplate.exam;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Simulator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.promise.Promise;

/**
 * A simulated panel in a running framework. Each method waits for its result, and throws {@link
 * AssertionError} with the gateway's status if that has not come after a minute.
 */
public final class ExamPanel implements AutoCloseable {
  /** The property with the test's own folder, which is not Karaf's. */
  static final String BASE = "faceplate.exam.base";

  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final BundleContext context =
      requireNonNull(FrameworkUtil.getBundle(ExamPanel.class), "use this in a Pax Exam test")
          .getBundleContext();
  private final List<Configuration> configurations = new ArrayList<>();
  private final String name;

  private ExamPanel(String name) {
    this.name = name;
  }

  /**
   * Adds a device on a simulated bus of the same name, and returns once it is up.
   *
   * @param driver as in the device's PID, such as {@code lc75854}
   * @param table the panel table's path, from the folder in which the test was started
   */
  public static ExamPanel add(String name, String driver, String table) {
    return add(name, driver, table, Map.of());
  }

  /** Does the same with more keys of the device's configuration, such as {@code chip}. */
  public static ExamPanel add(
      String name, String driver, String table, Map<String, String> options) {
    ExamPanel panel = new ExamPanel(name);
    Map<String, String> device = new HashMap<>(options);
    device.put("bus", name);
    device.put(
        "panel", Path.of(System.getProperty(BASE, "")).resolve(table).toAbsolutePath().toString());
    panel.configure("faceplate.bus.sim", Map.of("chips", options.getOrDefault("chip", driver)));
    panel.configure("faceplate." + driver, device);
    panel.await(
        "to come up",
        () ->
            panel
                .snapshot()
                .find(Report.Kind.DEVICE, name)
                .map(Report::state)
                .filter(state -> state.isUp() || state == State.REFUSED));
    Report report = panel.snapshot().find(Report.Kind.DEVICE, name).orElseThrow();
    if (report.state() == State.REFUSED) {
      panel.close();
      throw new AssertionError(name + " is refused: " + report.reason());
    }
    return panel;
  }

  /** Presses a key and lets it go, and returns once listeners have heard of both. */
  public ExamPanel press(String key) {
    Keypad keypad = service(Keypad.class, found -> found.device().equals(name));
    Simulator simulator = service(Simulator.class, any -> true);
    AtomicBoolean down = new AtomicBoolean();
    Consumer<Keypad.Scan> observer = scan -> down.set(!scan.down().isEmpty());
    keypad.observe(observer);
    try {
      simulator.hold(name, key);
      await("to read " + key + " as down", () -> Optional.of(key).filter(unused -> down.get()));
      simulator.release(name, key);
      await("to read " + key + " as up", () -> Optional.of(key).filter(unused -> !down.get()));
    } finally {
      keypad.forget(observer);
    }
    Promise<?> delivered = service(KeyEventAdmin.class, any -> true).delivered();
    await("to deliver " + key, () -> Optional.of(key).filter(unused -> delivered.isDone()));
    return this;
  }

  /** Waits until the main field reads as some text, apart from spaces at its ends. */
  public ExamPanel awaitText(String text) {
    await(
        "to show \"" + text + "\"",
        () -> Optional.of(glass()).filter(glass -> glass.text().strip().equals(text.strip())));
    return this;
  }

  /** Returns what the simulated chip shows now. */
  public Glass glass() {
    return service(Simulator.class, any -> true).glass(name);
  }

  /** Deletes the device and its bus. */
  @Override
  public void close() {
    try {
      while (!configurations.isEmpty()) {
        configurations.remove(configurations.size() - 1).delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void configure(String pid, Map<String, String> properties) {
    try {
      Configuration configuration =
          service(ConfigurationAdmin.class, any -> true).getFactoryConfiguration(pid, name, "?");
      configuration.update(FrameworkUtil.asDictionary(properties));
      configurations.add(configuration);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T service(Class<T> type, Predicate<T> wanted) {
    return await("to have a " + type.getSimpleName(), () -> find(type).filter(wanted).findFirst());
  }

  private <T> Stream<T> find(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .map(context::getService)
          .filter(Objects::nonNull);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private Snapshot snapshot() {
    return find(FaceplateRuntime.class)
        .findFirst()
        .map(FaceplateRuntime::snapshot)
        .orElse(new Snapshot(List.of()));
  }

  private <T> T await(String what, Supplier<Optional<T>> result) {
    long start = System.nanoTime();
    Optional<T> found = result.get();
    for (; found.isEmpty() && System.nanoTime() - start < PATIENCE_NANOS; found = result.get()) {
      LockSupport.parkNanos(LOOK_NANOS);
    }
    return found.orElseThrow(
        () ->
            new AssertionError(
                name
                    + " has failed "
                    + what
                    + "; it shows \""
                    + find(FaceplateRuntime.class)
                        .flatMap(runtime -> runtime.glass(name).stream())
                        .map(Glass::text)
                        .findFirst()
                        .orElse("")
                    + "\""
                    + snapshot().reports().stream()
                        .map(
                            report ->
                                "\n"
                                    + report.name()
                                    + " "
                                    + report.state()
                                    + ": "
                                    + report.reason())
                        .collect(Collectors.joining())));
  }
}
