package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when files change under a running gateway. */
class WatchedFolderIT {
  @TempDir Path folder;

  @BeforeEach
  void configure() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "refresh.ms = 200", "");
  }

  @Test
  void aChangedTableIsPickedUpAndABrokenOneLeavesTheOldRunning() throws IOException {
    Path table = folder.resolve("panel.csv");
    String good = Files.readString(table);
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front KEPT");

      Files.writeString(table, good.replace("HEAT", "1A"));
      gateway.until("hmi:status front", "stroke 1A is given twice");
      assertThat(gateway.type("hmi:status front")).contains("state: DEGRADED");
      assertThat(gateway.type("hmi:icon front HEAT on; sim:glass front"))
          .contains("main: \"KEPT    \"", "icons: HEAT");

      Files.writeString(table, good.replace("HEAT", "FLAME"));
      gateway.until("hmi:status front", "state: ONLINE");
      assertThat(gateway.type("hmi:icon front FLAME on; sim:glass front"))
          .contains("main: \"KEPT    \"", "icons: FLAME");
    }
  }

  @Test
  void faultsHealByThemselvesAndAreLoggedOnce() throws IOException {
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front HEALED");
      Map<String, String> reasons =
          Map.of(
              "lines-throw",
              "the lines fail",
              "do-stuck-low",
              "DO is stuck low",
              "unplug",
              "bus main is not there");
      reasons.forEach(
          (fault, reason) -> {
            gateway.type("sim:fault main " + fault);
            gateway.until("hmi:status front", reason);
            gateway.type("sim:fault main brown-out; sim:wait 1000; sim:fault main none");
            gateway.until("hmi:status front", "state: ONLINE");
            gateway.until("sim:glass front", "main: \"HEALED  \"");
          });

      assertThat(gateway.log())
          .containsOnlyOnce("Device front is OFFLINE")
          .containsOnlyOnce("DO is stuck low")
          .containsOnlyOnce("Bus main is OFFLINE");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.0", "1.1.1"})
  void aDroppedDriverReplacesTheGatewaysOwnUntilItIsDeleted(String version) throws IOException {
    Path dropped = folder.resolve("driver.jar");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front STEADY");

      Files.move(renamed(version), dropped);

      gateway.until("lb Dropped", "Active");
      gateway.until("hmi:status front", "state: ONLINE");
      assertThat(gateway.type("lb -s lc75854"))
          .filteredOn(line -> line.contains("lc75854"))
          .singleElement()
          .asString()
          .contains(version);
      assertThat(gateway.type("sim:glass front")).contains("main: \"STEADY  \"");

      Files.delete(dropped);
      gateway.until("lb LC75854", "Active");
      gateway.until("hmi:status front", "state: ONLINE");
      assertThat(gateway.type("sim:glass front")).contains("main: \"STEADY  \"");
    }
  }

  @Test
  void aBrokenJarLeavesItsBundleRunningAndSaysSo() throws IOException {
    Path dropped = Files.move(renamed("1.1.1"), folder.resolve("driver.jar"));
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("lb Dropped", "Active");

      Files.write(dropped, Arrays.copyOf(Files.readAllBytes(dropped), 900));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> gateway.log().contains("driver.jar: not a whole jar"));

      assertThat(gateway.type("lb Dropped")).anyMatch(line -> line.contains("Active"));
      assertThat(Run.faceplate("check", folder).out())
          .anyMatch(line -> line.contains("driver.jar: not a whole jar"));
      Files.move(renamed("1.0.2"), dropped, StandardCopyOption.REPLACE_EXISTING);
      gateway.until("lb Dropped", "1.0.2");
    }
  }

  @Test
  void anAppWaitsForItsLibraryAndANewerJarOfAnyNameReplacesIt() throws IOException {
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      drop(
          "app-1.jar",
          "my.app",
          "1.1",
          Map.of("Import-Package", "my.lib", "Service-Component", ""));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> gateway.log().contains("cannot start until a jar brings what it lacks"));
      drop("lib.jar", "my.lib", "1.0", Map.of("Export-Package", "my.lib"));
      gateway.until("lb -s my.app", "Active");

      Files.delete(folder.resolve("lib.jar"));
      gateway.until("lb -s my.app", "Installed");
      drop("lib.jar", "my.lib", "1.0", Map.of("Export-Package", "my.lib"));
      gateway.until("lb -s my.app", "Active");

      drop("app-2.jar", "my.app", "2.2", Map.of("Service-Component", ""));
      gateway.until("lb -s my.app", "2.2.0");
      assertThat(gateway.type("lb -s my.app")).noneMatch(line -> line.contains("1.1.0"));
      Files.delete(folder.resolve("app-2.jar"));
      gateway.until("lb -s my.app", "1.1.0");
      Files.delete(folder.resolve("app-1.jar"));
      gateway.until("lb -s my.app", "No matching bundles");
    }
  }

  @Test
  void twoGatewaysRunSideBySideAndOneNeedsNoStdin() throws Exception {
    Path log = folder.resolve("service.log");
    Process service =
        new ProcessBuilder(Run.command("run", "--config", folder))
            .redirectError(log.toFile())
            .start();
    try (LiveGateway other = LiveGateway.start("run", "--config", folder)) {
      service.getOutputStream().close();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> Files.readString(log).contains("Device front is ONLINE"));
      Files.writeString(folder.resolve("faceplate.lc75850-late.cfg"), "bus = none\n");
      other.until("hmi:list", "bus none is not there");
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> Files.readString(log).contains("Device late is WAITING"));

      service.destroy();
      assertThat(service.waitFor()).isEqualTo(143);
    } finally {
      service.destroyForcibly();
    }
  }

  private void drop(String file, String name, String version, Map<String, String> more)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Bundle-Version", version);
    more.forEach(headers::putValue);
    Path part = folder.resolve("jar.part");
    new JarOutputStream(Files.newOutputStream(part), manifest).close();
    Files.move(part, folder.resolve(file));
  }

  /** Returns a copy of the LC75854 driver with another version and title. */
  private Path renamed(String version) throws IOException {
    Path copy = folder.resolve("driver.part");
    try (JarInputStream in =
        new JarInputStream(
            Files.newInputStream(Checkout.gateway("bundles/org.faceplate.driver.lc75854.jar")))) {
      Manifest manifest = in.getManifest();
      manifest.getMainAttributes().putValue("Bundle-Version", version);
      manifest.getMainAttributes().putValue("Bundle-Name", "Dropped");
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy), manifest)) {
        for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
          out.putNextEntry(new JarEntry(entry.getName()));
          in.transferTo(out);
        }
      }
    }
    return copy;
  }
}
