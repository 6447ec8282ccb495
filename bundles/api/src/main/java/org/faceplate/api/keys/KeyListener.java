package org.faceplate.api.keys;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Receives key events. Register it as a service, with a {@link KeyFilter} to narrow what it gets.
 *
 * <p>Each listener has its own bounded queue and is called in order, one event at a time, on a
 * thread that is not the bus's. One that blocks or throws harms no other. When its queue is full,
 * repeats are dropped first and then whole keystrokes; a press that was delivered always gets its
 * release. A listener gets nothing of a keystroke that began before it was registered.
 */
@ConsumerType
@FunctionalInterface
public interface KeyListener {
  /** Handles one event. */
  void onKey(KeyEvent event);
}
