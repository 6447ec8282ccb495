package org.faceplate.panel.internal.scene;

import java.util.Optional;

/**
 * Goes with one drawing of a screen to the device, which then says when that is on the glass.
 *
 * @param screen the screen's id
 * @param playback the screen's scrolling and blinking on this panel
 * @param turn is another one each time that the screen comes to the front
 * @param presses how many key presses the screen had handled when it drew
 * @param serial tells the drawings of one playback apart
 * @param alarm whether it must be shown even on a glass that an app has blanked
 * @param secret whether it must not be mirrored
 * @param reading what must be shown whole before the drawing counts as seen
 */
public record ScreenTicket(
    String screen,
    Playback playback,
    long turn,
    long presses,
    long serial,
    boolean alarm,
    boolean secret,
    Optional<Reading> reading) {}
