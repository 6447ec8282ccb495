package org.faceplate.it.benchmarks;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.faceplate.api.display.Display;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.Time;
import org.faceplate.testkit.internal.Stack;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;
import org.osgi.util.promise.Promise;

/** How long one update holds its caller, at the default clock of 500 kHz. */
@State(Scope.Thread)
public class CallerTime {
  private final Time time = Time.system();
  private final Stack stack = new Stack(time);
  private final Baseline baseline =
      new Baseline(high -> {}, high -> {}, high -> {}, () -> time.waitUntil(time.nanos() + 1000));
  private final Display display;
  private Promise<Void> last;
  private int counter;

  /** Called by JMH. */
  public CallerTime() {
    try {
      display = Radio.on(stack, stack.bus(new FreeLines(500)), Map.of());
    } catch (Refusal e) {
      throw new IllegalStateException(e);
    }
    last = display.refresh();
  }

  /** Lets the bus's thread finish and fall asleep before each call. */
  @State(Scope.Thread)
  public static class Rested {
    @Setup(Level.Invocation)
    public void rest(CallerTime panel) throws InvocationTargetException, InterruptedException {
      panel.last.getValue();
      LockSupport.parkNanos(200_000);
    }
  }

  @Benchmark
  public void baseline() {
    baseline.show(counter++ % 10_000);
  }

  @Benchmark
  public void busyBus() {
    int number = counter++ % 10_000;
    last = display.update(picture -> picture.number(number, 0));
  }

  @Benchmark
  public void sleepingBus(Rested unused) {
    busyBus();
  }

  /** Only what waking any thread costs here, for comparison. */
  @Benchmark
  public void bareWakeUp(Sleeper sleeper) {
    LockSupport.unpark(sleeper.thread);
  }

  /** A thread that does nothing but sleep. */
  @State(Scope.Thread)
  public static class Sleeper {
    private final Thread thread = new Thread(Sleeper::sleep);

    @Setup
    public void start() {
      thread.start();
    }

    @Setup(Level.Invocation)
    public void rest() {
      LockSupport.parkNanos(200_000);
    }

    @TearDown
    public void stop() {
      thread.interrupt();
    }

    private static void sleep() {
      while (!Thread.interrupted()) {
        LockSupport.park();
      }
    }
  }

  @TearDown
  public void close() {
    stack.close();
  }

  static void measure() throws RunnerException {
    double baseline = Jmh.sample(CallerTime.class, "baseline").getPercentile(50);
    Main.print("baseline: median %.0f us", baseline);
    for (String name : List.of("busyBus", "sleepingBus", "bareWakeUp")) {
      Statistics micros = Jmh.sample(CallerTime.class, name);
      double median = micros.getPercentile(50);
      Main.print(
          "%s: median %.2f us, 1/%.0f of it; 99th percentile %.1f us",
          name, median, baseline / median, micros.getPercentile(99));
    }
  }
}
