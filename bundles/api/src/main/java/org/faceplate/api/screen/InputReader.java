package org.faceplate.api.screen;

import java.util.Optional;
import java.util.Set;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.jspecify.annotations.Nullable;

/** Turns one dialog's key events into its inputs, from four keys or from a knob. */
final class InputReader {
  /** A press of a knob, which is ENTER if it ends as a click and BACK if it lasts. */
  private record Push(String device, Object visit, Optional<Object> seen) {}

  private final MenuKeys keys;
  private volatile @Nullable Push push;

  InputReader(MenuKeys keys) {
    this.keys = keys;
  }

  Optional<DialogInput> read(KeyEvent event, Object visit, @Nullable Sight sight) {
    Optional<PictureContext> panel = Optional.ofNullable(sight).map(known -> known.context);
    Optional<Object> seen = Optional.ofNullable(sight).flatMap(known -> known.during(visit));
    if (!event.key().equalsIgnoreCase(keys.enter()) || !isKnob(panel)) {
      return kind(event).map(kind -> new DialogInput(kind, event, panel, seen));
    }
    Push began = push;
    if (event.type() == KeyEventType.PRESS) {
      push = new Push(event.device(), visit, seen);
    } else if (began != null
        && began.visit.equals(visit)
        && began.device.equals(event.device())
        && (event.type() == KeyEventType.CLICK || event.type() == KeyEventType.LONG_PRESS)) {
      push = null;
      DialogInput.Kind kind =
          event.type() == KeyEventType.CLICK ? DialogInput.Kind.ENTER : DialogInput.Kind.BACK;
      return Optional.of(new DialogInput(kind, event, panel, began.seen));
    }
    return Optional.empty();
  }

  private boolean isKnob(Optional<PictureContext> panel) {
    return keys.back().equalsIgnoreCase(keys.enter())
        || panel
            .map(context -> context.face().keys())
            .filter(names -> has(names, keys.enter()) && !has(names, keys.back()))
            .isPresent();
  }

  private Optional<DialogInput.Kind> kind(KeyEvent event) {
    if (event.isPressOrRepeat() && event.key().equalsIgnoreCase(keys.up())) {
      return Optional.of(DialogInput.Kind.UP);
    } else if (event.isPressOrRepeat() && event.key().equalsIgnoreCase(keys.down())) {
      return Optional.of(DialogInput.Kind.DOWN);
    } else if (event.is(keys.enter(), KeyEventType.PRESS)) {
      return Optional.of(DialogInput.Kind.ENTER);
    } else if (event.is(keys.back(), KeyEventType.PRESS)) {
      return Optional.of(DialogInput.Kind.BACK);
    }
    return Optional.of(DialogInput.Kind.OTHER).filter(unused -> event.type() == KeyEventType.PRESS);
  }

  private static boolean has(Set<String> names, String key) {
    return names.stream().anyMatch(key::equalsIgnoreCase);
  }
}
