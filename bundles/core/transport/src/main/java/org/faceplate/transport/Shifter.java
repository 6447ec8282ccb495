package org.faceplate.transport;

import java.io.IOException;

/** Moves bytes over CL, DI and DO, bit 0 first, and leaves CL at rest. */
interface Shifter {
  void send(byte[] bytes) throws IOException;

  byte[] receive(int length) throws IOException;

  /** Drives CL and DI to rest, whatever they are thought to be. */
  default void reset() throws IOException {}

  /** Forgets the levels of CL and DI, which another bus may have moved. */
  default void distrust() {}

  /** Lets go of a DI that DO shares. */
  default void release() throws IOException {}
}
