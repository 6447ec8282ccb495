package org.faceplate.support.internal.osgi;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.faceplate.api.runtime.Report;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;

/** What a host must learn from bundles' events, since no service tells it. */
final class HostWatch implements SynchronousBundleListener {
  /** How long a new jar has to register its plug-in, once it has started. */
  private static final long PATIENCE_NANOS = SECONDS.toNanos(3);

  private record Departed(long bundle, long modified) {}

  private final BundleContext context;
  private final PluginHost<?, ?> host;
  private final Map<String, Departed> departed = new ConcurrentHashMap<>();

  HostWatch(BundleContext context, PluginHost<?, ?> host) {
    this.context = context;
    this.host = host;
  }

  List<Report> clashes() {
    return host.clashes();
  }

  void departed(String pid, Bundle bundle) {
    departed.put(pid, new Departed(bundle.getBundleId(), bundle.getLastModified()));
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BundleEvent.STOPPING
        && bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
      // Now, since a bundle that never stops would keep the framework from ever reaching this one.
      host.frameworkIsStopping();
    } else if (event.getType() == BundleEvent.STARTED) {
      departed.forEach(
          (pid, gone) -> {
            if (gone.bundle == bundle.getBundleId()
                && gone.modified != bundle.getLastModified()
                && host.lacks(pid)) {
              expect(pid, bundle);
            }
          });
    }
  }

  /** Asks for the jar before this one, unless it soon serves the PID that the other did. */
  private void expect(String pid, Bundle bundle) {
    Consumer<String> rollBack = LauncherBridge.rollback(context, bundle);
    Worker timer = Time.system().worker("plugin");
    timer
        .task(
            false,
            () -> {
              timer.close();
              if (host.lacks(pid)) {
                rollBack.accept("it does not serve " + pid + ", as the jar before it did");
              }
            })
        .runIn(PATIENCE_NANOS);
  }
}
