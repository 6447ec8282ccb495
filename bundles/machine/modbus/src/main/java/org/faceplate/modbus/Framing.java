package org.faceplate.modbus;

import java.io.IOException;

/** Sends one request at a time, and never gives it the answer to another. For one thread. */
interface Framing {
  /** Opens the wire if need be, and waits until a request may be sent. It sends nothing. */
  void prepare(UnitOptions unit) throws IOException;

  /**
   * Sends a request once, straight after {@link #prepare}, and returns {@link Request#dataOf} its
   * answer.
   *
   * @throws IOException if no good answer came; the request may have arrived all the same
   */
  byte[] exchange(UnitOptions unit, Request request) throws IOException, ExceptionAnswer;

  void close();
}
