package org.faceplate.modbus;

import java.util.Optional;
import java.util.function.LongSupplier;

/** A serial port or a TCP server, as configured. */
interface Endpoint {
  /** Returns the port or the server, for messages and the thread's name. */
  String place();

  String describe();

  /** Returns whether both lead to the same units, so that their sources must take turns. */
  boolean isSameLine(Endpoint other);

  /** Returns why two sources cannot share their line, with the cure. */
  Optional<String> conflictWith(Endpoint sameLine);

  boolean reachesOtherMachines();

  /** Returns how long one byte takes, or 0 if that is not known. */
  long characterNanos();

  /** Returns a way to exchange frames. Nothing is opened yet. */
  Framing framing(LongSupplier clock);
}
