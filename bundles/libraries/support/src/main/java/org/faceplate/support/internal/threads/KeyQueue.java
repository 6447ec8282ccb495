package org.faceplate.support.internal.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.jspecify.annotations.Nullable;

/**
 * A bounded queue of key events that keeps keystrokes whole: whoever gets a press gets its release.
 */
public final class KeyQueue {
  /** How many events wait at most, apart from the releases that are owed. */
  public static final int CAPACITY = 256;

  private record Stroke(String device, String key) {}

  private final Deque<KeyEvent> events = new ArrayDeque<>();

  /** The keys whose last press was let in. */
  private final Set<Stroke> admitted = new HashSet<>();

  private long dropped;

  /**
   * Offers an event, and returns whether it was queued.
   *
   * @param wantsKey asked only at a press or a chord, so that a keystroke is never split
   * @param wantsType false to follow the keystroke without queueing this event
   */
  public synchronized boolean offer(KeyEvent event, boolean wantsKey, boolean wantsType) {
    Stroke stroke = new Stroke(event.device(), event.key());
    KeyEventType type = event.type();
    if (type == KeyEventType.PRESS) {
      admitted.remove(stroke);
      if (wantsKey && hasRoomFor(event)) {
        admitted.add(stroke);
      }
    }
    boolean wanted =
        wantsType && (type == KeyEventType.CHORD ? wantsKey : admitted.contains(stroke));
    if (wanted
        && (type == KeyEventType.PRESS || type == KeyEventType.RELEASE || hasRoomFor(event))) {
      return events.add(event);
    }
    return false;
  }

  /** Takes the oldest event, if there is one. */
  public synchronized @Nullable KeyEvent poll() {
    return events.poll();
  }

  /** Returns how many events found no room, or gave theirs up. */
  public synchronized long dropped() {
    return dropped;
  }

  private boolean hasRoomFor(KeyEvent event) {
    if (events.size() < CAPACITY) {
      return true;
    }
    dropped++;
    Optional<KeyEvent> repeat =
        events.stream().filter(queued -> queued.type() == KeyEventType.REPEAT).findFirst();
    return event.type() != KeyEventType.REPEAT && repeat.isPresent() && events.remove(repeat.get());
  }
}
