package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A gateway that runs a panel file against the demo's PLC, in a 64 MiB heap, while all else
 * changes.
 */
class PanelFileSoakIT {
  private static final List<String> BUNDLES = List.of("tags", "modbus", "alarms", "operator");
  private static final long SLACK_KIB = 3 << 10;

  private static final int JOURNAL_RECORDS = 10_000;

  /** The journal is bounded by its records, and has room for this many KiB of the soak's. */
  private static final long JOURNAL_KIB = 3 << 10;

  @TempDir Path folder;
  @TempDir Path state;

  private final Random random = new Random(Long.getLong("soak.seed", 1));
  private final Map<String, Integer> done = new TreeMap<>();
  private LiveGateway gateway;
  private int port;
  private int limit = 500;
  private int builds;

  @BeforeEach
  void start() throws IOException {
    port = Page.freePort();
    Folders.front(folder, "lc75854", "demo/front", "", "");
    Files.writeString(folder.resolve("faceplate.demo.plc.cfg"), "port = " + port);
    save("");
    launch();
  }

  @AfterEach
  void stop() throws IOException {
    gateway.close();
  }

  @Test
  void twentyUpdatesOfEachBundleLeaveNoThreadAndNoClassLoader() throws IOException {
    Footprint start = warmedUp();
    for (String bundle : BUNDLES) {
      for (int i = 0; i < 20; i++) {
        update(bundle);
        showNewValue();
      }
    }
    assertLevel(start, "after 80 updates");
  }

  @Test
  void theGlassFollowsThePlcAndNothingGrows() throws IOException {
    double minutes = Double.parseDouble(System.getProperty("soak.minutes", "0.2"));
    if (minutes >= 1) {
      fillJournal();
    }
    Footprint start = warmedUp();
    long quarter = Math.round(minutes * 60e9 / 4);
    for (int part = 1; part <= 4; part++) {
      for (long end = System.nanoTime() + quarter; System.nanoTime() < end; ) {
        switch (random.nextInt(8)) {
          case 0 -> update(pick(BUNDLES));
          case 1 -> breakJar(pick(BUNDLES));
          case 2 -> edit();
          case 3 -> restartPlc();
          case 4 -> restartBundle(pick(BUNDLES));
          case 5 -> changeLimit();
          default -> alarm();
        }
        showNewValue();
      }
      assertLevel(start, part + "/4");
    }
    long stored = Footprint.of(gateway, state).stateKib();
    for (int i = 0; i < 3; i++) {
      changeLimit();
      List<String> history = gateway.type("hmi:history 1");
      ProcessHandle.of(gateway.pid()).orElseThrow().destroyForcibly();
      gateway.close();
      launch();
      assertThat(gateway.type("hmi:tags")).contains("limit GOOD " + limit);
      assertThat(gateway.type("hmi:history 20")).containsAll(history);
    }
    assertThat(Footprint.of(gateway, state).stateKib()).isLessThan(stored + 64);
  }

