package org.faceplate.panel.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * Where one field is in its blinking. A change is lit at once, but only if the field has blinked
 * since the last one or a key came, so that a value that keeps changing still blinks.
 */
final class Blink {
  private @Nullable Content content;
  private PictureEdits.@Nullable Span span;
  private long began;

  void stop() {
    span = null;
  }

  /** Returns for how long it has been blinking. It is lit in the first period of every two. */
  long age(
      PictureContent.Shown shown, PictureEdits.Span next, Playback.Cue cue, long now, long period) {
    boolean changed = !shown.content().equals(content) || !next.equals(span);
    boolean hasBlinked = now - began >= 2 * period;
    if (span == null || cue.afterKey() || ((changed || cue.newTurn()) && hasBlinked)) {
      began = content == null ? Math.min(shown.since(), now) : now;
    }
    content = shown.content();
    span = next;
    return now - began;
  }
}
