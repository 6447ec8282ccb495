package org.faceplate.plugins;

import java.io.IOException;
import java.util.Optional;
import org.faceplate.spi.status.Problem;

/** A bus's lines or a keypad as configured: something that a plug-in can open. */
interface Resource {
  /** A resource that is open. */
  interface Open {
    /** Offers it to others. */
    void publish();

    /** Asks the plug-in what is wrong with it while it works all the same. */
    Optional<Problem> problem();

    /** Takes it away from others. */
    void withdraw(boolean forGood);

    /** Has the plug-in give it back. */
    void close() throws Exception;
  }

  /** Returns a line for the status. It calls no plug-in. */
  String description();

  /** Returns whether it is simulated. It calls no plug-in. */
  boolean isSimulated();

  /** Has the plug-in open it; {@code onBroken} is for when only reopening can help. */
  Open open(Runnable onBroken) throws IOException;
}
