package org.faceplate.screens;

import java.util.Map;
import java.util.OptionalLong;
import org.faceplate.panel.internal.scene.PictureEdits;

/**
 * What a screen said when it was last asked.
 *
 * @param active whether it wants to be seen
 * @param insists whether it has asked to be shown, even if it was dismissed
 * @param heardDismissal whether it has just been told of a dismissal
 * @param sketches what it drew, by device
 * @param faults what it threw while drawing, by device
 * @param updatedAt when its app last vouched for these values, if it ever did
 */
record Answer(
    boolean active,
    boolean insists,
    boolean heardDismissal,
    Map<String, PictureEdits> sketches,
    Map<String, String> faults,
    OptionalLong updatedAt) {}
