package org.faceplate.it.benchmarks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.faceplate.api.display.Display;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.transport.Bus;

/** Bytes on the wire for a counter, on virtual time and so the same on every machine. */
final class WireBytes {
  private static final int UPDATES = 10_000;

  /** Slow enough that no two updates are merged. */
  private static final Duration STEP = Duration.ofMillis(10);

  private WireBytes() {}

  static void measure() throws Refusal {
    long baseline = ofBaseline();
    Main.print("baseline: %d bytes", baseline);
    long changes = ofFaceplate(Map.of("refresh.ms", 0), step -> step);
    Main.print("counter, refresh off: %d bytes, %.4f of it", changes, (double) changes / baseline);
    long all = ofFaceplate(Map.of(), step -> step);
    Main.print("counter, default refresh: %d bytes, %.4f of it", all, (double) all / baseline);
    Main.print("unchanged picture: %d bytes", ofFaceplate(Map.of("refresh.ms", 0), step -> 9999));
  }

  static long ofBaseline() {
    AtomicLong clocks = new AtomicLong();
    Baseline driver =
        new Baseline(high -> {}, high -> clocks.addAndGet(high ? 1 : 0), high -> {}, () -> {});
    for (int i = 0; i < UPDATES; i++) {
      driver.show(i);
    }
    return clocks.get() / 8;
  }

  /** Counts from a glass that shows 9999. */
  static long ofFaceplate(Map<String, ?> keys, IntUnaryOperator numberAtStep) throws Refusal {
    VirtualTime time = new VirtualTime();
    try (Stack stack = new Stack(time)) {
      Bus bus = stack.bus(new FreeLines(500));
      Display display = Radio.on(stack, bus, keys);
      display.update(picture -> picture.number(9999, 0));
      time.advance(STEP);
      long before = bytes(bus);
      for (int i = 0; i < UPDATES; i++) {
        int number = numberAtStep.applyAsInt(i);
        display.update(picture -> picture.number(number, 0));
        time.advance(STEP);
      }
      return bytes(bus) - before;
    }
  }

  private static long bytes(Bus bus) {
    return requireNonNull(bus.reports().get(0).counters().get("bytes"));
  }
}
