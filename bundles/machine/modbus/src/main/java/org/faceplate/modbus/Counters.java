package org.faceplate.modbus;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** A source's totals. The line's thread counts, and any thread may look. */
final class Counters {
  final AtomicLong requests = new AtomicLong();
  final AtomicLong writes = new AtomicLong();
  final AtomicLong exceptions = new AtomicLong();
  private final AtomicLong timeouts = new AtomicLong();
  private final AtomicLong badAnswers = new AtomicLong();
  private final AtomicLong ioFailures = new AtomicLong();
  private long rounds;
  private long slowRounds;
  private long roundNanos;

  void failure(IOException failure) {
    if (failure instanceof Miss miss) {
      (miss.code.equals(Miss.NO_ANSWER) ? timeouts : badAnswers).incrementAndGet();
    } else {
      ioFailures.incrementAndGet();
    }
  }

  synchronized void round(long nanos, boolean slow) {
    rounds++;
    roundNanos += nanos;
    slowRounds += slow ? 1 : 0;
  }

  synchronized Map<String, Long> snapshot() {
    return new TreeMap<>(
        Map.of(
            "requests", requests.get(),
            "writes", writes.get(),
            "exceptions", exceptions.get(),
            "timeouts", timeouts.get(),
            "answers.bad", badAnswers.get(),
            "io.failures", ioFailures.get(),
            "rounds", rounds,
            "rounds.slow", slowRounds,
            "rounds.us", roundNanos / 1000));
  }
}
