package org.faceplate.devices;

import org.faceplate.api.keys.Keypad;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Tells the devices of every keypad in the registry. */
final class KeypadTracker extends ServiceTracker<Keypad, Keypad> {
  private final JoinedKeypads keypads;

  KeypadTracker(BundleContext context, JoinedKeypads keypads) {
    super(context, Keypad.class, null);
    this.keypads = keypads;
  }

  @Override
  public @Nullable Keypad addingService(ServiceReference<Keypad> reference) {
    Keypad keypad = super.addingService(reference);
    if (keypad != null) {
      keypads.add(keypad);
    }
    return keypad;
  }

  @Override
  public void removedService(ServiceReference<Keypad> reference, Keypad keypad) {
    keypads.remove(keypad);
    super.removedService(reference, keypad);
  }
}
