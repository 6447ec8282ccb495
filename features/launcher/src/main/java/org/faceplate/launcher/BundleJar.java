package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/**
 * A jar that holds a bundle.
 *
 * @param file where it lies
 * @param name its symbolic name
 * @param identity what a jar that replaces it has too; only plain libraries may be there twice
 */
record BundleJar(Path file, String name, String identity) {
  static boolean isJar(Path file) {
    return file.toString().endsWith(".jar");
  }

  static BundleJar read(Path file) throws Failure {
    try (JarFile jar = new JarFile(file.toFile())) {
      Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String name =
          Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
              .replaceFirst(";.*", "")
              .strip();
      if (name.isEmpty()) {
        throw new Failure(
            file + ": not a bundle, since it has no Bundle-SymbolicName; build it with bnd");
      }
      boolean library =
          !name.startsWith("org.faceplate.")
              && Stream.of("Service-Component", Constants.BUNDLE_ACTIVATOR)
                  .allMatch(header -> headers.getValue(header) == null);
      return new BundleJar(
          file, name, library ? name + " " + headers.getValue(Constants.BUNDLE_VERSION) : name);
    } catch (IOException e) {
      throw new Failure(file + ": not a whole jar (" + e.getMessage() + "); copy it again");
    }
  }
}
