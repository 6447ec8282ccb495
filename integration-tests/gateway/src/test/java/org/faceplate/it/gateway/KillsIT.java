package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through 100 kills at seeded moments, nothing that was reported is lost. */
class KillsIT {
  private static final long SEED = Long.getLong("kills.seed", 18);
  private static final int KILLS = 100;
  private static final List<String> ON_THE_CLASS_PATH =
      List.of(
          KillWorkload.class.getName(),
          "org.faceplate.alarms.AlarmHost",
          "org.faceplate.tags.TagHost",
          "org.faceplate.api.tag.Tag",
          "org.faceplate.spi.panelfile.Node",
          "org.faceplate.support.internal.time.Time",
          "org.osgi.framework.Bundle",
          "org.osgi.util.promise.Promise",
          "org.osgi.util.function.Function",
          "org.slf4j.Logger",
          "org.snakeyaml.engine.v2.api.LoadSettings");

  /** For each alarm and value: what was last reported, and what was on its way since. */
  private final Map<String, Set<String>> possible = new HashMap<>();

  private final NavigableMap<Long, String> reported = new TreeMap<>();
  private final NavigableMap<Long, String> stored = new TreeMap<>();
  private final Set<String> changed = new HashSet<>();
  private final Random random = new Random(SEED);

  @TempDir Path folder;
  @TempDir Path work;
  private String classPath = "";
  private String life = "";

  @Test
  void noStateValueOrRecordThatWasReportedIsLost() throws Exception {
    Files.writeString(folder.resolve("plant.hmi.yaml"), KillWorkload.PANEL_FILE);
    List.of("a", "b", "high").forEach(name -> possible.put(name, new HashSet<>(Set.of("NORMAL"))));
    possible.put("count", new HashSet<>(Set.of("0")));
    classPath = classPath();
    // A first life ends by itself and leaves an archive of its classes, for quicker starts.
    String archive = work.resolve("classes.jsa").toString();
    live("-XX:ArchiveClassesAtExit=" + archive, "running", 300, false);

    for (int kill = 1; kill <= KILLS; kill++) {
      life = "life " + kill + " of seed " + SEED;
      boolean early = random.nextInt(10) == 0;
      live(
          "-XX:SharedArchiveFile=" + archive,
          early ? "opening" : "running",
          random.nextInt(early ? 25 : 250),
          true);
    }
    life = "the life after the last kill";
    live("-XX:SharedArchiveFile=" + archive, "running", 0, false);

    assertThat(changed).containsOnly("a", "b", "high", "count");
    assertThat(reported).hasSizeGreaterThan(10 * KILLS);
  }

  /** Runs the workload until some lines after a word, and judges all that it has said. */
  private void live(String option, String word, int lines, boolean kill) throws Exception {
    Path errors = work.resolve("errors");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-Xlog:disable",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx32m",
                "-cp",
                classPath,
                KillWorkload.class.getName(),
                folder.toString(),
                "" + random.nextLong())
            .redirectError(errors.toFile())
            .start();
    CompletableFuture.delayedExecutor(3, MINUTES).execute(child::destroyForcibly);
    long pause = random.nextLong(2_000_000);
    int left = Integer.MAX_VALUE;
    stored.clear();
    try (BufferedReader out = child.inputReader(UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        String[] fields = line.split("\t", -1);
        assertThat(fields).as("%s printed: %s", life, line).hasSize(3);
        judge(fields[0], fields[1], fields[2]);
        left = fields[0].equals(word) ? lines : left - 1;
        if (left == 0 && kill) {
          LockSupport.parkNanos(pause);
          // SIGKILL. The handle leaves the pipe open, so its last lines are judged too.
          child.toHandle().destroyForcibly();
        } else if (left == 0) {
          child.getOutputStream().close();
        }
      }
      int exit = child.waitFor();
      assertThat(left).as("%s ended early:%n%s", life, Files.readString(errors)).isNotPositive();
      assertThat(exit).as(life).isEqualTo(kill ? 128 + 9 : 0);
    } finally {
      child.destroyForcibly();
    }
  }

  private void judge(String word, String key, String value) {
    switch (word) {
      case "found", "did" -> {
        assertThat(possible.get(key)).as("%s %s in %s", word, key, life).contains(value);
        possible.put(key, new HashSet<>(Set.of(value)));
        if (word.equals("did")) {
          changed.add(key);
        }
      }
      case "will" -> possible.computeIfAbsent(key, any -> new HashSet<>()).add(value);
      case "has" -> stored.put(Long.valueOf(key), value);
      case "opened" -> judgeJournal();
      case "record" ->
          assertThat(reported.computeIfAbsent(Long.valueOf(key), any -> value))
              .as("record %s in %s", key, life)
              .isEqualTo(value);
      default -> assertThat(word).as("%s in %s", value, life).isIn("opening", "running");
    }
  }

  /** Only the bound may have taken records, and it takes the oldest. */
  private void judgeJournal() {
    if (reported.isEmpty()) {
      return;
    }
    // A remark on a torn record takes one place, and is not shown before it is stored.
    assertThat(stored).as(life).hasSizeGreaterThanOrEqualTo(KillWorkload.RECORDS - 1);
    assertThat(stored.lastKey()).as(life).isGreaterThanOrEqualTo(reported.lastKey());
    reported
        .tailMap(stored.firstKey())
        .forEach((sequence, text) -> assertThat(stored).as(life).containsEntry(sequence, text));
  }

  /** An archive of classes takes only jars. */
  private String classPath() throws ClassNotFoundException, URISyntaxException {
    Set<Path> places = new LinkedHashSet<>();
    for (String type : ON_THE_CLASS_PATH) {
      places.add(
          Path.of(Class.forName(type).getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    List<String> jars = new ArrayList<>();
    for (Path place : places) {
      String jar = (Files.isDirectory(place) ? work.resolve(jars.size() + ".jar") : place) + "";
      if (Files.isDirectory(place)) {
        ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
        assertThat(tool.run(System.out, System.err, "cf0M", jar, "-C", place + "", ".")).isZero();
      }
      jars.add(jar);
    }
    return String.join(File.pathSeparator, jars);
  }
}
