package org.faceplate.it.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import org.faceplate.api.ccb.CcbChannel;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.transport.Bus;

/** Sends the same payloads through the real transport again and again, in the caller's thread. */
final class DirectWriter {
  private final byte[][] payloads;
  private final CcbChannel.Task task;

  DirectWriter(CcbLines lines, byte[]... payloads) {
    this.payloads = payloads;
    task =
        new Bus(lines, new InlineTime())
            .claim("benchmark", Set.of(0x42))
            .task(CcbChannel.Urgency.WRITE, this::writeAll);
  }

  /** Returns four payloads of an LC75854's length, of random bits. */
  static byte[][] randomFrame(Random random) {
    byte[][] frame = new byte[4][7];
    for (byte[] payload : frame) {
      random.nextBytes(payload);
    }
    return frame;
  }

  void send() {
    task.runIn(0);
  }

  /** Returns the heap that one sending takes, once the bus's history is full. */
  double allocatedBytes() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int rounds = 2048 / payloads.length;
    long before = 0;
    for (int i = 0; i < 2 * rounds; i++) {
      before = i == rounds ? threads.getCurrentThreadAllocatedBytes() : before;
      send();
    }
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / rounds;
  }

  private void writeAll(CcbWire wire) {
    try {
      for (byte[] payload : payloads) {
        wire.write(0x42, payload);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The machine's clock, with a worker that runs each task at once. */
  private static final class InlineTime implements Time, Worker {
    @Override
    public void await(Future<?> work, Duration patience) {
      Time.system().await(work, patience);
    }

    private final Time system = Time.system();

    @Override
    public long nanos() {
      return system.nanos();
    }

    @Override
    public Instant wall() {
      return system.wall();
    }

    @Override
    public long waitUntil(long nanos) {
      return system.waitUntil(nanos);
    }

    @Override
    public Worker worker(String name) {
      return this;
    }

    @Override
    public Pool pool(String name) {
      return system.pool(name);
    }

    @Override
    public Task task(boolean urgent, Runnable work) {
      return new Task() {
        @Override
        public void runIn(long nanos) {
          work.run();
        }

        @Override
        public void cancel() {}
      };
    }

    @Override
    public void close() {}
  }
}
