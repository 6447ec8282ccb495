package org.faceplate.keypad.evdev;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.keypad.KeySink;

/**
 * Turns the kernel's events into the keys that are down. A knob's step is a press and a release.
 * The events up to a SYN_REPORT are one packet, and happened together.
 */
final class EventDecoder {
  private static final int EV_SYN = 0;
  private static final int EV_KEY = 1;
  private static final int EV_REL = 2;
  private static final int SYN_REPORT = 0;
  private static final int SYN_DROPPED = 3;
  private static final int KERNELS_REPEAT = 2;

  /** More than a hand can turn between two events. */
  private static final int MOST_STEPS = 1000;

  private record Event(int type, int code, int value) {
    boolean isRelease() {
      return type == EV_KEY && value == 0;
    }
  }

  private final EvdevPlan plan;
  private final KeySink sink;
  private final Map<String, Keypad.Key> keys;
  private final Set<Integer> held = new HashSet<>();
  private final List<Event> packet = new ArrayList<>();

  /** The keys that have changed since the last report. */
  private final Set<Integer> changed = new HashSet<>();

  private boolean dropped;

  EventDecoder(EvdevPlan plan, KeySink sink) {
    this.plan = plan;
    this.sink = sink;
    keys = plan.keys().stream().collect(Collectors.toMap(Keypad.Key::name, key -> key));
  }

  /** Takes an event, and throws if a held key may no longer be what it seems. */
  void take(int type, int code, int value) throws IOException {
    if (type == EV_SYN && code == SYN_DROPPED) {
      if (!held.isEmpty()) {
        throw new IOException("the kernel has dropped events, so a release may be lost");
      }
      dropped = true;
    } else if (type == EV_SYN && code == SYN_REPORT) {
      if (!dropped) {
        endPacket(value != 0);
      }
      packet.clear();
      dropped = false;
    } else if ((type == EV_KEY && value != KERNELS_REPEAT && plan.names().containsKey(code))
        || (type == EV_REL && code == plan.axis() && !plan.knob().isEmpty())) {
      packet.add(new Event(type, code, value));
    }
  }

  private void endPacket(boolean madeByKernel) throws IOException {
    // The kernel lets go of every key at unplugging and suspending. No app may act on that release.
    if (madeByKernel
        && packet.stream().allMatch(Event::isRelease)
        && packet.stream().map(Event::code).anyMatch(held::contains)) {
      throw new IOException("the kernel has released a key that was held");
    }
    for (Event event : packet) {
      if (event.type == EV_KEY) {
        change(event);
      } else {
        turn(event.value);
      }
    }
    reportChanges();
  }

  private void change(Event key) {
    if (changed.contains(key.code)) {
      reportChanges();
    }
    if (key.isRelease() ? held.remove(key.code) : held.add(key.code)) {
      changed.add(key.code);
    }
  }

  private void turn(long steps) {
    reportChanges();
    for (long left = Math.min(MOST_STEPS, Math.abs(steps)); left > 0; left--) {
      report(Stream.of(plan.knob().get(steps < 0 ? 0 : 1)));
      report(Stream.empty());
    }
  }

  private void reportChanges() {
    if (!changed.isEmpty()) {
      changed.clear();
      report(Stream.empty());
    }
  }

  private void report(Stream<String> more) {
    sink.scanned(
        Stream.concat(held.stream().map(plan.names()::get), more).map(keys::get).collect(toSet()));
  }
}
