package org.faceplate.api.display;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/** The LC75817's switch for each digit, which hides its character and its accessory segments. */
@ProviderType
public interface DigitBlanking extends Capability {
  /** Hides exactly these digits, counted from 0 at the left. */
  Promise<Void> hide(Set<Integer> digits);
}
