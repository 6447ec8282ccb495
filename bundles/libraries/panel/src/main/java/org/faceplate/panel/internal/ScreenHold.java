package org.faceplate.panel.internal;

import org.faceplate.api.display.Capability;
import org.faceplate.panel.internal.scene.PictureEdits;

/**
 * How the screen manager hands a glass over to its successor. If none comes within the device's
 * {@code swap.ms}, the device shows dashes, since nobody keeps the reading true.
 */
public interface ScreenHold extends Capability {
  /** Says that the picture is a screen's, and that the manager is going. */
  void leave(PictureEdits dashes);

  /** Says that a manager is there, and returns whether the picture is one that another has left. */
  boolean takeOver();
}
