package org.faceplate.api.runtime;

import java.util.Optional;
import org.faceplate.api.ccb.Transfer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A read-only view of the gateway. Any thread may call it, and it never waits for a bus. Once the
 * service has gone, its answers are empty.
 */
@ProviderType
public interface FaceplateRuntime {
  /** Returns the state of everything now. */
  Snapshot snapshot();

  /**
   * Returns a device's glass: from the chip's model if it is simulated, and otherwise what was last
   * sent. Empty if neither is known.
   */
  Optional<Glass> glass(String device);

  /** Names the bits of a transfer, as in {@code D29 D31 SC}; empty if no driver knows it. */
  String explain(String bus, Transfer transfer);
}
