package org.faceplate.api.display;

import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * Ways to darken the glass that keep the picture and the outputs. Every supported chip has them.
 */
@ProviderType
public interface Power extends Capability {
  /** Stops the chip's oscillator. Updates are kept for the wake, and a key wakes it. */
  Promise<Void> sleep();

  /** Ends sleep, and starts the idle time afresh. */
  Promise<Void> wake();

  /** Switches all segments off, or on again, while the chip runs and keys work as usual. */
  Promise<Void> blank(boolean blank);
}
