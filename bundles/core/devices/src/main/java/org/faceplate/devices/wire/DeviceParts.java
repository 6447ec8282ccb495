package org.faceplate.devices.wire;

import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.support.internal.time.Time;

/**
 * What a device keeps while its connections and its painters come and go.
 *
 * @param onStatus is told, in any thread, that the status may have changed
 */
public record DeviceParts(
    PendingPicture picture, DeviceKeypad keypad, Counters counters, Time time, Runnable onStatus) {}
