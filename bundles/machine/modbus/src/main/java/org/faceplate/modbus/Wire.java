package org.faceplate.modbus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;

/**
 * Carries bytes, for one thread. An interrupt ends its waits. Messages give the cause and the cure.
 */
interface Wire {
  boolean isOpen();

  void open(Duration timeout) throws IOException;

  void write(byte[] frame) throws IOException;

  /**
   * Reads what has arrived, or else waits for the first bytes.
   *
   * @param nanos the longest wait; with none, it still takes what is there
   * @return how many bytes it read, which is 0 only once the time is up
   */
  int read(ByteBuffer into, long nanos) throws IOException;

  /** Says that a request got no answer. A wire that could be broken without knowing it closes. */
  default void suspect() {}

  /** Closes it, if it is open. It can be opened again. */
  void close();
}
