package org.faceplate.screens;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.display.Display;
import org.faceplate.panel.internal.scene.Sketch;
import org.jspecify.annotations.Nullable;

/** Lets each output of a panel follow the screen that was last seen setting it. */
final class Outputs {
  private record Driven(Entry screen, boolean on) {}

  private final Map<String, Driven> driven = new HashMap<>();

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
          if (on != last.on && display.face().outputs().contains(name)) {
            display.update(picture -> picture.output(name, on));
          }
          return new Driven(last.screen, on);
        });
  }

  void forget(Entry screen) {
    driven.values().removeIf(last -> last.screen.equals(screen));
  }
}
