package org.faceplate.screens;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Lets each output of a panel follow the screen that was last seen setting it. One that has no such
 * screen goes off when no screen wants it on, so that no buzzer outlasts its app.
 */
final class ScreenOutputs {
  private record Driven(RegisteredScreen screen, boolean on) {}

  private final Map<String, Driven> driven = new HashMap<>();

  /** Outputs that a screen left on, each with the time until which its successor may come. */
  private final Map<String, Long> abandoned = new HashMap<>();

  private final Map<String, Boolean> unsent = new HashMap<>();
  private Set<String> switchedOff = Set.of();

  /** Gives the visible screen its outputs, and notes how every screen draws those that it has. */
  void follow(
      @Nullable RegisteredScreen visible, Function<RegisteredScreen, Map<String, Boolean>> drawn) {
    if (visible != null) {
      drawn.apply(visible).forEach((name, on) -> drive(name, visible, on));
    }
    Map.copyOf(driven)
        .forEach(
            (name, last) ->
                drive(name, last.screen, drawn.apply(last.screen).getOrDefault(name, last.on)));
  }

  /** Takes what every screen draws, and returns the time until the next successor is overdue. */
  long switchOffUnwanted(List<Map<String, Boolean>> drawn, long now) {
    Map<String, Boolean> wanted = new HashMap<>();
    drawn.forEach(
        outputs -> outputs.forEach((name, on) -> wanted.merge(name, on, Boolean::logicalOr)));
    abandoned.keySet().removeAll(driven.keySet());
    abandoned.forEach((name, until) -> wanted.merge(name, until - now > 0, Boolean::logicalOr));
    Set<String> off =
        wanted.entrySet().stream()
            .filter(wish -> !wish.getValue() && !driven.containsKey(wish.getKey()))
            .map(Map.Entry::getKey)
            .collect(toSet());
    off.stream()
        .filter(name -> !switchedOff.contains(name))
        .forEach(name -> unsent.put(name, false));
    switchedOff = off;
    abandoned.keySet().removeAll(off);
    return abandoned.values().stream()
        .mapToLong(until -> until - now)
        .filter(left -> left > 0)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /**
   * Lets go of a screen's outputs, which stay as they are until a time. What it draws counts too,
   * since an earlier manager may have seen it.
   */
  void forget(RegisteredScreen screen, Map<String, Boolean> drawn, long until) {
    Map<String, Boolean> left = new HashMap<>(drawn);
    driven.forEach(
        (name, last) -> {
          if (last.screen.equals(screen)) {
            left.put(name, last.on);
          }
        });
    driven.values().removeIf(last -> last.screen.equals(screen));
    left.values().removeIf(on -> !on);
    left.keySet().forEach(name -> abandoned.put(name, until));
  }

  /** A new display may have lost them all. */
  void sendAgain() {
    driven.forEach((name, last) -> unsent.put(name, last.on));
  }

  boolean hasChanges() {
    return !unsent.isEmpty();
  }

  void drawChanges(Picture picture) {
    unsent.keySet().retainAll(picture.face().outputs());
    unsent.forEach(picture::output);
    unsent.clear();
  }

  private void drive(String name, RegisteredScreen screen, boolean on) {
    Driven before = driven.put(name, new Driven(screen, on));
    if (before == null || before.on != on) {
      unsent.put(name, on);
    }
  }
}
