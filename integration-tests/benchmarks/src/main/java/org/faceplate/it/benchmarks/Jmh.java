package org.faceplate.it.benchmarks;

import static java.util.concurrent.TimeUnit.MICROSECONDS;

import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs one JMH benchmark. */
final class Jmh {
  private Jmh() {}

  /** Returns the times of single calls in microseconds, whose median a busy machine moves least. */
  static Statistics sample(Class<?> owner, String method) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(owner.getName() + "." + method + "$")
                .mode(Mode.SampleTime)
                .timeUnit(MICROSECONDS)
                .forks(2)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics();
  }
}
