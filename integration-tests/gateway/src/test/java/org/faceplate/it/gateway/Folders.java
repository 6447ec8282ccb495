package org.faceplate.it.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;

/** Configuration folders for tests. */
final class Folders {
  private Folders() {}

  /** Configures two digits and a lamp on the manual's made-up chip. */
  static void ex100(Path folder) throws IOException {
    for (String file :
        List.of("faceplate.bus.sim-main.cfg", "faceplate.ex100-front.cfg", "front.csv")) {
      Files.copy(Checkout.path("docs/examples/plugins/gateway/" + file), folder.resolve(file));
    }
  }

  /**
   * Configures the device {@code front} on the simulated bus {@code main}, and copies a table for
   * it.
   */
  static void front(Path folder, String chip, String table, String deviceOptions, String busOptions)
      throws IOException {
    Files.copy(Checkout.gateway("examples/" + table + ".csv"), folder.resolve("panel.csv"));
    Files.writeString(
        folder.resolve("faceplate.bus.sim-main.cfg"), "chips = " + chip + "\n" + busOptions);
    Files.writeString(
        folder.resolve("faceplate.lc75854-front.cfg"),
        "bus = main\nchip = " + chip + "\npanel = panel.csv\n" + deviceOptions);
  }

  /** Returns a folder of files that were stored with a release. */
  static Path stored(String name) {
    return Checkout.path("integration-tests/gateway/src/test/resources/" + name);
  }

  /** Copies all that is in one folder into another. */
  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  /** Writes a bundle that has no code, and that the gateway takes for an app. */
  static void bundle(Path jar, String name, String version, String imports) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            name,
            "Bundle-Version",
            version,
            "Import-Package",
            imports,
            "Service-Component",
            "")
        .forEach(manifest.getMainAttributes()::putValue);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
