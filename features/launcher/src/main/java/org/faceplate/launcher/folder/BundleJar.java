package org.faceplate.launcher.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.osgi.framework.Constants;

/**
 * A jar that holds a bundle.
 *
 * @param file where the user has put it
 * @param content where its bytes are, which for a dropped jar is a copy that nobody overwrites
 * @param identity what a jar that replaces it has too; only plain libraries may be there twice
 * @param headers its manifest
 */
public record BundleJar(Path file, Path content, String identity, Map<String, String> headers) {
  /** Returns whether a file is a jar by its name. */
  public static boolean isJar(Path file) {
    return file.toString().endsWith(".jar");
  }

  /** Reads a jar's manifest, from the file itself or from a copy of it. */
  public static BundleJar read(Path file, Path content) throws Refusal {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try (JarFile jar = new JarFile(content.toFile())) {
      Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
          .getMainAttributes()
          .forEach((key, value) -> headers.put(key.toString(), value.toString()));
    } catch (IOException e) {
      throw new Refusal(file + ": not a whole jar (" + e.getMessage() + "); copy it again");
    }
    String name = nameIn(headers);
    if (name.isEmpty()) {
      throw new Refusal(
          file + ": not a bundle, since it has no Bundle-SymbolicName; build it with bnd");
    }
    boolean library =
        !name.startsWith("org.faceplate.")
            && Stream.of("Service-Component", Constants.BUNDLE_ACTIVATOR)
                .noneMatch(headers::containsKey);
    return new BundleJar(
        file,
        content,
        library ? name + " " + headers.get(Constants.BUNDLE_VERSION) : name,
        headers);
  }

  /** Returns its symbolic name. */
  public String name() {
    return nameIn(headers);
  }

  /** Returns the Java release that it asks for as bnd writes that, or else 0. */
  public int leastJava() {
    Matcher asked =
        Pattern.compile("\\(osgi.ee=JavaSE\\)\\(version=([0-9]{1,4})")
            .matcher(headers.getOrDefault(Constants.REQUIRE_CAPABILITY, ""));
    return asked.find() ? Integer.parseInt(asked.group(1)) : 0;
  }

  /** Returns this jar as the successor of the one whose file it has overwritten. */
  BundleJar succeeding(BundleJar old) {
    return old.name().equals(name()) ? new BundleJar(file, content, old.identity, headers) : this;
  }

  private static String nameIn(Map<String, String> headers) {
    return headers.getOrDefault(Constants.BUNDLE_SYMBOLICNAME, "").replaceFirst(";.*", "").strip();
  }
}
