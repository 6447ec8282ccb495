package org.faceplate.keypad.evdev;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.keypad.KeySink;

/**
 * Turns the kernel's events into the keys that are down. A knob's step is a press and a release.
 */
final class EventDecoder {
  private static final int EV_SYN = 0;
  private static final int EV_KEY = 1;
  private static final int EV_REL = 2;
  private static final int SYN_DROPPED = 3;
  private static final int KERNELS_REPEAT = 2;

  /** More than a hand can turn between two events. */
  private static final int MOST_STEPS = 1000;

  private final EvdevPlan plan;
  private final KeySink sink;
  private final Map<String, Keypad.Key> keys;
  private final Set<Integer> held = new HashSet<>();

  EventDecoder(EvdevPlan plan, KeySink sink) {
    this.plan = plan;
    this.sink = sink;
    keys = plan.keys().stream().collect(Collectors.toMap(Keypad.Key::name, key -> key));
  }

  void take(int type, int code, int value) throws IOException {
    if (type == EV_SYN && code == SYN_DROPPED && !held.isEmpty()) {
      throw new IOException("the kernel has dropped events, so a release may be lost");
    }
    if (type == EV_KEY && value != KERNELS_REPEAT && plan.names().containsKey(code)) {
      if (value == 0 ? held.remove(code) : held.add(code)) {
        report(Stream.empty());
      }
    } else if (type == EV_REL && code == plan.axis() && !plan.knob().isEmpty()) {
      for (long step = Math.min(MOST_STEPS, Math.abs((long) value)); step > 0; step--) {
        report(Stream.of(plan.knob().get(value < 0 ? 0 : 1)));
        report(Stream.empty());
      }
    }
  }

  private void report(Stream<String> more) {
    sink.scanned(
        Stream.concat(held.stream().map(plan.names()::get), more).map(keys::get).collect(toSet()));
  }
}
