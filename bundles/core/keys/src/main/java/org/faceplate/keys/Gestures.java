package org.faceplate.keys;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.Keypad;
import org.jspecify.annotations.Nullable;

/**
 * Makes one keypad's events. It has no timers: a repeat or a long press needs a scan that finds the
 * key still down, because the chip's silence after a release is noticed only much later.
 */
final class Gestures {
  private static final Comparator<Keypad.Key> MATRIX_ORDER =
      Comparator.comparingInt(Keypad.Key::row).thenComparingInt(Keypad.Key::column);

  /** Takes an event. */
  interface Sink {
    void emit(String key, KeyEventType type, long heldNanos, boolean cancelled);
  }

  /** A key from the scan that first shows it until the scan that does not. */
  private static final class Held {
    Timings timings;
    long since;
    long lastSeen;
    long nextRepeat;
    boolean announced;

    /** Nothing more is said of it, not even a press. */
    boolean silenced;

    boolean heldLong;
    boolean inChord;
    boolean stuck;

    Held(Timings timings, long now) {
      this.timings = timings;
      since = now;
    }
  }

  private record Click(String key, long at) {}

  private final String device;
  private final Supplier<Collection<KeyRule>> rules;
  private final Sink sink;
  private final Map<Keypad.Key, Held> held = new TreeMap<>(MATRIX_ORDER);
  private final Set<String> chordsDown = new HashSet<>();
  private @Nullable Click lastClick;
  private boolean first = true;
  private Supplier<List<Gestures>> ofDevice = () -> List.of(this);

  Gestures(String device, Supplier<Collection<KeyRule>> rules, Sink sink) {
    this.device = device;
    this.rules = rules;
    this.sink = sink;
  }

  /** Learns where to find the gestures of all its device's keypads, its own included. */
  void joinWith(Supplier<List<Gestures>> all) {
    ofDevice = all;
  }

  void scan(Keypad.Scan scan, boolean diodes, boolean locked, long now) {
    for (Keypad.Key key : List.copyOf(held.keySet())) {
      if (!scan.down().contains(key)) {
        release(key, requireNonNull(held.remove(key)), scan.interrupted());
      }
    }
    for (Keypad.Key key : scan.down().stream().sorted(MATRIX_ORDER).toList()) {
      Held state =
          held.computeIfAbsent(
              key, unused -> new Held(Timings.of(rules.get(), device, key.name()), now));
      state.lastSeen = now;
      // A key that was down before this admin came may have been announced by the last one.
      state.silenced |= !state.announced && (first || locked || scan.muted().contains(key));
      if (state.announced) {
        hold(key, state, now);
      } else if (!state.silenced && (diodes || !Ghosts.isDoubtful(key, scan.down()))) {
        press(key, state, now);
      }
      if (state.timings.stuck() > 0 && now - state.since >= state.timings.stuck()) {
        state.stuck = true;
        cancel(key, state);
      }
    }
    first = false;
    chords();
  }

  /** Releases every key that is down, and ignores each until it is let go. */
  void cancelAll() {
    held.forEach(this::cancel);
  }

  Set<String> down() {
    return names(state -> state.announced);
  }

  Set<String> stuck() {
    return names(state -> state.stuck);
  }

  private void press(Keypad.Key key, Held state, long now) {
    state.announced = true;
    state.since = now;
    state.nextRepeat = now + state.timings.repeatDelay();
    sink.emit(key.name(), KeyEventType.PRESS, 0, false);
  }

  private void hold(Keypad.Key key, Held state, long now) {
    Timings timings = state.timings;
    if (state.inChord) {
      return;
    }
    if (timings.repeatDelay() > 0 && timings.repeatPeriod() > 0 && now - state.nextRepeat >= 0) {
      // Repeats keep their beat, but those that a stall has missed are not made up for.
      state.nextRepeat +=
          ((now - state.nextRepeat) / timings.repeatPeriod() + 1) * timings.repeatPeriod();
      sink.emit(key.name(), KeyEventType.REPEAT, now - state.since, false);
    }
    if (timings.longPress() > 0 && !state.heldLong && now - state.since >= timings.longPress()) {
      state.heldLong = true;
      sink.emit(key.name(), KeyEventType.LONG_PRESS, now - state.since, false);
    }
  }

  private void release(Keypad.Key key, Held state, boolean cancelled) {
    if (!state.announced) {
      return;
    }
    long heldNanos = state.lastSeen - state.since;
    sink.emit(key.name(), KeyEventType.RELEASE, heldNanos, cancelled);
    Click before = lastClick;
    lastClick = null;
    if (cancelled || state.heldLong || state.inChord) {
      return;
    }
    sink.emit(key.name(), KeyEventType.CLICK, heldNanos, false);
    if (before != null
        && before.key.equals(key.name())
        && state.since - before.at <= state.timings.doubleClick()) {
      sink.emit(key.name(), KeyEventType.DOUBLE_CLICK, heldNanos, false);
    } else {
      lastClick = new Click(key.name(), state.lastSeen);
    }
  }

  private void cancel(Keypad.Key key, Held state) {
    release(key, state, true);
    state.announced = false;
    state.silenced = true;
  }

  /** A chord may span all keypads of a device. */
  private void chords() {
    List<Gestures> all = ofDevice.get();
    Set<String> down = all.stream().flatMap(one -> one.down().stream()).collect(toSet());
    rules.get().stream()
        .filter(rule -> rule.covers(device))
        .flatMap(rule -> rule.chords().entrySet().stream())
        .forEach(
            chord -> {
              if (!down.containsAll(chord.getValue())) {
                all.forEach(one -> one.chordsDown.remove(chord.getKey()));
              } else if (all.stream().noneMatch(one -> one.chordsDown.contains(chord.getKey()))) {
                chordsDown.add(chord.getKey());
                all.forEach(
                    one ->
                        one.held.forEach(
                            (key, state) ->
                                state.inChord |= chord.getValue().contains(key.name())));
                sink.emit(chord.getKey(), KeyEventType.CHORD, 0, false);
              }
            });
  }

  private Set<String> names(Predicate<Held> which) {
    return held.entrySet().stream()
        .filter(key -> which.test(key.getValue()))
        .map(key -> key.getKey().name())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
