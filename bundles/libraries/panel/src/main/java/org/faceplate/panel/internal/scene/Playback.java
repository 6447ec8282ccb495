package org.faceplate.panel.internal.scene;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far the fields of one screen on one panel have scrolled and blinked. It outlasts their
 * contents, and the renderer moves it on while it holds this object's lock.
 */
public final class Playback {
  /** What has happened to the screen since it was last rendered. */
  record Cue(boolean newTurn, boolean afterKey) {}

  private final Map<String, Scroll> scrolls = new HashMap<>();
  private final Map<String, Blink> blinks = new HashMap<>();
  private boolean rendered;
  private long turn;
  private long presses;

  /** Returns whether a turn has been rendered, and each text has shown its end in it. */
  public synchronized boolean isRead(long inTurn) {
    return rendered && turn == inTurn && scrolls.values().stream().allMatch(Scroll::isRead);
  }

  /** Returns whether a field has shown a subject whole. */
  synchronized boolean hasShown(Reading reading) {
    return scroll(reading.field()).hasShown(reading);
  }

  /** Notes that what was last rendered could not be seen. */
  synchronized void missed() {
    scrolls.values().forEach(Scroll::missed);
  }

  synchronized Cue begin(@Nullable ScreenTicket ticket) {
    long nextTurn = ticket == null ? turn : ticket.turn();
    long nextPresses = ticket == null ? presses : ticket.presses();
    Cue cue = new Cue(rendered && nextTurn != turn, rendered && nextPresses != presses);
    rendered = true;
    turn = nextTurn;
    presses = nextPresses;
    return cue;
  }

  synchronized Scroll scroll(String field) {
    return scrolls.computeIfAbsent(field, unused -> new Scroll());
  }

  synchronized Blink blink(String field) {
    return blinks.computeIfAbsent(field, unused -> new Blink());
  }

  /** Goes on where a predecessor is, unless this one has begun already. */
  void succeed(Playback predecessor) {
    Map<String, Scroll> scrolled;
    Map<String, Blink> blinked;
    synchronized (predecessor) {
      scrolled = Map.copyOf(predecessor.scrolls);
      blinked = Map.copyOf(predecessor.blinks);
    }
    synchronized (this) {
      if (!rendered) {
        scrolls.putAll(scrolled);
        blinks.putAll(blinked);
      }
    }
  }
}
