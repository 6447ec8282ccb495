package org.faceplate.it.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;
import org.faceplate.it.harness.HoldingRegisters;
import org.faceplate.modbus.ModbusTcpDriver;
import org.faceplate.operator.Operator;
import org.faceplate.support.internal.time.Time;
import org.faceplate.tags.TagHost;
import org.faceplate.testkit.internal.Stack;

/**
 * From a change of a register in a Modbus TCP server to the end of the transfer that shows it. The
 * limit is half a poll period, one bare request and one transfer.
 */
final class RegisterToGlass {
  private static final int CLOCK_KHZ = 500;
  private static final int WARM_UP = 500;
  private static final int CHANGES = 101;

  private static final String FILE =
      """
      format: 1
      panel: front
      sources:
        plc: {type: modbus-tcp, host: 127.0.0.1, port: %d, unit-id: 1, poll: %dms, addresses: from-0}
      tags:
        count: {from: plc, at: holding 0, type: uint16}
      pages:
        - {label: COUNT, show: count}
      """;

  /** The bits of a transfer with its address, and when it ended. */
  private record Sent(String bits, long at) {}

  private static final class WatchedLines extends FreeLines {
    final BlockingQueue<Sent> sent = new LinkedBlockingQueue<>();
    private final StringBuilder bits = new StringBuilder();
    private boolean selected;
    private boolean clockHigh = true;

    WatchedLines() {
      super(CLOCK_KHZ);
    }

    @Override
    public void setChipEnable(boolean high) {
      super.setChipEnable(high);
      if (selected && !high) {
        sent.add(new Sent(bits.toString(), System.nanoTime()));
        bits.setLength(0);
      }
      selected = high;
    }

    @Override
    public void setClockAndData(boolean clock, boolean data) {
      super.setClockAndData(clock, data);
      if (clock && !clockHigh) {
        bits.append(data ? '1' : '0');
      }
      clockHigh = clock;
    }
  }

  private final WatchedLines lines = new WatchedLines();
  private final Map<Integer, String> bitsOfDigit = new HashMap<>();
  private int digit;

  private RegisterToGlass() {}

  static void measure() throws Exception {
    new RegisterToGlass().run(10, WARM_UP);
    for (int pollMillis : new int[] {250, 100, 20}) {
      Main.print("%s", new RegisterToGlass().run(pollMillis, CHANGES));
    }
  }

  private String run(int pollMillis, int changes) throws Exception {
    Path folder = Files.createTempDirectory("faceplate-glass");
    try (HoldingRegisters plc = new HoldingRegisters();
        Stack stack = new Stack(Time.system());
        Operator operator =
            new Operator((screen, options) -> register(stack, screen, options), System::nanoTime);
        TagHost tags =
            new TagHost(stack.time, folder, folder.resolve("data"), registry(operator))) {
      Radio.on(stack, stack.bus(lines), Map.of("refresh.ms", 0));
      Files.writeString(folder.resolve("count.hmi.yaml"), FILE.formatted(plc.port(), pollMillis));
      tags.add(new ModbusTcpDriver());
      tags.add(operator);
      tags.start();
      SECONDS.sleep(2);
      lines.sent.clear();

      double median = median(change(plc, MILLISECONDS.toNanos(pollMillis), changes));
      double request = median(bareRequests(plc));
      double transfer = requireNonNull(bitsOfDigit.get(digit)).length() / (double) CLOCK_KHZ;
      double limit = pollMillis / 2.0 + request + transfer;
      return String.format(
          Locale.ROOT,
          "poll %d ms: median %.2f ms, %.3f times the limit of %.2f ms (request %.2f, transfer"
              + " %.2f)",
          pollMillis,
          median,
          median / limit,
          limit,
          request,
          transfer);
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  /**
   * The changes are spread evenly over the poll period, so that chance does not move the median.
   */
  private long[] change(HoldingRegisters plc, long pollNanos, int changes)
      throws InterruptedException {
    List<Integer> order = new ArrayList<>(IntStream.range(0, changes).boxed().toList());
    Collections.shuffle(order, new Random(1));
    long[] nanos = new long[changes];
    for (int i = 0; i < changes; i++) {
      long due = plc.readAt() + pollNanos * (2L * order.get(i) + 1) / (2L * changes);
      while (due - System.nanoTime() < 0) {
        due += pollNanos;
      }
      while (due - System.nanoTime() > 0) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      digit = (digit + 1) % 10;
      long changed = System.nanoTime();
      plc.set(0, digit);
      Sent sent = requireNonNull(lines.sent.poll(10, SECONDS), "a change never reached the glass");
      if (sent.at - changed < 0
          || !bitsOfDigit.computeIfAbsent(digit, unused -> sent.bits).equals(sent.bits)) {
        throw new IllegalStateException("a transfer was not that of the change");
      }
      nanos[i] = sent.at - changed;
    }
    if (Set.copyOf(bitsOfDigit.values()).size() != 10) {
      throw new IllegalStateException("two digits were sent alike");
    }
    return nanos;
  }

  private static long[] bareRequests(HoldingRegisters plc) throws IOException {
    byte[] request = {0, 1, 0, 0, 0, 6, 1, 3, 0, 0, 0, 1};
    long[] nanos = new long[CHANGES];
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), plc.port())) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(10_000);
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        socket.getOutputStream().write(request);
        socket.getInputStream().readNBytes(11);
        nanos[i] = System.nanoTime() - start;
      }
    }
    return nanos;
  }

  private static double median(long[] nanos) {
    return Arrays.stream(nanos).sorted().toArray()[nanos.length / 2] / 1e6;
  }

  private static Runnable register(Stack stack, Screen screen, Map<String, Object> options) {
    stack.screens.put(screen, screen, options);
    return () -> stack.screens.remove(screen, false);
  }

  private static TagHost.Surroundings registry(Operator operator) {
    return new TagHost.Surroundings() {
      @Override
      public Runnable publish(Tag tag) {
        operator.machine().add(tag.info().name(), tag);
        return () -> operator.machine().remove(tag.info().name(), tag);
      }
    };
  }
}
