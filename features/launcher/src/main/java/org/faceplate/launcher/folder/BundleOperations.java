package org.faceplate.launcher.folder;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs, updates and starts bundles. That runs their code, so each step has a deadline. */
final class BundleOperations {
  private static final Logger LOG = LoggerFactory.getLogger(BundleOperations.class);
  private static final long PATIENCE_SECONDS = 30;

  /** An app may be slow to start, but nothing should be slow to stop. */
  private static final long STOP_PATIENCE_SECONDS = 10;

  private final BundleContext context;

  /** Bundles whose code has kept their lock. Nothing more can be done to them. */
  private final Set<Bundle> wedged = ConcurrentHashMap.newKeySet();

  BundleOperations(BundleContext context) {
    this.context = context;
    context.registerService(
        org.osgi.framework.hooks.resolver.ResolverHookFactory.class,
        triggers -> new WedgedBundles(wedged),
        null);
  }

  /**
   * Installs a jar, or puts it in place of a bundle's present one. It is not started. If the
   * present bundle is wedged, the jar becomes another bundle beside it.
   */
  Bundle load(BundleJar jar, @Nullable Bundle present) throws BundleException {
    if (present != null) {
      stop(present);
    }
    try (InputStream in = Files.newInputStream(jar.content())) {
      if (present == null || wedged.contains(present)) {
        return context.installBundle(
            DroppedUrls.of(jar.identity()) + (wedged.isEmpty() ? "" : "#" + wedged.size()), in);
      }
      present.update(in);
      return present;
    } catch (IOException e) {
      throw new BundleException(e.toString(), e);
    }
  }

  void uninstall(Bundle bundle) throws BundleException {
    stop(bundle);
    if (!wedged.contains(bundle)) {
      bundle.uninstall();
    }
  }

  /** Returns whether a bundle's code has kept its lock. */
  boolean isWedged(Bundle bundle) {
    return wedged.contains(bundle);
  }

  /** Starts a bundle, and returns why it does not run. */
  Optional<String> start(Bundle bundle) {
    try {
      inTime(bundle, PATIENCE_SECONDS, bundle::start);
      return Optional.empty();
    } catch (BundleException e) {
      if (e.getType() == BundleException.RESOLVE_ERROR) {
        return Optional.of(
            "it cannot start until a jar brings what it lacks: "
                + String.valueOf(e.getMessage())
                    .replaceFirst("(?s) Unresolved requirements.*", ""));
      }
      LOG.warn("Bundle {} fails as it starts", bundle.getSymbolicName(), e);
      return Optional.of(
          "it fails as it starts: " + Objects.requireNonNullElse(e.getCause(), e.getMessage()));
    }
  }

  /** Drops old revisions, and returns the bundles that ran before and cannot run without them. */
  List<Bundle> refresh() {
    List<Bundle> running =
        Stream.of(context.getBundles())
            .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
            .toList();
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle()
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> done.countDown());
    try {
      if (!done.await(2 * PATIENCE_SECONDS, SECONDS)) {
        LOG.warn("A bundle is slow to stop, so its old classes may stay in use");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return running.stream().filter(bundle -> bundle.getState() != Bundle.ACTIVE).toList();
  }

  /**
   * A bundle that throws as it stops has stopped all the same, and must not keep its successor out.
   */
  private void stop(Bundle bundle) {
    try {
      inTime(bundle, STOP_PATIENCE_SECONDS, bundle::stop);
    } catch (BundleException e) {
      LOG.warn("Bundle {} fails as it stops", bundle.getSymbolicName(), e);
    }
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null;
  }

  @SuppressWarnings("Interruption") // It is the only way to get a bundle's lock back.
  private void inTime(Bundle bundle, long seconds, Step step) throws BundleException {
    if (isFragment(bundle)) {
      return;
    }
    if (wedged.contains(bundle)) {
      throw new BundleException("its code has never returned");
    }
    FutureTask<Bundle> task =
        new FutureTask<>(
            () -> {
              step.run();
              return bundle;
            });
    Thread thread = new Thread(task, "faceplate-jar");
    thread.setDaemon(true);
    thread.start();
    try {
      try {
        task.get(seconds, SECONDS);
      } catch (TimeoutException e) {
        thread.interrupt();
        thread.join(SECONDS.toMillis(1));
        if (thread.isAlive()) {
          wedged.add(bundle);
          LOG.error(
              "Bundle {} does not return, and keeps a thread until the gateway is restarted",
              bundle.getSymbolicName());
        }
        throw new BundleException("its code has not returned after " + seconds + " s");
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BundleException cause
          ? cause
          : new BundleException(String.valueOf(e.getCause()), e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BundleException("the gateway is stopping", e);
    }
  }

  private interface Step {
    void run() throws BundleException;
  }
}
