package org.faceplate.it.benchmarks;

import java.util.Random;
import org.faceplate.api.ccb.Wiring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A full LC75854 frame through the transport, on lines that cost nothing, at the highest clock. */
@State(Scope.Thread)
public class FrameTime {
  /** 256 bits of 160 ns low and 160 ns high. */
  private static final double LIMIT_MICROS = 81.92;

  private final DirectWriter writer = writer(new FreeLines(Wiring.FASTEST_KHZ));

  @Benchmark
  public void frame() {
    writer.send();
  }

  static void measure() throws RunnerException {
    double median = Jmh.sample(FrameTime.class, "frame").getPercentile(50);
    Main.print("frame: median %.1f us, %.2f times the limit", median, median / LIMIT_MICROS);
    Main.print("shortest time between two edges: %d ns, of at least 160", shortestGap());
    Main.print("one reading of the clock: %.0f ns", clockReading());
    Main.print("allocated for a frame: %.1f bytes", new FrameTime().writer.allocatedBytes());
  }

  /** In a run of its own, since looking at the clock would slow the lines. */
  private static long shortestGap() {
    var lines =
        new FreeLines(Wiring.FASTEST_KHZ) {
          long last = System.nanoTime();
          long shortest = Long.MAX_VALUE;

          @Override
          public void setChipEnable(boolean high) {
            edge();
          }

          @Override
          public void setClockAndData(boolean clock, boolean data) {
            edge();
          }

          void edge() {
            long now = System.nanoTime();
            shortest = Math.min(shortest, now - last);
            last = now;
          }
        };
    DirectWriter writer = writer(lines);
    for (int i = 0; i < 10_000; i++) {
      writer.send();
    }
    return lines.shortest;
  }

  private static double clockReading() {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 1000; round++) {
      long start = System.nanoTime();
      long now = start;
      for (int i = 0; i < 1000; i++) {
        now = System.nanoTime();
      }
      best = Math.min(best, now - start);
    }
    return best / 1000.0;
  }

  private static DirectWriter writer(FreeLines lines) {
    return new DirectWriter(lines, DirectWriter.randomFrame(new Random(1)));
  }
}
