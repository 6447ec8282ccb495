package org.faceplate.launcher.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts each bundle's data files into the state folder, under its symbolic name. The framework's
 * cache is new at every start, so a bundle's data folder in it is a link.
 *
 * @param cache the framework's storage
 */
public record DataFiles(Path cache, StateFolder state) implements SynchronousBundleListener {
  private static final Logger LOG = LoggerFactory.getLogger(DataFiles.class);
  private static final String FOLDER = "data/";

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() != BundleEvent.INSTALLED && event.getType() != BundleEvent.UNINSTALLED) {
      return;
    }
    Bundle bundle = event.getBundle();
    Path link = cache.resolve("bundle" + bundle.getBundleId()).resolve("data");
    Optional<Path> kept =
        Optional.ofNullable(bundle.getSymbolicName())
            .flatMap(name -> state.path(FOLDER + StateFolder.fileName(name)));
    try {
      if (event.getType() == BundleEvent.UNINSTALLED && Files.isSymbolicLink(link)) {
        // Or the framework would follow it, and replacing a jar by way of deleting it would lose
        // the files.
        Files.delete(link);
      } else if (event.getType() == BundleEvent.INSTALLED
          && kept.isPresent()
          && (state.isOwned() || Files.isDirectory(kept.get()))) {
        Files.createSymbolicLink(link, PrivateFiles.folder(kept.get()));
      }
    } catch (IOException e) {
      LOG.warn(
          "The data files of {} are not kept for the next start: {}",
          bundle.getSymbolicName(),
          e.toString());
    }
  }
}
