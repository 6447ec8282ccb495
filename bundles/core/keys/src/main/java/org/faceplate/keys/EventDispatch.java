package org.faceplate.keys;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.support.internal.threads.SecretKeyListener;
import org.faceplate.support.internal.time.Time;

/**
 * Numbers the events, keeps the last ones and hands them to the listeners. A keystroke that begins
 * while a PIN is typed goes to the screen manager alone. It is used only under the admin's lock.
 */
final class EventDispatch {
  private static final int EVENTS_KEPT = 1024;

  private record Stroke(String device, String key) {}

  private final Time time;
  private final Collection<Subscriber> subscribers;
  private final Deque<KeyEvent> recent = new ArrayDeque<>();
  private final Set<Stroke> secret = new HashSet<>();
  private final Map<String, Long> secretUntil = new HashMap<>();
  private long sequence;

  /** Takes a live view of the listeners. */
  EventDispatch(Time time, Collection<Subscriber> subscribers) {
    this.time = time;
    this.subscribers = subscribers;
  }

  void emit(String device, String key, KeyEventType type, long heldNanos, boolean cancelled) {
    if (type == KeyEventType.PRESS || type == KeyEventType.CHORD) {
      if (isTakingSecret(device)) {
        secret.add(new Stroke(device, key));
      } else {
        secret.remove(new Stroke(device, key));
      }
    }
    boolean hidden = isSecret(device, key);
    // A secret event takes no number, so that nobody takes the gap for lost events.
    sequence += hidden ? 0 : 1;
    KeyEvent event =
        new KeyEvent(
            device, key, type, time.wall(), sequence, Duration.ofNanos(heldNanos), cancelled);
    if (!hidden) {
      if (recent.size() == EVENTS_KEPT) {
        recent.removeFirst();
      }
      recent.addLast(event);
    }
    for (Subscriber subscriber : subscribers) {
      if (!hidden || subscriber.keepsSecrets()) {
        subscriber.offer(event);
      }
    }
  }

  /** Closes a listener. Where it was taking a PIN, the keys stay hidden for a moment. */
  void retire(Subscriber gone, Stream<String> devices) {
    long until = time.nanos() + SecretKeyListener.LINGER_NANOS;
    devices.filter(gone::isTakingSecret).forEach(device -> secretUntil.put(device, until));
    gone.close();
  }

  /** Returns whether a key's last press was a part of a PIN. */
  boolean isSecret(String device, String key) {
    return secret.contains(new Stroke(device, key));
  }

  List<KeyEvent> recent() {
    return List.copyOf(recent);
  }

  long count() {
    return sequence;
  }

  private boolean isTakingSecret(String device) {
    long now = time.nanos();
    return secretUntil.getOrDefault(device, now) - now > 0
        || subscribers.stream().anyMatch(subscriber -> subscriber.isTakingSecret(device));
  }
}
