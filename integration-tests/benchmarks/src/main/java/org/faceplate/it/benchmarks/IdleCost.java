package org.faceplate.it.benchmarks;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;

/** The whole packaged gateway at rest, with a simulated bus and an LC75854 for each panel. */
final class IdleCost {
  private static final int SETTLE_SECONDS = 30;
  private static final int WATCH_SECONDS = 30;

  private record Cost(double cpuPercent, double heapMib, double residentMib) {}

  private IdleCost() {}

  static void measure() throws IOException, InterruptedException {
    of(0);
    Cost five = of(5);
    Cost fifty = of(50);
    Main.print(
        "50 against 5: CPU %.1f times, live heap %.1f times, resident %.1f times",
        fifty.cpuPercent / five.cpuPercent,
        fifty.heapMib / five.heapMib,
        fifty.residentMib / five.residentMib);
  }

  private static Cost of(int panels) throws IOException, InterruptedException {
    String launcher = Checkout.gateway("bin/faceplate").toString();
    ProcessBuilder builder = new ProcessBuilder(launcher, "run", "--config", folder(panels));
    builder
        .environment()
        .put("JAVA_OPTS", "-Xmx32m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData");
    try (LiveGateway gateway = new LiveGateway(builder)) {
      for (int i = 0; i < panels; i++) {
        gateway.type("hmi:number p" + i + " 1234");
      }
      ProcessHandle java = ProcessHandle.current().children().findFirst().orElseThrow();
      SECONDS.sleep(SETTLE_SECONDS);
      Duration before = java.info().totalCpuDuration().orElseThrow();
      SECONDS.sleep(WATCH_SECONDS);
      Duration used = java.info().totalCpuDuration().orElseThrow().minus(before);
      List<String> status = Files.readAllLines(Path.of("/proc/" + java.pid() + "/status"));
      jcmd(java, "GC.run");
      Cost cost =
          new Cost(
              used.toMillis() / 10.0 / WATCH_SECONDS,
              mebibytes(jcmd(java, "GC.heap_info"), "generation .* used (\\d+)K"),
              mebibytes(status, "VmRSS:\\s*(\\d+)"));
      long online =
          gateway.type("hmi:list").stream()
              .filter(line -> line.matches("device.*ONLINE.*"))
              .count();
      Main.print(
          "%d of %d panels online: %.2f%% of a core, %.1f MiB live heap, %.0f MiB resident",
          online, panels, cost.cpuPercent, cost.heapMib, cost.residentMib);
      return cost;
    }
  }

  private static String folder(int panels) throws IOException {
    Path folder =
        Files.createDirectories(Checkout.path("integration-tests/benchmarks/target/idle" + panels));
    Files.write(folder.resolve("radio.csv"), Files.readAllBytes(Radio.table()));
    for (int i = 0; i < panels; i++) {
      Files.writeString(folder.resolve("faceplate.bus.sim-b" + i + ".cfg"), "chips = lc75854\n");
      Files.writeString(
          folder.resolve("faceplate.lc75854-p" + i + ".cfg"), "panel = radio.csv\nbus = b" + i);
    }
    return folder.toString();
  }

  private static List<String> jcmd(ProcessHandle java, String command) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    return Run.of(new ProcessBuilder(jcmd, String.valueOf(java.pid()), command), "").ok();
  }

  static double mebibytes(List<String> lines, String kibibytes) {
    return Pattern.compile(kibibytes)
            .matcher(String.join("\n", lines))
            .results()
            .mapToLong(found -> Long.parseLong(found.group(1)))
            .reduce(Long::sum)
            .orElseThrow()
        / 1024.0;
  }
}
