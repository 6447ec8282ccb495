package org.faceplate.transport;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;

/** Edges in memory, which become a Value Change Dump. */
final class Recording {
  private static final int MOST_EDGES = 1_000_000;

  /** Fine enough for edges 160 ns apart, and coarse enough for viewers that expand to samples. */
  private static final long TICK_NANOS = 100;

  private final Wiring wiring;
  private final long start;
  private final Set<Signal> highAtStart = EnumSet.of(Signal.DO);
  private final Set<Signal> high = EnumSet.noneOf(Signal.class);

  /** Each edge as its tick, shifted left by three, with its signal and its level. */
  private long[] edges = new long[1024];

  private int count;
  private int complete;
  private boolean finished;

  Recording(Wiring wiring, long start) {
    this.wiring = wiring;
    this.start = start;
    if (wiring.clockRestsHigh()) {
      highAtStart.add(Signal.CL);
    }
    high.addAll(highAtStart);
  }

  synchronized void add(Signal signal, boolean level, long nanos) {
    if (finished || count == MOST_EDGES || !(level ? high.add(signal) : high.remove(signal))) {
      return;
    }
    if (count == edges.length) {
      edges = Arrays.copyOf(edges, Math.min(MOST_EDGES, count * 2));
    }
    long tick = 1 + Math.max(0, nanos - start) / TICK_NANOS;
    edges[count++] = tick << 3 | (long) signal.ordinal() << 1 | (level ? 1 : 0);
    if (signal == Signal.CE && !level) {
      complete = count;
    }
  }

  /** Writes up to the end of the last whole transfer, and returns whether all edges had room. */
  boolean writeTo(Writer out, long end) throws IOException {
    synchronized (this) {
      finished = true;
    }
    out.write(
        "$comment Faceplate, "
            + (wiring.simulated() ? "simulated " : "")
            + "bus "
            + wiring.bus()
            + " $end\n");
    out.write("$timescale " + TICK_NANOS + " ns $end\n$scope module ccb $end\n");
    for (Signal signal : Signal.values()) {
      out.write("$var wire 1 " + code(signal.ordinal()) + " " + signal + " $end\n");
    }
    out.write("$upscope $end\n$enddefinitions $end\n#0\n");
    for (Signal signal : Signal.values()) {
      out.write((highAtStart.contains(signal) ? "1" : "0") + code(signal.ordinal()) + "\n");
    }
    long tick = 0;
    for (int i = 0; i < complete; i++) {
      if (edges[i] >> 3 > tick) {
        tick = edges[i] >> 3;
        out.write("#" + tick + "\n");
      }
      out.write(String.valueOf(edges[i] & 1) + code((int) (edges[i] >> 1 & 3)) + "\n");
    }
    // Decoders finish a transfer only if time goes on after its last edge.
    out.write(
        "#" + Math.max(tick + 10, count == MOST_EDGES ? 0 : (end - start) / TICK_NANOS) + "\n");
    out.flush();
    return count < MOST_EDGES;
  }

  private static char code(int signal) {
    return (char) ('a' + signal);
  }
}
