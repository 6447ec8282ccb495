package org.faceplate.driver.support.device;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.PinPlan;
import org.faceplate.driver.support.internal.Target;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.SegmentPosition;

/** Turns a wish into a chip's target at a time. For one thread at a time. */
final class Composer {
  private static final Glyph ALL_DOTS = new Glyph('█', (1L << 45) - 1, true);

  /** A target, and how long it holds before it has to be composed again. */
  record Composed(Target target, long holdsNanos) {}

  private final PinPlan pins;
  private final int matrixWidth;
  private final Renderer renderer;

  Composer(DeviceSetup setup) {
    pins = setup.chip().pins();
    matrixWidth = setup.panel().matrix().map(Matrix::characters).orElse(0);
    renderer = new Renderer(setup.panel(), setup.scrollStep(), setup.blink());
  }

  Composed compose(Wish wish, long now) {
    Renderer.Rendered rendered = renderer.render(wish.scene, wish.glyphs, now);
    Frame frame = rendered.frame();
    Wish.Cover cover = wish.coverAt(now);
    if (cover != null) {
      Frame covered =
          new Frame(
              sites(cover.bits()),
              Collections.nCopies(cover.allDots() ? matrixWidth : 0, ALL_DOTS),
              frame.highPorts());
      return new Composed(
          new Target(covered, wish.asleep, false, wish.contrast, Set.of()), cover.until() - now);
    }
    if (!wish.rawBits.isEmpty()) {
      frame =
          new Frame(
              sites(wish.rawBits),
              List.of(),
              Stream.concat(
                      frame.highPorts().stream(),
                      wish.rawPorts.stream().filter(port -> port <= pins.ports()))
                  .collect(toSet()));
    }
    return new Composed(
        new Target(frame, wish.asleep, wish.blank, wish.contrast, wish.hiddenDigits),
        wish.asleep ? Long.MAX_VALUE : rendered.holdsNanos());
  }

  /** Skips bits that an edit has taken away or has made outputs. */
  private Set<SegmentPosition> sites(Set<Integer> bits) {
    return bits.stream()
        .filter(bit -> bit <= pins.pinout().displayBits())
        .map(pins.pinout()::site)
        .filter(site -> !pins.isPortBit(site))
        .collect(toSet());
  }
}
