package org.faceplate.devices.wire;

import java.util.List;
import org.faceplate.devices.picture.Composer;
import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.spi.chip.ChipPort;

/**
 * A picture as the steps that a driver has taken down for it. It holds nothing of the driver's.
 *
 * @param everything whether it is the chip's whole state
 * @param memory what the driver's writer knows of the chip once this is sent
 */
record Transmission(
    List<ChipPort.Step> steps,
    Composer.Composed picture,
    boolean everything,
    List<Long> memory,
    PendingPicture.Batch batch) {}
