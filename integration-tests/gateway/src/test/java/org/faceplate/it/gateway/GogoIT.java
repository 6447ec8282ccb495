package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.faceplate.it.harness.LiveGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user of Gogo expects, here with piped input. */
class GogoIT {
  @Test
  void helpRefreshAndClearMeanWhatTheyDoInGogo(@TempDir Path folder) throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type("help")).contains("felix:lb", "hmi:text", "sim:press");
      assertThat(gateway.type("help hmi:text")).contains("hmi:text DEV TEXT [FIELD]");
      assertThat(gateway.type("help lb"))
          .anyMatch(line -> line.contains("list all installed bundles"));
      gateway.type("hmi:text front KEPT");
      gateway.type("refresh " + LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.demo"));
      gateway.type("refresh org.faceplate.demo; refresh");
      assertThat(gateway.type("clear")).isEmpty();
      assertThat(gateway.type("hmi:watch"))
          .contains("front (simulated) ONLINE", "main: \"KEPT    \"");
      gateway.type("clear front");
      assertThat(gateway.type("sim:glass front")).contains("main: \"        \"");
      assertThat(gateway.log())
          .doesNotContain("usage:", "there is no device", "Exception", "Cannot");
    }
  }

  @Test
  void aScriptOfRelease10PrintsAndDoesWhatItDid(@TempDir Path folder) throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "refresh.ms = 0", "");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type("hmi:status front | grep ^state"))
          .containsExactly("state: ONLINE", "true");
      assertThat(gateway.type("hmi:list | grep nowhere")).containsExactly("false");

      List<String> before = gateway.type("await 60; hmi:wire main 1000");
      assertThat(gateway.type("refresh front; hmi:wire main 1000"))
          .hasSizeGreaterThan(before.size());
      assertThat(gateway.log()).doesNotContain("usage:", "Cannot");
    }
  }

  @Test
  void updateLoadsTheDroppedJarAgain(@TempDir Path folder) throws IOException {
    // The second takes the place of one of the gateway's own.
    List<String> names = List.of("example.app", "org.faceplate.driver.lc75824");
    for (String name : names) {
      Folders.bundle(folder.resolve(name + ".jar"), name, "7.0.0", "org.osgi.framework");
    }
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      for (String name : names) {
        String id = LiveGateway.bundleId(gateway.type("lb -s"), name);
        String changed = "($.context bundle " + id + ") lastModified";
        List<String> before = gateway.type(changed);

        gateway.type("update " + id);

        assertThat(gateway.type(changed)).hasSize(1).isNotEqualTo(before);
        assertThat(gateway.type("lb -s " + name))
            .anyMatch(line -> line.matches(".*Active.*7\\.0\\.0.*"));
      }
      String app = LiveGateway.bundleId(gateway.type("lb -s"), "example.app");
      gateway.type("($.context bundle " + app + ") update");
      Path other = folder.resolve("other.zip");
      Folders.bundle(other, "example.app", "8.0.0", "org.osgi.framework");
      gateway.type("update " + app + " " + other.toUri());
      assertThat(gateway.type("lb -s example.app")).anyMatch(line -> line.contains("8.0.0"));
      assertThat(gateway.log()).doesNotContain("Exception", "Cannot");
    }
  }
}
