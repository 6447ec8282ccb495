package org.faceplate.panel.internal.scene;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Optional;
import org.faceplate.spi.chip.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * Where one field is in its scrolling. A text whose numbers change keeps its place. Another text,
 * or another turn, starts from the beginning, but not twice in a row before an end has been shown.
 */
final class Scroll {
  /** After this long without scrolling, another text is no longer an interruption. */
  private static final long FORGET_NANOS = SECONDS.toNanos(10);

  private @Nullable String wording;
  private boolean moving;
  private int step;
  private long stepAt;
  private long shownAt;
  private int longest;
  private boolean endSeenInPass;
  private boolean endSeenSinceStart;
  private boolean endSeenInTurn;
  private boolean cutShort;
  private Optional<Reading> reading = Optional.empty();
  private boolean rewind;
  private boolean beginningSeen;
  private boolean wholeSeen;

  /** Notes what the field must let the operator read, before it is rendered. */
  void follow(Optional<Reading> next, Playback.Cue cue) {
    if (!next.equals(reading)) {
      // A subject that changes by itself keeps its place, or its end might never be shown.
      rewind = next.isPresent() && (cue.afterKey() || reading.isEmpty());
      reading = next;
      wholeSeen = false;
      beginningSeen = false;
    }
  }

  /** Returns whether a subject stands still, or has been shown from its beginning to its end. */
  boolean hasShown(Reading wanted) {
    return reading.equals(Optional.of(wanted)) && (!moving || wholeSeen);
  }

  /** Notes that the last row could not be seen. */
  void missed() {
    wholeSeen = false;
    beginningSeen = false;
  }

  /** Returns whether the field stands still, or has shown an end in this turn. */
  boolean isRead() {
    return !moving || endSeenInTurn;
  }

  /** Notes that the field holds nothing that scrolls. */
  void stop(Playback.Cue cue, long now) {
    shownAt = moving ? now : shownAt;
    moving = false;
    rewind = false;
    endSeenInTurn &= !cue.newTurn();
  }

  /** Returns the row to show now, given whether blinking lets it be seen. */
  List<Glyph> row(
      ScrollRows text, Playback.Cue cue, long since, long now, long stepNanos, boolean lit) {
    boolean other = !text.wording().equals(wording);
    if (rewind) {
      rewind = false;
      cutShort = false;
      start(now);
    } else if (other || cue.newTurn() || !moving) {
      boolean asked =
          wording == null || (other && (cue.afterKey() || now - shownAt > FORGET_NANOS));
      if (asked || endSeenSinceStart || !cutShort) {
        cutShort = !asked && !endSeenSinceStart;
        start(wording == null ? Math.min(since, now) : now);
      } else if (!moving || now - shownAt > stepNanos) {
        stepAt += now - shownAt;
      }
    }
    wording = text.wording();
    moving = true;
    shownAt = now;
    endSeenInTurn &= !cue.newTurn();
    advance(text, now, stepNanos);
    int index = step % text.rows().size();
    beginningSeen |= index == 0;
    wholeSeen |= beginningSeen && index >= text.last() && lit;
    if (index == text.end() && lit) {
      endSeenInPass = true;
      endSeenSinceStart = true;
      endSeenInTurn = true;
    }
    return text.rows().get(index);
  }

  long untilNextStep(long now, long stepNanos) {
    return stepAt + stepNanos - now;
  }

  private void start(long at) {
    step = 0;
    stepAt = at;
    longest = 0;
    endSeenInPass = false;
    endSeenSinceStart = false;
  }

  /**
   * A pass lasts as long as its longest text needs, and never goes by an end that was not shown.
   */
  private void advance(ScrollRows text, long now, long stepNanos) {
    int size = text.rows().size();
    long due = Math.max(0, now - stepAt) / stepNanos;
    stepAt += due * stepNanos;
    longest = Math.max(longest, size);
    due = due > longest ? longest + due % size : due;
    // After a sleep or a stall it is where it would have been.
    boolean late = due > 2;
    for (; due > 0 && (late || endSeenInPass || step % size != text.end()); due--) {
      if (++step >= longest) {
        step = late || endSeenInPass ? 0 : text.end();
        longest = size;
        endSeenInPass = false;
      }
    }
  }
}
