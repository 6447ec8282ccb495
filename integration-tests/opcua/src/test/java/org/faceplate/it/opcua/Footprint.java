package org.faceplate.it.opcua;

import java.nio.file.Path;
import java.util.List;
import org.faceplate.it.harness.Run;

/** What a gateway's process holds, as the JDK's jcmd tells it. */
record Footprint(long pid) {
  /** Returns how many class loaders have the driver's class, after a full collection. */
  long loaders() {
    jcmd("GC.run");
    return jcmd("VM.class_hierarchy", "org.faceplate.opcua.OpcUaDriver").stream()
        .filter(line -> line.contains("OpcUaDriver/"))
        .count();
  }

  /** Returns the names of Java's threads without their numbers, but for the shell's own pool. */
  List<String> threads() {
    return jcmd("Thread.print").stream()
        .filter(line -> line.matches("\".*\" #\\d+ .*"))
        .map(line -> line.split("\"")[1].replaceAll("\\d+", ""))
        .filter(name -> !name.startsWith("session-"))
        .sorted()
        .toList();
  }

  long heapKiB() {
    return number(jcmd("GC.class_histogram"), "Total +\\d+ +(\\d+)") / 1024;
  }

  long metaspaceKiB() {
    return number(jcmd("GC.heap_info"), " *Metaspace +used (\\d+)K.*");
  }

  private static long number(List<String> lines, String pattern) {
    return lines.stream()
        .filter(line -> line.matches(pattern))
        .map(line -> Long.valueOf(line.replaceFirst(pattern, "$1")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("jcmd gave no " + pattern + ":\n" + lines));
  }

  private List<String> jcmd(String... words) {
    ProcessBuilder jcmd =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(), "" + pid);
    jcmd.command().addAll(List.of(words));
    return Run.of(jcmd, "").ok();
  }
}
