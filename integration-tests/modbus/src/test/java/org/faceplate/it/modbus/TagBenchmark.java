package org.faceplate.it.modbus;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.faceplate.it.modbus.Peer.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What polling costs. It prints its figures beside their aims; docs/modbus.md gives the method. */
class TagBenchmark {
  private static final int BATCHES = Integer.getInteger("batches", 9);
  private static final int HEAP_SECONDS = Integer.getInteger("heap.seconds", 60);

  @TempDir Path folder;

  private static String file(int port, int tags, String poll) {
    return "sources:\n  plc: {type: modbus-tcp, host: 127.0.0.1, port: %d, addresses: from-0, poll: %s, timeout: 10s}\ntags:\n"
            .formatted(port, poll)
        + IntStream.range(0, tags)
            .mapToObj(
                i ->
                    "  t%d: {from: plc, at: holding %d, type: uint16, scale: 0.1}\n"
                        .formatted(i, i))
            .collect(joining());
  }

  /** Returns what the counters have gained once that many more rounds are over. */
  private static Map<String, Long> rounds(Tags tags, int rounds, int periodMillis)
      throws InterruptedException {
    Map<String, Long> before = tags.report("source:plc").counters();
    Thread.sleep((long) rounds * periodMillis);
    Map<String, Long> gained = new HashMap<>(tags.report("source:plc").counters());
    gained.replaceAll((name, count) -> count - before.get(name));
    assertThat(gained.get("rounds")).isPositive();
    assertThat(gained).containsEntry("timeouts", 0L).containsEntry("exceptions", 0L);
    return gained;
  }

  private static String spread(List<Double> figures) {
    List<Double> sorted = figures.stream().sorted().toList();
    return "%.2f (%.2f to %.2f)"
        .formatted(sorted.get(sorted.size() / 2), sorted.get(0), sorted.get(sorted.size() - 1));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is in a library that we lack.
  private static void print(String format, Object... values) {
    System.out.println(format.formatted(values));
  }

  @Test
  void requestsInARound() throws Exception {
    int port = Page.freePort();
    try (Peer server = new Peer(Program.LIBMODBUS, folder, "tcp", port);
        Tags tags = new Tags(folder, file(port, 1000, "1h"))) {
      IntStream.range(0, 1000).forEach(i -> tags.awaitShown("t" + i, "0"));
      print(
          "Requests for 1,000 neighbouring registers: %d; aim 8",
          tags.report("source:plc").counters().get("requests"));
    }
  }

  @Test
  void aRoundAgainstLibmodbus() throws Exception {
    int port = Page.freePort();
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    try (Peer server = new Peer(Program.LIBMODBUS, folder, "tcp", port);
        Peer client = new Peer(Program.LIBMODBUS, folder, "client", port)) {
      for (int batch = -3; batch < BATCHES; batch++) {
        double our;
        // Only one client polls at a time.
        try (Tags tags = new Tags(folder, file(port, 1000, "10ms"))) {
          tags.awaitShown("t999", "0");
          rounds(tags, batch < 0 ? 500 : 50, 10);
          Map<String, Long> gained = rounds(tags, 200, 10);
          our = (double) gained.get("rounds.us") / gained.get("rounds");
        }
        double their = Long.parseLong(client.ask(1000, 200, 10_000)) / 200.0;
        if (batch >= 0) {
          ours.add(our);
          theirs.add(their);
          ratios.add(our / their);
        }
      }
    }
    print(
        "A round of them: %s times libmodbus's; aim 1.5. In microseconds: %s against %s",
        spread(ratios), spread(ours), spread(theirs));
  }

  @Test
  void tenTimesTheTags() throws Exception {
    int port = Page.freePort();
    List<Double> ratios = new ArrayList<>();
    try (Peer server = new Peer(Program.LIBMODBUS, folder, "tcp", port)) {
      for (int batch = -2; batch < BATCHES; batch++) {
        double ratio = processorTimeOfARound(port, 10_000) / processorTimeOfARound(port, 1000);
        if (batch >= 0) {
          ratios.add(ratio);
        }
      }
    }
    print("Processor time of 10,000 tags: %s times that of 1,000; aim 10", spread(ratios));
  }

  private double processorTimeOfARound(int port, int count) throws Exception {
    try (Tags tags = new Tags(folder, file(port, count, "100ms"))) {
      tags.awaitShown("t" + (count - 1), "0");
      rounds(tags, 10, 100);
      Map<Long, Long> before = processorTimes();
      long rounds = rounds(tags, 30, 100).get("rounds");
      return (double)
              processorTimes().entrySet().stream()
                  .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                  .sum()
          / rounds;
    }
  }

  private static Map<Long, Long> processorTimes() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("faceplate-"))
        .collect(
            toMap(Thread::getId, thread -> Math.max(0, threads.getThreadCpuTime(thread.getId()))));
  }

  @Test
  void aThousandTagsInASmallHeap() throws Exception {
    int port = Page.freePort();
    Path config = Files.createDirectory(folder.resolve("config"));
    Path log = folder.resolve("gc.log");
    Files.writeString(config.resolve("plant.hmi.yaml"), "format: 1\n" + file(port, 1000, "100ms"));
    ProcessBuilder builder = new ProcessBuilder(Run.command("run", "--config", config));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-Xmx32m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+ExitOnOutOfMemoryError"
                + " -Xlog:gc:file="
                + log);
    try (Peer server = new Peer(Program.LIBMODBUS, folder, "tcp", port);
        LiveGateway gateway = new LiveGateway(builder)) {
      gateway.until("hmi:tags", "t999 GOOD");
      // Every value changes in every round.
      for (int step = 1; step <= HEAP_SECONDS * 10; step++) {
        for (int address = 0; address < 1000; address += 100) {
          server.ask(
              "load", "holding", address, (Integer.toHexString(step) + " ").repeat(100).strip());
        }
        Thread.sleep(100);
      }
      gateway.until("hmi:tags", "t999 GOOD " + HEAP_SECONDS + ".0");
      long good = gateway.type("hmi:tags").stream().filter(line -> line.contains(" GOOD ")).count();
      List<MatchResult> collections =
          Pattern.compile("M->(\\d+)M\\(.*?([0-9.]+)ms")
              .matcher(Files.readString(log))
              .results()
              .toList();
      print(
          "1,000 changing tags at 100 ms in a 32 MiB heap, after %d s: %d are GOOD. %d collections"
              + " took %.0f ms, and the last left %s MiB",
          HEAP_SECONDS,
          good,
          collections.size(),
          collections.stream()
              .mapToDouble(collection -> Double.parseDouble(collection.group(2)))
              .sum(),
          collections.get(collections.size() - 1).group(1));
      assertThat(good).isEqualTo(1000);
    }
  }
}
