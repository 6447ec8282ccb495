package org.faceplate.it.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.kernel.Guest;

/** Real Pi4J and real Linux lines in the emulated guest, where only counts and ratios mean much. */
final class GuestCost {
  private static final String JAVA =
      "$JAVA_HOME/bin/java -Xmx128m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp '/tmp/lib/*'"
          + " -Dorg.slf4j.simpleLogger.defaultLogLevel=warn -Dfaceplate.checkout=/share "
          + InGuest.class.getName();

  private GuestCost() {}

  static void measure() throws IOException {
    Path share = Checkout.path("integration-tests/benchmarks/target/share");
    Path table = share.resolve(Checkout.path("").relativize(Radio.table()));
    Files.createDirectories(table.getParent());
    Files.write(table, Files.readAllBytes(Radio.table()));
    try (Guest guest = new Guest(share)) {
      guest.run("cp -r /share/lib /tmp");
      for (String lines : List.of("pi4j", "linux")) {
        long calls = guest.trace(() -> guest.run(JAVA + " random " + lines)).writeCalls();
        int transfers = InGuest.RANDOM_FRAMES * 4;
        Main.print(
            "%s: %.3f calls a bit for CL and DI, %.3f with CE",
            lines, (calls - 2.0 * transfers) / (transfers * 64), calls / (transfers * 64.0));
        guest.run(JAVA + " allocation " + lines).forEach(System.out::println);
      }
      guest.run(JAVA + " counter pi4j").forEach(System.out::println);
    }
  }
}
