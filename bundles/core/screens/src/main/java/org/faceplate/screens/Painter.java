package org.faceplate.screens;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.Power;
import org.faceplate.panel.internal.ScreenHold;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.panel.internal.scene.Playback;
import org.faceplate.panel.internal.scene.ScreenGlass;
import org.faceplate.panel.internal.scene.ScreenTicket;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;

/**
 * Puts a panel's chosen screen and its outputs on the display, sends nothing twice, and knows which
 * drawing was on the glass when.
 */
final class Painter {
  /** How often a panel that shows an alarm is woken, so that its idle time never runs out. */
  private static final long KEEP_AWAKE_NANOS = MILLISECONDS.toNanos(400);

  /**
   * A drawing that was sent.
   *
   * @param activation which of the screen's activations it was sent in
   * @param stale whether dashes were sent in its place
   */
  record Sent(
      RegisteredScreen screen,
      Answer answer,
      Answer.Drawing drawing,
      long activation,
      boolean stale) {}

  private final ScreenOutputs outputs;
  private final Map<RegisteredScreen, Playback> playbacks = new HashMap<>();

  /** An entry lasts for as long as the device remembers its ticket. */
  private final Map<ScreenTicket, Sent> byTicket = new WeakHashMap<>();

  private @Nullable Sent last;
  private @Nullable ScreenTicket ticket;
  private @Nullable Promise<Void> onWire;
  private long turn;
  private long serial;

  /**
   * Whether the glass holds a screen. If not, it is left alone for an app that owns the Display.
   */
  private boolean occupied;

  Painter(ScreenOutputs outputs) {
    this.outputs = outputs;
  }

  /** Forgets what was sent, since the display is another one. */
  void startAfresh() {
    ticket = null;
    onWire = null;
    outputs.sendAgain();
  }

  void forget(RegisteredScreen screen) {
    playbacks.remove(screen);
    byTicket.values().removeIf(sent -> sent.screen.equals(screen));
  }

  /** Returns the promise of the last drawing. */
  Optional<Promise<Void>> onWire() {
    return Optional.ofNullable(onWire);
  }

  /** Returns the drawing behind a ticket, unless its screen has gone or it is another manager's. */
  Optional<Sent> sent(ScreenTicket some) {
    return Optional.ofNullable(byTicket.get(some));
  }

  /** Returns whether the last drawing has shown each of its texts to the end in this turn. */
  boolean isRead() {
    return ticket == null || ticket.playback().isRead(turn);
  }

  /** Sends the drawing again at the next chance, if something else has taken its place. */
  void reclaim(ScreenGlass glass) {
    if (!glass.held().equals(Optional.ofNullable(ticket))) {
      ticket = null;
    }
  }

  /** Tells the device what to show if no other manager comes. A PIN entry goes at once. */
  void handOver(Display display) {
    if (last != null) {
      PictureEdits dashes = last.drawing.edits().dashes();
      if (last.drawing.context().isSecret()) {
        display.update(dashes::drawOn);
      }
      display.capability(ScreenHold.class).ifPresent(hold -> hold.leave(dashes));
    }
  }

  void showNothing(Display display) {
    if (display.capability(ScreenHold.class).map(ScreenHold::takeOver).orElse(false) || occupied) {
      onWire = display.update(Picture::clear);
    }
    occupied = false;
    last = null;
    ticket = null;
    sendOutputs(display);
  }

  /** Returns the time until it has to be called again. */
  long show(
      RegisteredScreen entry,
      Answer.Drawing drawing,
      Display display,
      ScreenGlass glass,
      long now) {
    long untilStale = entry.untilStale(now);
    boolean stale = untilStale <= 0 || !entry.isVouchedFor();
    if (entry.options.isAlarm()) {
      reclaim(glass);
    }
    // A screen that has had no update yet leaves its predecessor's picture, but no other screen's.
    boolean early =
        stale
            && untilStale > 0
            && glass.held().map(held -> held.screen().equals(entry.options.id())).orElse(true);
    Sent next = new Sent(entry, requireNonNull(entry.answer), drawing, entry.activations, stale);
    if (!early && (ticket == null || !next.equals(last))) {
      send(next, display);
    }
    // Outputs alone must not be a new display's first picture while a screen is still to come.
    if (ticket != null) {
      sendOutputs(display);
    }
    long until = untilStale > 0 ? untilStale : Long.MAX_VALUE;
    if (entry.options.isAlarm()) {
      display.capability(Power.class).ifPresent(Power::wake);
      until = Math.min(until, KEEP_AWAKE_NANOS);
    }
    return until;
  }

  private void send(Sent next, Display display) {
    if (last == null || !last.screen.equals(next.screen) || last.activation != next.activation) {
      turn++;
    }
    ScreenTicket fresh =
        new ScreenTicket(
            next.screen.options.id(),
            playbacks.computeIfAbsent(next.screen, unused -> new Playback()),
            turn,
            next.answer.presses(),
            ++serial,
            next.screen.options.isAlarm(),
            next.drawing.context().isSecret(),
            next.drawing.context().reading());
    PictureEdits edits = next.stale ? next.drawing.edits().dashes() : next.drawing.edits();
    last = next;
    ticket = fresh;
    occupied = true;
    byTicket.put(fresh, next);
    try {
      onWire =
          display.update(
              picture -> {
                edits.drawOn(picture, fresh);
                outputs.drawChanges(picture);
              });
    } catch (IllegalArgumentException tableChanged) {
      // The display's properties are about to change too, and then every screen draws again.
      onWire = null;
    }
  }

  private void sendOutputs(Display display) {
    if (outputs.hasChanges()) {
      display.update(outputs::drawChanges);
    }
  }
}
