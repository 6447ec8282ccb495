package org.faceplate.it.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;

/**
 * From launch until a first text is on one simulated panel, beside release 1.0. The gateways take
 * turns, so that both meet the same load.
 */
final class StartCost {
  private static final String RELEASE = "01007b1";
  private static final int ROUNDS = 9;

  private record Cost(double seconds, double cpuSeconds, double residentMib) {}

  private StartCost() {}

  static void measure() throws IOException, InterruptedException {
    Path work = Files.createDirectories(Checkout.path("integration-tests/benchmarks/target/start"));
    Path folder = Files.createDirectories(work.resolve("panel"));
    for (String file :
        List.of("front.csv", "faceplate.bus.sim-main.cfg", "faceplate.lc75854-front.cfg")) {
      Files.copy(
          Checkout.gateway("examples/demo").resolve(file),
          folder.resolve(file),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Path release = release(work);
    Run.faceplate("prepare").ok();
    List<Cost> old = new ArrayList<>();
    List<Cost> now = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      old.add(start(release, folder));
      now.add(start(Checkout.gateway("bin/faceplate"), folder));
    }
    compare("seconds until the first text", Cost::seconds, now, old);
    compare("seconds of processor time", Cost::cpuSeconds, now, old);
    compare("MiB resident", Cost::residentMib, now, old);
  }

  private static Path release(Path work) throws IOException {
    Path sources = Files.createDirectories(work.resolve(RELEASE));
    if (!Files.exists(sources.resolve("features/felix/target/faceplate.tar.gz"))) {
      String tar = work.resolve("release.tar").toString();
      run(Checkout.path(""), "git", "archive", "--output", tar, RELEASE);
      run(sources, "tar", "-xf", tar);
      run(
          sources,
          "mvn",
          "-B",
          "-q",
          "-Dquick",
          "-Dmaven.test.skip",
          "package",
          "-pl",
          "features/felix",
          "-am");
    }
    return sources.resolve("features/felix/target/faceplate/bin/faceplate");
  }

  private static Cost start(Path launcher, Path folder) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(launcher.toString(), "run", "--config", folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().remove("JAVA_OPTS");
    builder.environment().put("STATE_DIRECTORY", folder.resolveSibling("state").toString());
    long launched = System.nanoTime();
    Process gateway = builder.start();
    try (BufferedReader out = gateway.inputReader(UTF_8)) {
      gateway
          .getOutputStream()
          .write("hmi:await; hmi:text front HELLO; echo shown\necho failed\n".getBytes(UTF_8));
      gateway.getOutputStream().flush();
      if (!"shown".equals(out.readLine())) {
        throw new IllegalStateException(builder.command() + " has shown no text");
      }
      return new Cost(
          (System.nanoTime() - launched) / 1e9,
          gateway.info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
          IdleCost.mebibytes(
              Files.readAllLines(Path.of("/proc/" + gateway.pid() + "/status")),
              "VmRSS:\\s*(\\d+)"));
    } finally {
      gateway.destroy();
      gateway.waitFor();
    }
  }

  private static void compare(
      String what, ToDoubleFunction<Cost> measure, List<Cost> now, List<Cost> old) {
    double ours = median(now, measure);
    double theirs = median(old, measure);
    Main.print("%s: %.2f, and %.2f in release 1.0; ratio %.2f", what, ours, theirs, ours / theirs);
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> measure) {
    return costs.stream().mapToDouble(measure).sorted().toArray()[costs.size() / 2];
  }

  private static void run(Path folder, String... command) {
    Run.of(new ProcessBuilder(command).directory(folder.toFile()), "").ok();
  }
}
