package org.faceplate.devices.picture;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.SegmentPosition;

/** Turns what apps want into a chip's state at a time. For one thread at a time. */
public final class Composer {
  private static final Glyph ALL_DOTS = new Glyph('█', (1L << 45) - 1, true);

  /** A state, and how long it holds before it has to be composed again. */
  public record Composed(ChipState state, long holdsNanos) {}

  private final PinPlan pins;
  private final Duration swap;
  private final int matrixWidth;
  private final Renderer renderer;

  /** Creates one for a configuration. */
  public Composer(DeviceSetup setup) {
    pins = setup.pins();
    swap = setup.swap();
    matrixWidth = setup.panel().matrix().map(Matrix::characters).orElse(0);
    renderer = new Renderer(setup.panel(), setup.scrollStep(), setup.blink());
  }

  /** Returns what the chip should be doing now. */
  public Composed compose(PendingPicture.Batch batch, long now) {
    RequestedState request = batch.state;
    RequestedState.Orphan orphan = request.orphan;
    long untilDashes = orphan == null ? Long.MAX_VALUE : orphan.untilOverdue(swap, now);
    PictureContent content =
        orphan != null && untilDashes <= 0
            ? request.content.with(orphan.dashes(), orphan.since())
            : request.content;
    Renderer.Rendered rendered = renderer.render(content, request.glyphs, now);
    Frame frame = rendered.frame();
    RequestedState.Cover cover = request.coverAt(now);
    if (cover != null) {
      Frame covered =
          new Frame(
              sites(cover.bits()),
              Collections.nCopies(cover.allDots() ? matrixWidth : 0, ALL_DOTS),
              frame.highPorts());
      return new Composed(
          new ChipState(covered, request.asleep, false, request.contrast, Set.of()),
          cover.until() - now);
    }
    if (!request.rawBits.isEmpty()) {
      frame =
          new Frame(
              sites(request.rawBits),
              List.of(),
              Stream.concat(
                      frame.highPorts().stream(),
                      request.rawPorts.stream().filter(port -> port <= pins.ports()))
                  .collect(toSet()));
    }
    return new Composed(
        new ChipState(frame, request.asleep, request.blank, request.contrast, request.hiddenDigits),
        request.asleep
            ? Long.MAX_VALUE
            : Math.min(rendered.holdsNanos(), untilDashes > 0 ? untilDashes : Long.MAX_VALUE));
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
