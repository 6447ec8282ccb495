package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.faceplate.it.harness.LiveGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a gateway starts only once it is needed, which may be while it runs. */
class OptionalBundlesIT {
  @TempDir private Path folder;

  @Test
  void aDriverStartsWithItsFirstConfiguration() throws IOException {
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75850");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("lb -s driver.lc75850", "Installed");

      Files.writeString(folder.resolve("faceplate.lc75850-front.cfg"), "bus = main");
      gateway.until("hmi:list", "its picture is sent");
      gateway.until("lb -s driver.lc75824", "Installed");
    }
  }

  @Test
  void aDeviceThatNamesItsChipFindsEveryDriver() throws IOException {
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75850");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      Files.writeString(folder.resolve("faceplate.chip-front.cfg"), "chip = lc75850\nbus = main");
      gateway.until("hmi:list", "its picture is sent");
    }
  }

  @Test
  void anAppThatIsInstalledAtTheShellGetsHealthChecksAndAlarms(@TempDir Path elsewhere)
      throws IOException {
    Path jar = elsewhere.resolve("app.jar");
    Folders.bundle(jar, "com.example.app", "1.0.0", "org.osgi.framework");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("install " + jar.toUri());
      gateway.until("lb -s org.faceplate.health", "Active");
      gateway.until("lb -s org.faceplate.alarms", "Active");
    }
  }

  @Test
  void anAppGetsHealthChecksAndTimeToDraw() throws IOException {
    String mayDraw =
        "apps = $.context getServiceReference java.util.function.BooleanSupplier; echo (($.context"
            + " getService $apps) getAsBoolean)";
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type(mayDraw)).containsExactly("false");
      gateway.until("lb -s org.faceplate.health", "Installed");

      Manifest manifest = new Manifest();
      manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
      manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
      manifest.getMainAttributes().putValue("Bundle-SymbolicName", "com.example.app");
      new JarOutputStream(Files.newOutputStream(folder.resolve("app.jar")), manifest).close();

      gateway.until("lb -s org.faceplate.health", "Active");
      assertThat(gateway.type(mayDraw)).containsExactly("true");
    }
  }
}
