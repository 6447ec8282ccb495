package org.faceplate.spi.keypad;

import java.io.IOException;
import java.util.List;
import org.faceplate.api.keys.Keypad;
import org.osgi.annotation.versioning.ConsumerType;

/** A keypad as configured. An edit that gives an equal plan leaves it open, so use a record. */
@ConsumerType
public interface KeypadPlan {
  /** Returns its keys, named in upper case, each with a row and a column of its own. */
  List<Keypad.Key> keys();

  /**
   * Returns false for a matrix without diodes, in which three keys can make a ghost of a fourth.
   */
  default boolean hasDiodes() {
    return true;
  }

  /** Returns true if it reports no scans while a key is held. Faceplate then times the repeats. */
  default boolean reportsOnlyChanges() {
    return false;
  }

  /** Returns a line for the status and for {@code check}. */
  String describe();

  /**
   * Opens the keypad, which then reports to a sink until it is closed.
   *
   * @return what gives every line and thread back
   * @throws IOException with the cause and the cure, having freed whatever it took
   */
  AutoCloseable open(KeySink sink) throws IOException;
}
