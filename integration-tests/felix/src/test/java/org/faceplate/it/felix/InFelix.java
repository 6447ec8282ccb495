package org.faceplate.it.felix;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Simulator;
import org.junit.After;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.ProbeBuilder;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Felix with the gateway's own bundles, and what every test in it needs. */
public abstract class InFelix {
  @Inject protected BundleContext context;
  @Inject protected ConfigurationAdmin admin;

  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  @org.ops4j.pax.exam.Configuration
  public Option[] gateway() throws IOException {
    List<Option> options =
        new ArrayList<>(
            List.of(
                junitBundles(),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"),
                bundle(Path.of(System.getProperty("pax.logging.jar")).toUri().toString())));
    try (Stream<Path> jars = Files.list(built("bundles"))) {
      jars.sorted()
          .filter(jar -> !jar.toString().matches(".*(gogo\\.shell|gogo\\.command)\\.jar"))
          .forEach(jar -> options.add(bundle(jar.toUri().toString())));
    }
    return options.toArray(Option[]::new);
  }

  /**
   * By default a probe wires itself to every package, and would be refreshed with the libraries.
   */
  @ProbeBuilder
  public TestProbeBuilder probe(TestProbeBuilder probe) {
    return probe.setHeader(
        Constants.DYNAMICIMPORT_PACKAGE,
        "org.faceplate.api.*,org.osgi.*,org.ops4j.*,org.junit,org.junit.*,org.hamcrest,org.hamcrest.*,javax.*");
  }

  @After
  public void forgetEverything() throws Exception {
    registrations.forEach(ServiceRegistration::unregister);
    for (Configuration configuration :
        Objects.requireNonNullElse(admin.listConfigurations(null), new Configuration[0])) {
      configuration.delete();
    }
    until(
        "no bus or device is left",
        () ->
            snapshot().reports().stream().allMatch(report -> report.kind() == Report.Kind.SERVICE));
  }

  static Path built(String path) {
    return Path.of(
        System.getProperty("faceplate.checkout"), "features/felix/target/faceplate", path);
  }

  static String table(String name) {
    return built("examples/demo/" + name + ".csv").toString();
  }

  Configuration configure(String factoryPid, String name, Map<String, ?> properties)
      throws IOException {
    Configuration configuration = admin.getFactoryConfiguration(factoryPid, name, "?");
    configuration.update(FrameworkUtil.asDictionary(properties));
    return configuration;
  }

  /**
   * Configures a device on a simulated bus of the same name, with the demo's table of that name.
   */
  Configuration panel(String name, String chip, Map<String, ?> options) throws IOException {
    configure("faceplate.bus.sim", name, Map.of("chips", chip));
    Map<String, Object> properties = new HashMap<>(Map.of("bus", name, "panel", table(name)));
    properties.putAll(options);
    Configuration device = configure("faceplate." + chip, name, properties);
    untilState(name, State.ONLINE);
    return device;
  }

  <T> void register(Class<T> type, T service, Map<String, ?> properties) {
    registrations.add(
        context.registerService(type, service, FrameworkUtil.asDictionary(properties)));
  }

  /** Returns the presses and releases from now on, such as {@code UP RELEASE cancelled}. */
  List<String> listen() {
    List<String> events = new CopyOnWriteArrayList<>();
    register(
        KeyListener.class,
        event ->
            events.add(event.key() + " " + event.type() + (event.cancelled() ? " cancelled" : "")),
        Map.of("faceplate.key.types", List.of("PRESS", "RELEASE")));
    return events;
  }

  <T> Optional<T> find(Class<T> type, String filter) {
    try {
      return context.getServiceReferences(type, filter).stream()
          .map(context::getService)
          .filter(Objects::nonNull)
          .findFirst();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  <T> T service(Class<T> type, String filter) {
    until(type.getSimpleName() + " " + filter, () -> find(type, filter).isPresent());
    return find(type, filter).orElseThrow();
  }

  Display display(String name) {
    return service(Display.class, "(faceplate.device=" + name + ")");
  }

  Simulator simulator() {
    return service(Simulator.class, null);
  }

  Snapshot snapshot() {
    return find(FaceplateRuntime.class, null)
        .map(FaceplateRuntime::snapshot)
        .orElse(new Snapshot(List.of()));
  }

  Report untilState(String device, State state) {
    AtomicReference<Report> seen = new AtomicReference<>();
    until(
        device + " is " + state,
        () ->
            snapshot()
                .find(Report.Kind.DEVICE, device)
                .filter(report -> report.state() == state)
                .map(
                    report -> {
                      seen.set(report);
                      return report;
                    })
                .isPresent());
    return seen.get();
  }

  void untilGlass(String device, String regex) {
    until(device + " shows " + regex, () -> simulator().glass(device).text().matches(regex));
  }

  /** Holds a key until the driver has read it. */
  void hold(String device, String key) {
    simulator().hold(device, key);
    until(key + " is read as down", () -> !scan(device).down().isEmpty());
  }

  /** Lets a key go, and waits until listeners have heard all that there is to hear. */
  void release(String device, String key) throws Exception {
    simulator().release(device, key);
    until(key + " is read as up", () -> scan(device).down().isEmpty());
    // A new observer gets a scan at once, which may be before the admin has.
    until(key + " is released", () -> service(KeyEventAdmin.class, null).down(device).isEmpty());
    service(KeyEventAdmin.class, null).delivered().getValue();
  }

  Bundle faceplate(String name) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> ("org.faceplate." + name).equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  /** Updates a bundle and drops its old revision, as the gateway does. */
  void update(Bundle bundle) throws Exception {
    bundle.update();
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> refreshed.countDown());
    if (!refreshed.await(90, SECONDS)) {
      throw new AssertionError("the refresh never ended");
    }
  }

  void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("never: " + what + "\n" + snapshot());
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** Returns Faceplate's threads once those of its pools have ended, as they do when idle. */
  List<String> restingThreads() {
    AtomicReference<List<String>> names = new AtomicReference<>();
    until(
        "the pools are idle",
        () -> {
          List<String> now =
              Thread.getAllStackTraces().keySet().stream()
                  .map(Thread::getName)
                  .filter(name -> name.startsWith("faceplate-"))
                  .sorted()
                  .toList();
          names.set(now);
          // The tags have a timer, whose looks at the folder keep one thread of their pool alive.
          return Collections.frequency(now, "faceplate-tags") == 2
              && now.stream()
                  .noneMatch(name -> name.matches("faceplate-(keys|screen|display|plugin|alarm)"));
        });
    return names.get();
  }

  Keypad.Scan scan(String device) {
    Keypad keypad = service(Keypad.class, "(faceplate.device=" + device + ")");
    AtomicReference<Keypad.Scan> scan = new AtomicReference<>();
    Consumer<Keypad.Scan> observer = scan::set;
    keypad.observe(observer);
    keypad.forget(observer);
    return scan.get();
  }
}
