package org.faceplate.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.faceplate.launcher.folder.CfgFile;
import org.faceplate.launcher.folder.WatchedFolder;
import org.faceplate.launcher.state.DataFiles;
import org.faceplate.launcher.state.KeptConfigurations;
import org.faceplate.launcher.state.StateFolder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Felix with the gateway's bundles, which watches one folder. */
final class Gateway implements AutoCloseable {
  private static final long CACHE_BYTES = 32 << 20;

  /** The jars that stay behind when this release is unpacked over release 1.0. */
  private static final Set<String> RETIRED =
      Set.of("org.faceplate.driver.support.jar", "org.apache.felix.fileinstall.jar");

  private final StateFolder state;
  private final Path cache;
  private final Framework framework;
  private volatile @Nullable WatchedFolder folder;
  private final Thread onSignal = new Thread(this::stop, "faceplate-stop");

  /** Starts one, which takes charge of the state folder. */
  Gateway(Path configuration, StateFolder state, Map<String, String> moreProperties)
      throws IOException, BundleException {
    this.state = state;
    Preloading.start();
    // A cache of its own, so that two can run side by side and nothing stale survives a restart.
    cache = Files.createTempDirectory(placeForCache(), "faceplate-");
    Map<String, String> properties = properties();
    Path watchedPath = configuration.toAbsolutePath().normalize();
    properties.put("faceplate.folder", watchedPath.toString());
    properties.putAll(moreProperties);
    framework = new Felix(properties);
    Runtime.getRuntime().addShutdownHook(onSignal);
    Thread.setDefaultUncaughtExceptionHandler(new DyingThreads());
    framework.start();
    BundleContext context = framework.getBundleContext();
    ConsoleCommands.register(this);
    context.addFrameworkListener(
        event -> {
          if (event.getType() == FrameworkEvent.ERROR) {
            log()
                .error(
                    "An error reached bundle {}",
                    event.getBundle().getSymbolicName(),
                    event.getThrowable());
          }
        });
    KeptConfigurations kept = new KeptConfigurations(watchedPath, state);
    kept.register(context);
    context.addBundleListener(new DataFiles(cache.resolve("framework"), state));
    state.fault().ifPresent(why -> log().warn("{}", why));
    Map<Path, Bundle> shipped = new LinkedHashMap<>();
    for (Path jar : Main.list(Main.home().resolve("bundles"))) {
      if (RETIRED.contains(String.valueOf(jar.getFileName()))) {
        log().warn("{} is left over from release 1.0 and is not used; delete it", jar);
      } else {
        shipped.put(jar, context.installBundle(jar.toUri().toString()));
      }
    }
    OptionalBundles optional = new OptionalBundles(context, Main.home().resolve("extras"));
    List<Bundle> needed =
        shipped.values().stream().filter(bundle -> !optional.defer(bundle)).toList();
    // In one go, which is quicker. A bundle that cannot resolve says why as it is started.
    framework.adapt(FrameworkWiring.class).resolveBundles(needed);
    for (Bundle bundle : needed) {
      bundle.start();
    }
    PossibleApps apps = new PossibleApps(Main.list(watchedPath));
    context.addBundleListener(apps);
    context.addBundleListener(optional);
    context.registerService(ConfigurationListener.class, optional, null);
    // Before their configurations, so that none of these is first reported as unserved.
    kept.pids().forEach(optional::need);
    Main.list(watchedPath).stream()
        .filter(CfgFile::isCfg)
        .forEach(file -> optional.need(new CfgFile(file).pid()));
    if (context.getProperty(WebPage.PORTS) != null) {
      optional.need(WebPage.PID);
    }
    apps.register(context);
    WatchedFolder watched =
        new WatchedFolder(
            watchedPath, context, shipped, cache.resolve("jars"), state, kept, optional::needFor);
    folder = watched;
    watched.start();
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  StateFolder state() {
    return state;
  }

  boolean isRunning() {
    return framework.getState() == Bundle.ACTIVE;
  }

  void awaitStop() throws InterruptedException {
    framework.waitForStop(0);
  }

  @Override
  public void close() {
    stop();
  }

  private synchronized void stop() {
    Optional.ofNullable(folder).ifPresent(WatchedFolder::close);
    try {
      framework.stop();
      framework.waitForStop(30_000);
      state.close();
      if (Files.exists(cache)) {
        try (Stream<Path> files = Files.walk(cache)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (BundleException | IOException e) {
      log().warn("The gateway did not stop cleanly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A Pi's temporary folder is on its SD card, which must not stop the panels by being full or
   * read-only. The folder that systemd gives a service is in memory.
   */
  static Path placeForCache() {
    Path usual = Path.of(System.getProperty("java.io.tmpdir"));
    return Stream.of(
            Path.of(System.getenv().getOrDefault("RUNTIME_DIRECTORY", usual.toString())),
            usual,
            Path.of("/dev/shm"))
        .filter(place -> Files.isWritable(place) && place.toFile().getUsableSpace() > CACHE_BYTES)
        .findFirst()
        .orElse(usual);
  }

  /** No constant, since the framework starts while {@link Preloading} readies the log's classes. */
  private static Logger log() {
    return LoggerFactory.getLogger(Gateway.class);
  }

  private Map<String, String> properties() throws IOException {
    Properties shipped = new Properties();
    try (InputStream in =
        requireNonNull(Gateway.class.getResourceAsStream("framework.properties"))) {
      shipped.load(in);
    }
    Map<String, String> properties = new HashMap<>();
    shipped
        .stringPropertyNames()
        .forEach(key -> properties.put(key, System.getProperty(key, shipped.getProperty(key))));
    properties.put(Constants.FRAMEWORK_STORAGE, cache.resolve("framework").toString());
    return properties;
  }
}
