package org.faceplate.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.faceplate.launcher.folder.WatchedFolder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Felix with the gateway's bundles, which watches one folder. */
final class Gateway implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

  private final Path cache;
  private final Framework framework;
  private volatile @Nullable WatchedFolder folder;
  private final Thread onSignal = new Thread(this::stop, "faceplate-stop");

  Gateway(Path configuration, Map<String, String> moreProperties)
      throws IOException, BundleException, Failure {
    if (!Files.isDirectory(configuration)) {
      throw new Failure(
          configuration + ": no such folder; name the folder that holds the .cfg files");
    }
    // A cache of its own, so that two can run side by side and nothing stale survives a restart.
    cache = Files.createTempDirectory("faceplate-");
    Map<String, String> properties = properties();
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
            LOG.error(
                "An error reached bundle {}",
                event.getBundle().getSymbolicName(),
                event.getThrowable());
          }
        });
    Map<Path, Bundle> shipped = new LinkedHashMap<>();
    for (Path jar : jars(configuration)) {
      shipped.put(jar, context.installBundle(jar.toUri().toString()));
    }
    for (Bundle bundle : shipped.values()) {
      bundle.start();
    }
    WatchedFolder watched =
        new WatchedFolder(
            configuration.toAbsolutePath().normalize(), context, shipped, cache.resolve("jars"));
    folder = watched;
    watched.start();
  }

  BundleContext context() {
    return framework.getBundleContext();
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
      if (Files.exists(cache)) {
        try (Stream<Path> files = Files.walk(cache)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (BundleException | IOException e) {
      LOG.warn("The gateway did not stop cleanly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * The jars of {@code extras/NAME} cost time and memory, so only faceplate.NAME.cfg loads them.
   */
  private static List<Path> jars(Path configuration) throws IOException {
    List<Path> jars = new ArrayList<>(Main.list(Main.home().resolve("bundles")));
    Path extras = Main.home().resolve("extras");
    for (Path folder : Files.isDirectory(extras) ? Main.list(extras) : List.<Path>of()) {
      if (Files.exists(configuration.resolve("faceplate." + folder.getFileName() + ".cfg"))) {
        jars.addAll(Main.list(folder));
      }
    }
    return jars;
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
