package org.faceplate.keys;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The times that make gestures of one key, in nanoseconds. Zero turns a gesture off.
 *
 * @param repeatDelay from the press to the first repeat
 * @param repeatPeriod between repeats
 * @param longPress from the press to the long press
 * @param doubleClick the longest from a click's release to the next press
 * @param stuck from the press until the key counts as stuck
 */
record Timings(long repeatDelay, long repeatPeriod, long longPress, long doubleClick, long stuck) {
  /** Returns the timings of a key, each from the most specific rule that sets it. */
  static Timings of(Collection<KeyRule> rules, String device, String key) {
    Map<String, Integer> millis = new HashMap<>(KeyRule.DEFAULT_MILLIS);
    rules.stream()
        .filter(rule -> rule.covers(device, key))
        .sorted(KeyRule.LEAST_SPECIFIC_FIRST)
        .forEach(rule -> millis.putAll(rule.millis()));
    Function<String, Long> nanos = name -> MILLISECONDS.toNanos(requireNonNull(millis.get(name)));
    return new Timings(
        nanos.apply("repeat.delay.ms"),
        nanos.apply("repeat.ms"),
        nanos.apply("long.press.ms"),
        nanos.apply("double.click.ms"),
        nanos.apply("stuck.ms"));
  }
}
