package org.faceplate.spi.status;

import java.util.Collection;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;

/**
 * Something that is wrong with a thing that works all the same.
 *
 * @param code the cause, for programs
 * @param text the cause and the cure, for people
 */
public record Problem(ReasonCode code, String text) {
  /** Returns one problem with a line for each text, or none if there is no text. */
  public static Optional<Problem> ofAll(ReasonCode code, Collection<String> texts) {
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Problem(code, String.join("\n", texts)));
  }

  /** Returns the problem of a running thing whose edit was refused. */
  public static Problem refusedEdit(String refusal) {
    return new Problem(
        ReasonCode.EDIT_REFUSED, "an edit was refused, so it runs as before:\n" + refusal);
  }
}
