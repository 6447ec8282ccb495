package org.faceplate.api.display;

import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/** The contrast circuit of the LC75806 and the LC75817. */
@ProviderType
public interface Contrast extends Capability {
  /** Selects the step nearest to {@code percent}: 0 is the faintest and 100 the strongest. */
  Promise<Void> set(int percent);
}
