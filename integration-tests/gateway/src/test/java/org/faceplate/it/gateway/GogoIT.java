package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.faceplate.it.harness.LiveGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user of Gogo expects, here with piped input. */
class GogoIT {
  @Test
  void helpRefreshClearAndGrepMeanWhatTheyDoInGogo(@TempDir Path folder) throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      assertThat(gateway.type("help")).contains("felix:lb", "hmi:text", "sim:press");
      assertThat(gateway.type("help hmi:text")).contains("hmi:text DEV TEXT [FIELD]");
      assertThat(gateway.type("help lb"))
          .anyMatch(line -> line.contains("list all installed bundles"));
      assertThat(gateway.type("hmi:list | grep device"))
          .singleElement()
          .asString()
          .contains("front");
      assertThat(gateway.type("hmi:list | grep nowhere")).isEmpty();

      gateway.type("hmi:text front KEPT");
      gateway.type("refresh " + LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.demo"));
      assertThat(gateway.type("clear")).isEmpty();
      assertThat(gateway.type("hmi:watch"))
          .contains("front (simulated) ONLINE", "main: \"KEPT    \"");
      gateway.type("clear front");
      assertThat(gateway.type("sim:glass front")).contains("main: \"        \"");
      assertThat(gateway.log()).doesNotContain("usage:", "there is no device", "Exception");
    }
  }
}
