package org.faceplate.spi.keypad;

import java.util.Set;
import org.faceplate.api.keys.Keypad;
import org.osgi.annotation.versioning.ProviderType;

/** Where an open keypad reports. Any thread may call it. After the close, calls do nothing. */
@ProviderType
public interface KeySink {
  /**
   * Reports the keys that are down. Call it once on opening, at each change, and about every 20 ms
   * while a key is down, since a repeat or a long press needs a scan that finds the key still down
   * (but see {@link KeypadPlan#reportsOnlyChanges}). A key that no scan has found for a second
   * counts as {@link #broken}. Keys that the first call reports are ignored until they are let go.
   */
  void scanned(Set<Keypad.Key> down);

  /** Says that the keys cannot be seen any more. They are released, and the keypad is reopened. */
  void broken();
}
