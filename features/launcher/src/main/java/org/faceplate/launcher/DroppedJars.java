package org.faceplate.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the jars that FileInstall finds. Its own installer would remove a running app whose jar is
 * half copied, and cannot let a jar stand in for one of the gateway's own bundles.
 */
final class DroppedJars {
  private static final Logger LOG = LoggerFactory.getLogger(DroppedJars.class);
  private static final String INSTALLER = "org.apache.felix.fileinstall.ArtifactInstaller";
  private static final String LISTENER = "org.apache.felix.fileinstall.ArtifactListener";

  private final Framework framework;

  /** Oldest first. Of those with one identity, the last is the one that runs. */
  private final List<BundleJar> jars = new ArrayList<>();

  private final Map<String, Bundle> bundles = new HashMap<>();

  /** Why each bundle that should run does not; the empty string until it has been tried. */
  private final Map<Bundle, String> unstarted = new TreeMap<>();

  DroppedJars(Framework framework) {
    this.framework = framework;
  }

  /** Lets a dropped jar replace one of Faceplate's own bundles. */
  void addShipped(Path file, Bundle bundle) {
    String name = bundle.getSymbolicName();
    if (name.startsWith("org.faceplate.")) {
      jars.add(new BundleJar(file, name, name));
      bundles.put(name, bundle);
    }
  }

  /** Registers with FileInstall, by a proxy because its interfaces are inside the framework. */
  void serve(Bundle fileInstall) throws ClassNotFoundException {
    Class<?> type = fileInstall.loadClass(INSTALLER);
    Object installer =
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "canHandle" -> BundleJar.isJar(((File) arguments[0]).toPath());
                  case "install", "update" -> changed(((File) arguments[0]).toPath(), true);
                  case "uninstall" -> changed(((File) arguments[0]).toPath(), false);
                  case "equals" -> proxy == arguments[0];
                  default -> method.invoke(this, arguments);
                });
    framework
        .getBundleContext()
        .registerService(new String[] {INSTALLER, LISTENER}, installer, null);
  }

  private synchronized @Nullable Void changed(Path file, boolean present)
      throws InterruptedException {
    Map<String, BundleJar> before = winners();
    try {
      List<BundleJar> fresh = present ? List.of(BundleJar.read(file)) : List.of();
      jars.removeIf(jar -> jar.file().equals(file));
      jars.addAll(fresh);
    } catch (Failure e) {
      LOG.error("{}. What runs is left as it is", e.getMessage());
      return null;
    }
    Map<String, BundleJar> after = winners();
    before.values().stream()
        .filter(jar -> !after.containsKey(jar.identity()))
        .forEach(this::remove);
    after.values().stream()
        .filter(jar -> jar.file().equals(file) || !jar.equals(before.get(jar.identity())))
        .forEach(this::load);
    List<Bundle> running =
        Stream.of(framework.getBundleContext().getBundles())
            .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
            .toList();
    refresh();
    // A refresh stops for good what has lost a package, and a later jar may bring that back.
    running.stream()
        .filter(bundle -> bundle.getState() != Bundle.ACTIVE)
        .forEach(bundle -> unstarted.put(bundle, ""));
    unstarted
        .keySet()
        .removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED || isFragment(bundle));
    List.copyOf(unstarted.keySet()).forEach(this::start);
    return null;
  }

  private Map<String, BundleJar> winners() {
    Map<String, BundleJar> winners = new LinkedHashMap<>();
    jars.forEach(jar -> winners.put(jar.identity(), jar));
    return winners;
  }

  private void load(BundleJar jar) {
    Bundle running = installed(jar);
    try (InputStream in = Files.newInputStream(jar.file())) {
      if (running == null) {
        Bundle fresh = framework.getBundleContext().installBundle("dropped:" + jar.identity(), in);
        bundles.put(jar.identity(), fresh);
        unstarted.put(fresh, "");
      } else {
        unstarted.put(running, "");
        if (!isFragment(running)) {
          running.stop();
        }
        running.update(in);
      }
      LOG.info("Bundle {} is now {}", jar.name(), jar.file());
    } catch (BundleException | IOException e) {
      LOG.error("{} cannot be installed: {}. Mend it or delete it", jar.file(), e.getMessage());
    }
  }

  private void remove(BundleJar jar) {
    Bundle running = installed(jar);
    try {
      if (running != null) {
        running.uninstall();
        LOG.info("Bundle {} is removed, since {} has gone", jar.name(), jar.file());
      }
    } catch (BundleException e) {
      LOG.error("Bundle {} cannot be removed", jar.name(), e);
    }
  }

  private void start(Bundle bundle) {
    try {
      bundle.start();
      unstarted.remove(bundle);
    } catch (BundleException e) {
      String why = String.valueOf(e.getMessage());
      if (e.getType() != BundleException.RESOLVE_ERROR) {
        unstarted.remove(bundle);
        LOG.error("Bundle {} fails as it starts; mend its jar", bundle.getSymbolicName(), e);
      } else if (!why.equals(unstarted.put(bundle, why))) {
        LOG.error(
            "Bundle {} cannot start until a jar brings what it lacks. {}",
            bundle.getSymbolicName(),
            why);
      }
    }
  }

  /** Anyone at the shell can uninstall a bundle too. */
  private @Nullable Bundle installed(BundleJar jar) {
    bundles.values().removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
    return bundles.get(jar.identity());
  }

  private void refresh() throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
    if (!done.await(1, TimeUnit.MINUTES)) {
      LOG.warn("A bundle is slow to stop, so its old classes may stay in use");
    }
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null;
  }
}
