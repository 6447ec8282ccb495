package org.faceplate.launcher.folder;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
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

  private final BundleContext context;

  BundleOperations(BundleContext context) {
    this.context = context;
  }

  /** Installs a jar, or puts it in place of a bundle's present one. It is not started. */
  Bundle load(BundleJar jar, @Nullable Bundle present) throws BundleException {
    return inTime(
        () -> {
          try (InputStream in = Files.newInputStream(jar.content())) {
            if (present == null) {
              return context.installBundle("dropped:" + jar.identity(), in);
            }
            stop(present);
            present.update(in);
            return present;
          }
        });
  }

  void uninstall(Bundle bundle) throws BundleException {
    inTime(
        () -> {
          bundle.uninstall();
          return bundle;
        });
  }

  /** Starts a bundle, and returns why it does not run. */
  Optional<String> start(Bundle bundle) {
    try {
      inTime(
          () -> {
            if (!isFragment(bundle)) {
              bundle.start();
            }
            return bundle;
          });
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
  private static void stop(Bundle bundle) {
    try {
      if (!isFragment(bundle)) {
        bundle.stop();
      }
    } catch (BundleException e) {
      LOG.warn("Bundle {} fails as it stops", bundle.getSymbolicName(), e);
    }
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null;
  }

  @SuppressWarnings("Interruption") // It is the only way to get a bundle's lock back.
  private static Bundle inTime(Callable<Bundle> step) throws BundleException {
    FutureTask<Bundle> task = new FutureTask<>(step);
    Thread thread = new Thread(task, "faceplate-jar");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BundleException cause
          ? cause
          : new BundleException(String.valueOf(e.getCause()), e.getCause());
    } catch (TimeoutException | InterruptedException e) {
      task.cancel(true);
      throw new BundleException("its code has not returned after " + PATIENCE_SECONDS + " s");
    }
  }
}
