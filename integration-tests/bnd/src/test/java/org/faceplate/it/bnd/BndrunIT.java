package org.faceplate.it.bnd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.faceplate.it.harness.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runtimes that bnd resolves from an app, a driver and a back end. Their SLF4J is 1.7. */
class BndrunIT {
  @ParameterizedTest
  @CsvSource({"felix, org.apache.felix.framework", "equinox, org.eclipse.osgi"})
  void theAppTakesAKey(String runtime, String framework, @TempDir Path folder) throws Exception {
    try (Stream<Path> files = Files.list(Checkout.path("docs/examples/gateway"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Checkout.path("docs/containers/target/" + runtime + ".jar").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try (PrintStream shell =
        new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
      until(shell, output, "sim:glass front", "60.0\"");
      // The first picture comes while the device is starting, and a key that is down then is muted.
      until(shell, output, "hmi:status front", "state: ONLINE");
      shell.println("sim:press front UP");
      until(shell, output, "sim:glass front", "60.5\"");
      until(shell, output, "($.context bundle 0) symbolicName", framework);
      assertThat(Files.readString(output)).doesNotContain("BundleException");
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void theOptionsOfAScreenAskForTheScreenManager() throws IOException {
    assertThat(header("demo", "Require-Capability"))
        .contains("osgi.implementation=faceplate.screens");
    assertThat(header("screens", "Provide-Capability")).contains("faceplate.screens");
  }

  @Test
  void aKeyFilterAsksForTheKeyEventAdmin() throws IOException {
    assertThat(
            header(
                Checkout.path("docs/examples/setpoint/target/setpoint.jar"), "Require-Capability"))
        .contains("osgi.implementation=faceplate.keys");
    assertThat(header("keys", "Provide-Capability")).contains("faceplate.keys");
  }

  private static String header(String bundle, String name) throws IOException {
    return header(Checkout.gateway("bundles/org.faceplate." + bundle + ".jar"), name);
  }

  private static String header(Path file, String name) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.getManifest().getMainAttributes().getValue(name);
    }
  }

  private static void until(PrintStream shell, Path output, String command, String text) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(90))
        .pollInterval(Duration.ofMillis(300))
        .untilAsserted(
            () -> {
              shell.println(command);
              assertThat(Files.readString(output)).contains(text);
            });
  }
}
