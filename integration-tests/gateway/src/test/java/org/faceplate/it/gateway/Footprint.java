package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;

/**
 * What a gateway process holds after a full collection, as the JDK's jcmd tells it.
 *
 * @param threads the names of its Java threads, but for the pools' and the JDK's that come and go
 */
record Footprint(
    List<String> threads, int classLoaders, long heapKib, long metaspaceKib, long stateKib) {
  private static final Pattern THREAD = Pattern.compile("\"([^\"]+)\" #.*");
  private static final Pattern POOLED =
      Pattern.compile(
          "faceplate-(keys|screen|display|plugin|tags)|CN"
              + " CompilerThreadN|FelixResolver-N|EventAdmin.*|session-N-thread-N");

  static Footprint of(LiveGateway gateway, Path state) throws IOException {
    jcmd(gateway, "GC.run");
    String heap = String.join("\n", jcmd(gateway, "GC.heap_info"));
    List<String> threads =
        jcmd(gateway, "Thread.print").stream()
            .map(THREAD::matcher)
            .filter(Matcher::matches)
            .map(thread -> thread.group(1).replaceAll("[0-9]+", "N"))
            .filter(name -> !POOLED.matcher(name).matches())
            .sorted()
            .toList();
    long stateBytes;
    try (Stream<Path> files = Files.walk(state)) {
      stateBytes = files.mapToLong(file -> file.toFile().length()).sum();
    } catch (UncheckedIOException replacedMeanwhile) {
      return of(gateway, state);
    }
    return new Footprint(
        threads,
        (int)
            jcmd(gateway, "VM.classloader_stats").stream()
                .filter(line -> line.contains("BundleClassLoader"))
                .count(),
        number(heap, "tenured generation +total [0-9]+K, used ([0-9]+)K"),
        number(heap, "Metaspace +used ([0-9]+)K"),
        stateBytes / 1024);
  }

  List<String> threadsBeyond(Footprint earlier) {
    List<String> more = new ArrayList<>(threads);
    earlier.threads.forEach(more::remove);
    return more;
  }

  private static long number(String text, String regex) {
    Matcher found = Pattern.compile(regex).matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Long.parseLong(found.group(1));
  }

  private static List<String> jcmd(LiveGateway gateway, String command) {
    return Run.of(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                String.valueOf(gateway.pid()),
                command),
            "")
        .ok();
  }

  @Override
  public String toString() {
    return String.format(
        "%d threads, %d class loaders, heap %d KiB, metaspace %d KiB, state %d KiB",
        threads.size(), classLoaders, heapKib, metaspaceKib, stateKib);
  }
}
