package org.faceplate.api.ccb;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One CCB bus, on which drivers take turns. Any thread may call it. Once the service has gone,
 * claims are refused and the tasks of earlier claims never run again.
 */
@ProviderType
public interface CcbBus {
  /** Service property (String): the bus's name. A display carries that of its bus. */
  String NAME = "faceplate.bus";

  /** Returns what the bus is made of. */
  Wiring wiring();

  /**
   * Takes addresses for one chip.
   *
   * @param owner the device's name, for messages
   * @throws IllegalStateException if one is taken, naming its owner, or if the bus has gone
   */
  CcbChannel claim(String owner, Set<Integer> addresses);

  /** Returns the last transfers, oldest first. 1,024 are kept. */
  List<Transfer> recent(int count);

  /**
   * Starts recording every edge that the host makes and every level of DO that it sees.
   *
   * @throws IllegalStateException if a recording is under way
   */
  Trace startTrace();

  /** A recording, which ends by itself after a million edges. */
  @ProviderType
  interface Trace {
    /**
     * Ends the recording and writes it as a Value Change Dump.
     *
     * @return false if it had ended by itself
     */
    boolean finish(Writer vcd) throws IOException;
  }
}
