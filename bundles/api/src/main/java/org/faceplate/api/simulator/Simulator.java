package org.faceplate.api.simulator;

import java.util.List;
import org.faceplate.api.runtime.Glass;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Works the simulated hardware. Any thread may call it. A device stays known while its driver is
 * being replaced.
 *
 * <p>Every method throws {@link IllegalArgumentException} for a device or a bus that is not
 * simulated, which is all of them once the service has gone.
 */
@ProviderType
public interface Simulator {
  /** Returns what a device's chip shows, read from the model's own latches. */
  Glass glass(String device);

  /** Closes a key's contact. The key is named as in the panel table, or as {@code KD7}. */
  void hold(String device, String key);

  /** Opens a key's contact. */
  void release(String device, String key);

  /** Injects a fault into a bus. */
  void inject(String bus, Fault fault);

  /** Returns the last 100 framing and timing violations that a bus's chips saw, oldest first. */
  List<String> violations(String bus);
}
