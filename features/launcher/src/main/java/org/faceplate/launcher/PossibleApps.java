package org.faceplate.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.launcher.folder.WatchedFolder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Tells devices whether anything may draw on them unasked. If nothing can, they need not hold their
 * first write for its picture.
 */
final class PossibleApps implements SynchronousBundleListener, BooleanSupplier {
  private volatile boolean possible;

  /** Creates one for a gateway that runs only what every gateway runs, and has these files. */
  PossibleApps(List<Path> files) {
    possible =
        files.stream().anyMatch(file -> BundleJar.isJar(file) || WatchedFolder.isPanelFile(file));
  }

  /** Lets devices ask. Call it once the bundles that the configurations need have been started. */
  void register(BundleContext context) {
    context.registerService(
        BooleanSupplier.class, this, FrameworkUtil.asDictionary(Map.of("faceplate.apps", true)));
  }

  /** Whatever is started later may draw, apart from the gateway's own back ends and drivers. */
  @Override
  public void bundleChanged(BundleEvent event) {
    String name = String.valueOf(event.getBundle().getSymbolicName());
    if (event.getType() == BundleEvent.STARTING
        && !name.startsWith("org.faceplate.lines.")
        && !name.startsWith("org.faceplate.driver.")) {
      possible = true;
    }
  }

  @Override
  public boolean getAsBoolean() {
    return possible;
  }
}