  private void launch() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Run.command("run", "--config", folder, "--state", state));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-Xmx64m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:SoftRefLRUPolicyMSPerMB=0"
                + " -XX:MarkSweepDeadRatio=0");
    gateway = new LiveGateway(builder);
    showNewValue();
  }

  /**
   * Everything is done once first, since each thing loads classes and stores a jar the first time.
   */
  private Footprint warmedUp() throws IOException {
    for (String bundle : BUNDLES) {
      update(bundle);
      breakJar(bundle);
      update(bundle);
    }
    edit();
    restartPlc();
    showNewValue();
    alarm();
    changeLimit();
    Footprint.of(gateway, state);
    Footprint start = Footprint.of(gateway, state);
    System.out.println("soak start: " + start);
    return start;
  }

  /** Until the journal is full, the heap grows with it, and that would hide a small leak. */
  private void fillJournal() {
    for (int i = 0; i < JOURNAL_RECORDS; i++) {
      assertThat(gateway.type("hmi:write limit " + (500 + i % 400))).contains("limit saved");
    }
  }

  private void assertLevel(Footprint start, String when) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .untilAsserted(
            () -> {
              Footprint now = Footprint.of(gateway, state);
              System.out.println("soak " + when + ": " + now + ", " + done);
              assertThat(now.threadsBeyond(start)).isEmpty();
              assertThat(now.classLoaders()).isPositive().isLessThanOrEqualTo(start.classLoaders());
              assertThat(now.heapKib()).isLessThan(start.heapKib() + SLACK_KIB);
              assertThat(now.metaspaceKib()).isLessThan(start.metaspaceKib() + SLACK_KIB);
              assertThat(now.stateKib()).isLessThan(start.stateKib() + JOURNAL_KIB);
            });
  }

  private void showNewValue() {
    int value = random.nextInt(100, 500);
    write("level", value);
    shows("\\s*" + value);
  }

  private void alarm() {
    count("alarms");
    write("level", 999);
    gateway.until("hmi:alarms", "high UNACKNOWLEDGED");
    shows("HIGH.*");
    if (random.nextInt(3) == 0) {
      update(pick(BUNDLES));
      shows("HIGH.*");
    }
    gateway.until("sim:press front ENTER 30; hmi:alarms", "high ACKNOWLEDGED");
    write("level", 1);
    gateway.until("hmi:alarms", "high NORMAL");
  }

  private void changeLimit() {
    count("kept values");
    limit = random.nextInt(500, 900);
    write("limit", limit);
  }

  private void edit() throws IOException {
    count("edits");
    save("  wrong: {from: nowhere}\n");
    gateway.until("hmi:status soak.hmi.yaml", "EDIT_REFUSED");
    showNewValue();
    String extra = "extra" + done.get("edits");
    save(
        "  "
            + extra
            + ": {from: plc, at: holding "
            + random.nextInt(30, 100)
            + ", type: uint16}\n");
    gateway.until("hmi:tags", extra + " GOOD");
  }

  private void restartPlc() {
    count("outages");
    String id = idOf("demo");
    gateway.type("stop " + id);
    shows("[^0-9]*--[^0-9]*");
    gateway.type("start " + id);
  }

  private void restartBundle(String bundle) {
    count("restarts");
    String id = idOf(bundle);
    gateway.type("stop " + id + "; start " + id);
  }

  private void update(String bundle) {
    count("updates");
    String version = "99.0." + ++builds;
    drop(bundle, Map.of("Bundle-Version", version));
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(
            () -> gateway.type("lb -s org.faceplate." + bundle),
            lines ->
                lines.stream()
                    .anyMatch(
                        line -> line.contains("Active") && line.contains("(" + version + ")")));
  }

  private void breakJar(String bundle) {
    count("broken jars");
    String missing = "no.such" + ++builds;
    drop(
        bundle,
        random.nextBoolean()
            ? Map.of("Require-Bundle", missing)
            : Map.of("Bundle-Activator", missing + ".Activator"));
    gateway.until("hmi:list", missing);
  }

  private void drop(String bundle, Map<String, String> headers) {
    Path part = folder.resolve(bundle + ".part");
    try (JarInputStream in =
        new JarInputStream(
            Files.newInputStream(Checkout.gateway("bundles/org.faceplate." + bundle + ".jar")))) {
      Manifest manifest = in.getManifest();
      headers.forEach(manifest.getMainAttributes()::putValue);
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(part), manifest)) {
        for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
          out.putNextEntry(new JarEntry(entry.getName()));
          in.transferTo(out);
        }
      }
      Files.move(part, folder.resolve(bundle + ".jar"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void save(String moreTags) throws IOException {
    Files.writeString(
        folder.resolve("soak.hmi.yaml"),
        """
        format: 1
        panel: front
        pages:
          - show: level
        icons: {ALARM: alarms.active}
        alarms:
          high: {text: HIGH, tag: level, above: limit}
        sources:
          plc: {type: modbus-tcp, host: 127.0.0.1, port: %d, unit-id: 1, poll: 100ms, timeout: 5s, addresses: from-1}
        tags:
          level: {from: plc, at: holding 20, type: uint16, write: 0..999}
          alive: {from: plc, at: holding 21, type: uint16, heartbeat: 200ms}
          limit: {keep: 500, write: 500..900}
        %s\
        """
            .formatted(port, moreTags));
  }

  /** A write is refused while its source is away, so it is repeated as an operator would. */
  private void write(String tag, int value) {
    gateway.until("hmi:write " + tag + " " + value + "; hmi:tags", tag + " GOOD " + value);
  }

  /**
   * An outage that lasts raises the built-in alarm, which is acknowledged so that the page shows.
   */
  private void shows(String regex) {
    await()
        .atMost(Duration.ofSeconds(90))
        .pollInSameThread()
        .untilAsserted(
            () -> {
              gateway.type("hmi:alarms").stream()
                  .filter(
                      line ->
                          !line.startsWith("high ")
                              && line.matches("\\S+ (UNACKNOWLEDGED|RETURNED) .*"))
                  .forEach(line -> gateway.type("hmi:ack '" + line.split(" ")[0] + "'"));
              assertThat(gateway.type("sim:glass front"))
                  .as("after %s", done)
                  .anyMatch(line -> line.matches("main: \"" + regex + "\""));
            });
  }

  private String idOf(String bundle) {
    return LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate." + bundle + " ");
  }

  private void count(String what) {
    done.merge(what, 1, Integer::sum);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
