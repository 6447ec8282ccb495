package org.faceplate.devices.wire;

import java.util.function.BooleanSupplier;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * What a device keeps while its connections and its painters come and go.
 *
 * @param mayHaveApps tells whether a first picture is worth waiting for
 * @param onStatus is told, in any thread, that the status may have changed
 */
public record DeviceParts(
    PendingPicture picture,
    DeviceKeypad keypad,
    Counters counters,
    Time time,
    BooleanSupplier mayHaveApps,
    Runnable onStatus) {
  /** Returns the wire for a task, whose transfers are in no record while a PIN is typed. */
  CcbWire ready(BusFit fit, CcbWire wire, @Nullable Transmission next) {
    if (picture.glass().isConcealed(time.nanos()) || (next != null && next.picture().isSecret())) {
      wire.conceal();
    }
    return StepPlayer.adapt(fit, wire);
  }
}
