package org.faceplate.screens;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.faceplate.api.display.Display;
import org.faceplate.panel.internal.scene.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * Lets each output of a panel follow the screen that was last seen setting it. One that has no such
 * screen goes off when no screen wants it on, so that no buzzer outlasts its app.
 */
final class Outputs {
  private record Driven(Entry screen, boolean on) {}

  private final Map<String, Driven> driven = new HashMap<>();

  /** Outputs that a screen left on, each with the time until which its successor may come. */
  private final Map<String, Long> abandoned = new HashMap<>();

  private Set<String> switchedOff = Set.of();

  /**
   * Gives the visible screen its outputs, which it draws itself, and drives those of hidden ones.
   */
  void follow(
      @Nullable Entry visible, Function<Entry, Optional<Sketch>> sketches, Display display) {
    if (visible != null) {
      sketches
          .apply(visible)
          .ifPresent(
              sketch ->
                  sketch
                      .outputs()
                      .forEach((name, on) -> driven.put(name, new Driven(visible, on))));
    }
    driven.replaceAll(
        (name, last) -> {
          boolean on =
              sketches.apply(last.screen).map(sketch -> sketch.outputs().get(name)).orElse(last.on);
          if (on != last.on) {
            set(display, name, on);
          }
          return new Driven(last.screen, on);
        });
  }

  /** Takes every screen's drawing, and returns the time until the next successor is overdue. */
  long switchOffUnwanted(List<Sketch> sketches, Display display, long now) {
    Map<String, Boolean> wanted = new HashMap<>();
    sketches.forEach(
        sketch ->
            sketch.outputs().forEach((name, on) -> wanted.merge(name, on, Boolean::logicalOr)));
    abandoned.keySet().removeAll(driven.keySet());
    abandoned.forEach((name, until) -> wanted.merge(name, until - now > 0, Boolean::logicalOr));
    Set<String> off =
        wanted.entrySet().stream()
            .filter(wish -> !wish.getValue() && !driven.containsKey(wish.getKey()))
            .map(Map.Entry::getKey)
            .collect(toSet());
    off.stream()
        .filter(name -> !switchedOff.contains(name))
        .forEach(name -> set(display, name, false));
    switchedOff = off;
    abandoned.keySet().removeAll(off);
    return abandoned.values().stream()
        .mapToLong(until -> until - now)
        .filter(left -> left > 0)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** Lets go of a screen's outputs, which stay as they are until a time. */
  void forget(Entry screen, long until) {
    driven.forEach(
        (name, last) -> {
          if (last.on && last.screen.equals(screen)) {
            abandoned.put(name, until);
          }
        });
    driven.values().removeIf(last -> last.screen.equals(screen));
  }

  private static void set(Display display, String name, boolean on) {
    if (display.face().outputs().contains(name)) {
      display.update(picture -> picture.output(name, on));
    }
  }
}
