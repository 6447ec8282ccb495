package org.faceplate.it.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}
