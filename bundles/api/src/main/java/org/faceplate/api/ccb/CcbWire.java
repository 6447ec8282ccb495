package org.faceplate.api.ccb;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The bus during one task. Bytes are in the order sent, bit 0 of each first. Using an address that
 * was not claimed, or the wire after its task, throws {@link IllegalStateException}.
 */
@ProviderType
public interface CcbWire {
  /** Sends the address with CE low and the payload with CE high. */
  void write(int address, byte[] payload) throws IOException;

  /** Sends the address, then clocks this many bytes in from DO, slowly enough for its pull-up. */
  byte[] read(int address, int length) throws IOException;

  /** Returns whether a chip holds DO low, once DO has had time to settle after a transfer. */
  boolean isDataOutLow() throws IOException;

  /** Drives INH or RES, and does nothing if the wiring lacks the line. */
  void setControl(Wiring.Control line, boolean high) throws IOException;

  /** Keeps the next transfer from starting until this long after the last one ended. */
  void rest(long nanos);

  /** Keeps the rest of this task's transfers out of {@link CcbBus#recent} and of every trace. */
  void conceal();
}
