package org.faceplate.api.tag;

import org.faceplate.api.screen.SaveResult;

/**
 * What became of a write.
 *
 * @param outcome saved, refused or unknown
 * @param reason why it was not saved; otherwise empty
 */
public record WriteResult(SaveResult outcome, String reason) {
  /** The machine has the value. */
  public static final WriteResult SAVED = new WriteResult(SaveResult.SAVED, "");

  /** Returns the result of a write after which the machine does not have the value. */
  public static WriteResult refused(String reason) {
    return new WriteResult(SaveResult.REFUSED, reason);
  }

  /** Returns the result of a write after which the machine may have either value. */
  public static WriteResult unknown(String reason) {
    return new WriteResult(SaveResult.UNKNOWN, reason);
  }
}
