package org.faceplate.api.screen;

import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.keys.KeyEvent;

/** What the operator did to a {@link Dialog}, and what the glass showed at that moment. */
public final class DialogInput {
  /** What it means, whether it came from a key or from a knob. */
  public enum Kind {
    /** A press or a repeat of the up key. */
    UP,
    /** A press or a repeat of the down key. */
    DOWN,
    /** Chooses or confirms. */
    ENTER,
    /** Leaves or cancels. */
    BACK,
    /** A press of any other key, such as a digit. */
    OTHER
  }

  private final Kind kind;
  private final KeyEvent event;
  private final Optional<PictureContext> panel;
  private final Optional<Object> seen;

  DialogInput(Kind kind, KeyEvent event, Optional<PictureContext> panel, Optional<Object> seen) {
    this.kind = kind;
    this.event = event;
    this.panel = panel;
    this.seen = seen;
  }

  /** Returns what it means. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether it means this. */
  public boolean is(Kind meaning) {
    return kind == meaning;
  }

  /** Returns the key event, which names the device. */
  public KeyEvent event() {
    return event;
  }

  /** Returns the panel on which it happened; empty if the dialog was never drawn. */
  public Optional<PictureContext> panel() {
    return panel;
  }

  /** Returns 1 for UP, -1 for DOWN, and otherwise 0. */
  public int direction() {
    return is(Kind.UP) ? 1 : is(Kind.DOWN) ? -1 : 0;
  }

  /** Returns the direction, times 5 once the key was held for 2 seconds and times 25 after 4. */
  public int steps() {
    long seconds = event.held().toSeconds();
    return direction() * (seconds >= 4 ? 25 : seconds >= 2 ? 5 : 1);
  }

  /** Returns the digit of a key that is called {@code 0} to {@code 9}. */
  public OptionalInt digit() {
    return is(Kind.OTHER) && event.key().matches("[0-9]")
        ? OptionalInt.of(Integer.parseInt(event.key()))
        : OptionalInt.empty();
  }

  /**
   * Returns whether the glass showed this state, as {@link Dialog#onDraw} returned it, when the key
   * went down. Ask it before you confirm anything.
   */
  public boolean saw(Object state) {
    return seen.filter(state::equals).isPresent();
  }

  /** Returns whether the glass showed the dialog at all, in any state. */
  boolean sawDialog() {
    return seen.isPresent();
  }
}
