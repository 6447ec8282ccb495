package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Optional;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.Power;
import org.faceplate.panel.internal.ScreenHold;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;

/** Puts a stage's chosen screen and its outputs on the display, and sends nothing twice. */
final class Painter {
  /** How often a panel that shows an alarm is woken, so that its idle time never runs out. */
  private static final long KEEP_AWAKE_NANOS = MILLISECONDS.toNanos(400);

  private record Drawn(PictureEdits sketch, boolean stale) {}

  private final ScreenOutputs outputs;
  private @Nullable Drawn drawn;
  private @Nullable Promise<Void> onWire;

  /**
   * Whether the glass holds a screen. If not, it is left alone for an app that owns the Display.
   */
  private boolean occupied;

  Painter(ScreenOutputs outputs) {
    this.outputs = outputs;
  }

  /** Forgets what was sent, since the display is another one. */
  void startAfresh() {
    drawn = null;
    onWire = null;
    outputs.sendAgain();
  }

  /** Returns the promise of the last drawing. */
  Optional<Promise<Void>> onWire() {
    return Optional.ofNullable(onWire);
  }

  /** Tells the device what to show if no other manager comes. */
  void handOver(Display glass) {
    if (drawn != null) {
      PictureEdits dashes = drawn.sketch.dashes();
      glass.capability(ScreenHold.class).ifPresent(hold -> hold.leave(dashes));
    }
  }

  void showNothing(Display glass) {
    if (glass.capability(ScreenHold.class).map(ScreenHold::takeOver).orElse(false) || occupied) {
      onWire = glass.update(Picture::clear);
    }
    occupied = false;
    drawn = null;
    sendOutputs(glass);
  }

  /** Returns the time until it has to be called again. */
  long show(RegisteredScreen entry, PictureEdits sketch, Display glass, long now) {
    long untilStale = entry.untilStale(now);
    Drawn next = new Drawn(sketch, untilStale <= 0);
    if (!next.equals(drawn) && (next.stale || entry.isVouchedFor())) {
      drawn = next;
      occupied = true;
      send(next.stale ? sketch.dashes() : sketch, glass);
    }
    // Outputs alone must not be a new display's first picture while a screen is still to come.
    if (drawn != null) {
      sendOutputs(glass);
    }
    long until = untilStale > 0 ? untilStale : Long.MAX_VALUE;
    if (entry.options.isAlarm()) {
      glass.capability(Power.class).ifPresent(Power::wake);
      until = Math.min(until, KEEP_AWAKE_NANOS);
    }
    return until;
  }

  private void send(PictureEdits sketch, Display glass) {
    try {
      onWire =
          glass.update(
              picture -> {
                sketch.drawOn(picture);
                outputs.drawChanges(picture);
              });
    } catch (IllegalArgumentException tableChanged) {
      // The display's properties are about to change too, and then every screen draws again.
      onWire = null;
    }
  }

  private void sendOutputs(Display glass) {
    if (outputs.hasChanges()) {
      glass.update(outputs::drawChanges);
    }
  }
}
