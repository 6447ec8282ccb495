package org.faceplate.support.internal.osgi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.osgi.framework.BundleContext;

/** Where a bundle stores what must outlive its jar. */
public final class DataFolder {
  private DataFolder() {}

  /**
   * Returns a folder that may not exist yet. The gateway keeps a bundle's data files, but Karaf
   * deletes them whenever a feature is replaced.
   */
  public static Path of(BundleContext context) {
    String karaf = context.getProperty("karaf.data");
    return karaf != null
        ? Path.of(karaf, "faceplate", context.getBundle().getSymbolicName())
        : requireNonNull(context.getDataFile(""), "the framework has no storage").toPath();
  }
}
