package org.faceplate.launcher;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets a jar in the watched folder stand in for the gateway's own bundle of that name, whatever its
 * version, and brings the gateway's own back when that jar is deleted.
 */
final class Replacements implements SynchronousBundleListener {
  private static final Logger LOG = LoggerFactory.getLogger(Replacements.class);

  private final Framework framework;
  private final Map<String, String> shippedLocations = new HashMap<>();

  Replacements(Framework framework, List<Bundle> shipped) {
    this.framework = framework;
    shipped.stream()
        .filter(bundle -> bundle.getSymbolicName().startsWith("org.faceplate."))
        .forEach(bundle -> shippedLocations.put(bundle.getSymbolicName(), bundle.getLocation()));
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    String name = event.getBundle().getSymbolicName();
    String location = shippedLocations.get(name);
    if (location == null
        || (event.getType() != BundleEvent.INSTALLED
            && event.getType() != BundleEvent.UNINSTALLED)) {
      return;
    }
    BundleContext context = framework.getBundleContext();
    List<Bundle> present =
        Arrays.stream(context.getBundles())
            .filter(bundle -> name.equals(bundle.getSymbolicName()))
            .toList();
    try {
      if (present.isEmpty()) {
        LOG.info("Going back to the gateway's own {}", name);
        refreshAndStart(List.of(event.getBundle()), context.installBundle(location));
      } else if (present.size() > 1) {
        Bundle newest = present.get(present.size() - 1);
        List<Bundle> older = present.subList(0, present.size() - 1);
        LOG.info("{} replaces the running {}", newest.getLocation(), name);
        for (Bundle bundle : older) {
          bundle.uninstall();
        }
        refreshAndStart(older, newest);
      }
    } catch (BundleException | IllegalStateException e) {
      LOG.error("{} cannot be replaced", name, e);
    }
  }

  /** A singleton resolves only once the one before it is gone from the wiring. */
  private void refreshAndStart(List<Bundle> gone, Bundle next) {
    framework
        .adapt(FrameworkWiring.class)
        .refreshBundles(
            gone,
            refreshed -> {
              try {
                next.start();
              } catch (BundleException e) {
                LOG.error(
                    "{} cannot start; delete it to go back to the gateway's own",
                    next.getLocation(),
                    e);
              }
            });
  }
}
