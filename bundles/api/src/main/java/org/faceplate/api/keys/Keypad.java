package org.faceplate.api.keys;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The raw state of a key matrix, which a driver registers for the key-event admin. Apps use {@link
 * KeyListener} instead. Any thread may call it. Once the service has gone it reports nothing more.
 */
@ConsumerType
public interface Keypad {
  /**
   * One place in the matrix.
   *
   * @param name from the panel table, or else {@code KD1} to {@code KD30}
   * @param row 1 for KS1
   * @param column 1 for KI1
   */
  record Key(String name, int row, int column) {}

  /**
   * The state of the whole matrix.
   *
   * @param down the keys that the chip reports, ghosts included
   * @param muted those of them that must not be announced: they were down at start-up, or woke the
   *     panel
   * @param interrupted true if the keys can no longer be seen, so that nothing is known of them
   */
  record Scan(Set<Key> down, Set<Key> muted, boolean interrupted) {
    /** Takes unmodifiable copies. */
    public Scan {
      down = Set.copyOf(down);
      muted = Set.copyOf(muted);
    }
  }

  /** Returns the device's name. */
  String device();

  /** Returns every place that is scanned. */
  List<Key> keys();

  /** Returns whether each key has a diode, so that no ghost can appear. */
  boolean hasDiodes();

  /**
   * Returns true if it reports changes alone, and each release at once. The admin then times
   * repeats and long presses by itself.
   */
  default boolean reportsOnlyChanges() {
    return false;
  }

  /**
   * Starts reporting to an observer: the present state at once, then each change, and each scan
   * that finds a key still down. The observer runs on the bus's thread and must return at once.
   */
  void observe(Consumer<Scan> observer);

  /** Stops reporting to an observer. */
  void forget(Consumer<Scan> observer);
}
