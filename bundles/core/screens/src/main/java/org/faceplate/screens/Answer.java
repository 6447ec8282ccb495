package org.faceplate.screens;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.panel.internal.scene.PictureEdits;

/**
 * What a screen said when it was last asked.
 *
 * @param asked what the app had called by then
 * @param presses how many key presses it had handled by then
 * @param active whether it wants to be seen; false if it threw
 * @param activeFault what isActive() threw
 * @param heardDismissal whether it has just been told of a dismissal
 * @param drawings what it drew, by device
 */
record Answer(
    Calls asked,
    long presses,
    boolean active,
    Optional<String> activeFault,
    boolean heardDismissal,
    Map<String, Drawing> drawings) {
  /**
   * An app's calls to its handle so far.
   *
   * @param shows how often it has called show() or raise()
   * @param updates how often it has called those or update()
   * @param updatedAt when it last did, and so vouched for its values
   */
  record Calls(long shows, long updates, OptionalLong updatedAt) {
    static final Calls NONE = new Calls(0, 0, OptionalLong.empty());

    Calls and(boolean show, long now) {
      return new Calls(shows + (show ? 1 : 0), updates + 1, OptionalLong.of(now));
    }
  }

  /**
   * What it drew for one panel.
   *
   * @param edits dashes, with the outputs that it had set, if it threw
   * @param fault what it threw
   */
  record Drawing(PictureEdits edits, DrawingContext context, Optional<String> fault) {}
}
