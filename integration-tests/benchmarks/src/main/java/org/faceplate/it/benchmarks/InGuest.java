package org.faceplate.it.benchmarks;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.faceplate.api.display.Display;
import org.faceplate.lines.linux.LinuxBackEnd;
import org.faceplate.lines.pi4j.Pi4jBackEnd;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.time.Time;
import org.faceplate.testkit.internal.Stack;

/** The part of {@link GuestCost} that runs in the guest. */
public final class InGuest {
  static final int RANDOM_FRAMES = 40;

  private static final int WARM_UP = 500;
  private static final int UPDATES = 1000;

  private InGuest() {}

  /** Takes a job and a back end. */
  public static void main(String[] arguments) throws Exception {
    boolean isLinux = arguments[1].equals("linux");
    Map<String, Object> keys = new HashMap<>(Map.of("name", "main", "ce", 17, "cl", 27, "di", 22));
    keys.putAll(isLinux ? Map.of("gpiochip", "pinctrl-sim") : Map.of());
    LinesBackEnd backEnd = isLinux ? new LinuxBackEnd() : new Pi4jBackEnd();
    try (OpenLines lines = backEnd.plan(new Settings(keys)).open(() -> {})) {
      Random random = new Random(1);
      byte[][] payloads =
          Stream.generate(() -> DirectWriter.randomFrame(random))
              .limit(RANDOM_FRAMES)
              .flatMap(Arrays::stream)
              .toArray(byte[][]::new);
      switch (arguments[0]) {
        case "random" -> new DirectWriter(lines, payloads).send();
        case "allocation" ->
            Main.print(
                "%s: %.1f bytes allocated for a frame",
                arguments[1], new DirectWriter(lines, payloads).allocatedBytes() / RANDOM_FRAMES);
        default -> counter(lines);
      }
    }
  }

  /** The two take turns, update by update, so that both meet the same load on the host. */
  private static void counter(OpenLines lines) throws Exception {
    Context pi4j =
        Pi4J.newContextBuilder()
            .noAutoDetect()
            .add(GpioDDigitalOutputProvider.newInstance())
            .build();
    // Emulated pins are slower than the clock, so the baseline is spared its delays.
    Baseline baseline = new Baseline(pin(pi4j, 2), pin(pi4j, 3), pin(pi4j, 4), () -> {});
    try (Stack stack = new Stack(Time.system())) {
      Display display = Radio.on(stack, stack.bus(lines), Map.of());
      long[] theirs = new long[WARM_UP + UPDATES];
      long[] ours = new long[WARM_UP + UPDATES];
      for (int i = 0; i < ours.length; i++) {
        int number = i;
        long start = System.nanoTime();
        baseline.show(number);
        long middle = System.nanoTime();
        display.update(picture -> picture.number(number, 0)).getValue();
        ours[i] = System.nanoTime() - middle;
        theirs[i] = middle - start;
      }
      Main.print(
          "counter update to the wire: median %.2f ms against the baseline's %.2f, %.2f times"
              + " faster",
          median(ours) / 1e6, median(theirs) / 1e6, median(theirs) / median(ours));
    } finally {
      pi4j.shutdown();
    }
  }

  private static double median(long[] nanos) {
    return (double) Arrays.stream(nanos).skip(WARM_UP).sorted().toArray()[UPDATES / 2];
  }

  private static Baseline.Pin pin(Context pi4j, int line) {
    DigitalOutput output =
        pi4j.create(DigitalOutput.newConfigBuilder(pi4j).id("pin" + line).address(line).build());
    return output::setState;
  }
}
