package org.faceplate.screens;

import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;

/**
 * Gives a press to the screen that it was meant for, and the rest of that keystroke to the same
 * screen.
 */
final class Keystrokes {
  private static final Set<KeyEventType> WHILE_DOWN =
      EnumSet.of(KeyEventType.PRESS, KeyEventType.REPEAT, KeyEventType.LONG_PRESS);

  private record Stroke(RegisteredScreen owner, KeyEvent last) {}

  private final Map<String, Stroke> strokes = new HashMap<>();

  static boolean begins(KeyEvent event) {
    return event.type() == KeyEventType.PRESS || event.type() == KeyEventType.CHORD;
  }

  /** Delivers an event, given the screen that takes keys now, and returns the one that got it. */
  Optional<RegisteredScreen> deliver(KeyEvent event, Optional<KeyTarget> target, long now) {
    RegisteredScreen seen = target.map(KeyTarget::screen).orElse(null);
    if (begins(event)) {
      strokes.remove(event.key());
    }
    Stroke stroke = strokes.get(event.key());
    RegisteredScreen owner =
        begins(event) ? seen : Optional.ofNullable(stroke).map(Stroke::owner).orElse(null);
    if (owner == null || (!owner.equals(seen) && event.type() != KeyEventType.RELEASE)) {
      return Optional.empty();
    }
    strokes.put(event.key(), new Stroke(owner, event));
    ScreenCaller.Sight sight = target.map(KeyTarget::sight).orElse(ScreenCaller.Sight.NONE);
    owner.tell(caller -> owner.presses += caller.key(event, sight) && begins(event) ? 1 : 0, now);
    return Optional.of(owner);
  }

  void forget(RegisteredScreen screen) {
    strokes.values().removeIf(stroke -> stroke.owner.equals(screen));
  }

  /** Gives a cancelled release to each screen that has had a press and no release. */
  void cancel(Instant wall, long now) {
    for (Stroke stroke : strokes.values()) {
      KeyEvent last = stroke.last;
      if (WHILE_DOWN.contains(last.type())) {
        KeyEvent release =
            new KeyEvent(
                last.device(),
                last.key(),
                KeyEventType.RELEASE,
                wall,
                last.sequence(),
                last.held(),
                true);
        stroke.owner.tell(caller -> caller.key(release, ScreenCaller.Sight.NONE), now);
      }
    }
    strokes.clear();
  }
}
