package org.faceplate.devices.picture;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.panel.internal.scene.ScreenTicket;
import org.faceplate.panel.internal.scene.Visibility;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.SegmentPosition;

/**
 * Turns what apps want into a chip's state at a time. It outlives painters, and keeps its layouts
 * for the next.
 */
public final class Composer {
  private static final Glyph ALL_DOTS = new Glyph('█', (1L << 45) - 1, true);

  /**
   * A state, and how long it holds before it has to be composed again.
   *
   * @param ticket the screen's drawing that it stands for, if any
   * @param visibility what the operator can make of that drawing
   */
  public record Composed(
      ChipState state, long holdsNanos, Optional<ScreenTicket> ticket, Visibility visibility) {
    /** Returns it with the state that the chip can really take. */
    public Composed as(ChipState possible) {
      return new Composed(possible, holdsNanos, ticket, visibility);
    }

    /** Returns whether it shows a secret, and so must be in no record and on no mirror. */
    public boolean isSecret() {
      return ticket.filter(ScreenTicket::secret).isPresent();
    }
  }

  private final PinPlan pins;
  private final Duration swap;
  private final int matrixWidth;
  private final Set<Integer> sleepPorts;
  private final Renderer renderer;

  /** Creates one for a configuration. */
  public Composer(DeviceSetup setup) {
    pins = setup.pins();
    swap = setup.swap();
    sleepPorts = setup.sleepPorts();
    matrixWidth = setup.panel().matrix().map(Matrix::characters).orElse(0);
    renderer = new Renderer(setup.panel(), setup.scrollStep(), setup.blink());
  }

  /** Returns what the chip should be doing now. */
  public synchronized Composed compose(PendingPicture.Batch batch, long now) {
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
          new ChipState(
              powered(covered, request), request.asleep, false, request.contrast, Set.of()),
          cover.until() - now,
          content.ticket(),
          Visibility.COVERED);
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
    // What an app has blanked or hidden comes back for as long as an alarm needs the glass.
    boolean alarm = content.ticket().filter(ScreenTicket::alarm).isPresent();
    ChipState state =
        new ChipState(
            powered(frame, request),
            request.asleep,
            request.blank && !alarm,
            request.contrast,
            alarm ? Set.of() : request.hiddenDigits);
    return new Composed(
        state,
        request.asleep
            ? Long.MAX_VALUE
            : Math.min(rendered.holdsNanos(), untilDashes > 0 ? untilDashes : Long.MAX_VALUE),
        content.ticket(),
        isDark(state) ? Visibility.DARK : Visibility.LEGIBLE);
  }

  private static boolean isDark(ChipState state) {
    return state.asleep()
        || state.blank()
        || state.hiddenDigits().stream()
            .anyMatch(digit -> !state.frame().character(digit).equals(Glyph.BLANK));
  }

  /** Drives the outputs of {@code sleep.outputs} low while the chip sleeps. */
  private Frame powered(Frame frame, RequestedState request) {
    if (!request.asleep) {
      return frame;
    }
    Set<Integer> high = new HashSet<>(frame.highPorts());
    high.removeAll(sleepPorts);
    return new Frame(frame.lit(), frame.characters(), high);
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
