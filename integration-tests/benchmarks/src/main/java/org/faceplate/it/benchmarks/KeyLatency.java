package org.faceplate.it.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.testkit.internal.Stack;

/** From DO falling to a listener's call, on real threads, while the whole glass keeps changing. */
final class KeyLatency {
  private static final int WARM_UP = 300;
  private static final int PRESSES = 2000;
  private static final double SCAN_MILLIS = 16;

  private final FreeLines lines = new FreeLines(500);
  private final BlockingQueue<Long> heard = new LinkedBlockingQueue<>();
  private final Random random = new Random(1);

  private KeyLatency() {}

  static void measure() throws Refusal, InterruptedException {
    new KeyLatency().underTraffic("100 pictures a second", MILLISECONDS.toNanos(10));
    new KeyLatency().underTraffic("a bus that never rests", MILLISECONDS.toNanos(1) / 4);
    new KeyLatency().bare();
  }

  private void underTraffic(String name, long periodNanos) throws Refusal, InterruptedException {
    try (Stack stack = new Stack(Time.system());
        Worker app = stack.time.worker("traffic")) {
      Display display = Radio.on(stack, stack.bus(lines), Map.of());
      stack.keys.addListener(
          event -> {
            if (event.type() == KeyEventType.PRESS) {
              heard.add(System.nanoTime());
            }
          },
          Map.of());
      draw(app, display, periodNanos, 0);
      // Keys count only once the driver has seen that none was held at its start.
      SECONDS.sleep(1);
      time(name, press -> lines.request(26 + press % 2));
    }
  }

  /** The same two hand-overs between threads with no work at all: what the machine adds. */
  private void bare() throws InterruptedException {
    try (Worker bus = Time.system().worker("bare");
        Pool listeners = Time.system().pool("bare")) {
      Worker.Task task =
          bus.task(true, () -> listeners.execute(() -> heard.add(System.nanoTime())));
      time("two bare wake-ups", press -> task.runIn(0));
    }
  }

  private void time(String name, IntConsumer press) throws InterruptedException {
    long[] nanos = new long[WARM_UP + PRESSES];
    for (int i = 0; i < nanos.length; i++) {
      LockSupport.parkNanos(random.nextLong(2_000_000, 8_000_000));
      long fell = System.nanoTime();
      press.accept(i);
      nanos[i] = requireNonNull(heard.poll(10, SECONDS), "a press never arrived") - fell;
    }
    long[] sorted = Arrays.stream(nanos).skip(WARM_UP).sorted().toArray();
    double p99 = sorted[PRESSES * 99 / 100] / 1e6;
    Main.print(
        "%s: median %.2f ms; 99th percentile %.2f ms, 1/%.1f of the scan",
        name, sorted[PRESSES / 2] / 1e6, p99, SCAN_MILLIS / p99);
  }

  /** Each picture differs from the last in every character, and so in all four transfers. */
  private static void draw(Worker app, Display display, long periodNanos, int step) {
    display.update(picture -> picture.number(11_111_111 * (1 + step % 9), 0));
    app.task(false, () -> draw(app, display, periodNanos, step + 1)).runIn(periodNanos);
  }
}
