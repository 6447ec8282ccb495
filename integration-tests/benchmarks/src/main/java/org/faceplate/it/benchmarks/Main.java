package org.faceplate.it.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Takes the measures that are named, or all, and prints a line for each result. */
public final class Main {
  private interface Measure {
    void take() throws Exception;
  }

  private Main() {}

  /** Runs it. */
  public static void main(String[] arguments) throws Exception {
    Map<String, Measure> measures = new LinkedHashMap<>();
    measures.put("wire", WireBytes::measure);
    measures.put("frame", FrameTime::measure);
    measures.put("caller", CallerTime::measure);
    measures.put("keys", KeyLatency::measure);
    measures.put("glass", RegisterToGlass::measure);
    measures.put("idle", IdleCost::measure);
    measures.put("start", StartCost::measure);
    measures.put("guest", GuestCost::measure);
    List<String> names =
        arguments.length == 0 ? List.copyOf(measures.keySet()) : List.of(arguments);
    if (!measures.keySet().containsAll(names)) {
      System.err.println("cannot measure " + names + "; use any of " + measures.keySet());
      System.exit(2);
    }
    for (String name : names) {
      double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
      print(
          "== %s (load %.1f on %d cores)", name, load, Runtime.getRuntime().availableProcessors());
      requireNonNull(measures.get(name)).take();
    }
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation is in a library that nothing else needs.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
