package org.faceplate.screens;

import java.util.Optional;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.panel.internal.scene.ScreenGlass;
import org.faceplate.panel.internal.scene.ScreenTicket;
import org.faceplate.panel.internal.scene.Visibility;

/**
 * The screen that a key was meant for: the one whose drawing had the glass when the key went down.
 *
 * @param sent the drawing; empty if it is the one that the screen's predecessor left
 * @param legible whether the glass showed it, and had shown the whole of what it wants read
 */
record KeyTarget(RegisteredScreen screen, Optional<Painter.Sent> sent, boolean legible) {
  /** Returns the screen that takes a key, if any does. */
  static Optional<KeyTarget> of(
      KeyEvent event,
      long pressedAt,
      ScreenGlass glass,
      Painter painter,
      Optional<RegisteredScreen> chosen) {
    ScreenGlass.Sighting sighting = glass.at(pressedAt);
    boolean lit = sighting.visibility() == Visibility.LEGIBLE;
    // Keys work on a dark glass, since an app may light it with one. An alarm takes none there.
    if (sighting.ticket().isEmpty() || !(lit || sighting.visibility() == Visibility.DARK)) {
      return Optional.empty();
    }
    ScreenTicket ticket = sighting.ticket().get();
    Optional<Painter.Sent> sent = painter.sent(ticket);
    return sent.map(Painter.Sent::screen)
        .or(() -> chosen.filter(heir -> heir.options.id().equals(ticket.screen())))
        .filter(RegisteredScreen::isWanted)
        .filter(screen -> !screen.options.isAlarm() || (lit && sent.isPresent()))
        .filter(
            screen ->
                !Keystrokes.begins(event) || pressedAt - sighting.since() >= screen.options.guard())
        .map(screen -> new KeyTarget(screen, sent, lit && sighting.whole()));
  }

  ScreenCaller.Sight sight() {
    return sent.map(
            own ->
                new ScreenCaller.Sight(
                    own.drawing().context().keyActions(),
                    legible && !own.stale() && own.drawing().fault().isEmpty()))
        .orElse(ScreenCaller.Sight.NONE);
  }

  /**
   * Returns whether the glass showed the screen as it is now: with no raise and no key since that
   * could have put another alarm in its place. An app that hangs on a key must not keep its alarm.
   */
  boolean isCurrent(long now) {
    return sent.filter(
            own ->
                !own.stale()
                    && own.activation() == screen.activations
                    && own.answer().asked().shows() == screen.calls.shows()
                    && (own.answer().presses() == screen.presses || screen.isHung(now)))
        .isPresent();
  }

  boolean couldDraw() {
    return sent.filter(own -> own.drawing().fault().isEmpty()).isPresent();
  }
}
