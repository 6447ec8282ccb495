package org.faceplate.shell;

import java.util.Collection;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.Spelling;

/** Words the refusal of a mistyped name, among names that may be too many to list. */
final class UnknownName {
  private static final int MOST_LISTED = 8;

  private UnknownName() {}

  /** Returns the refusal; {@code noun} is tag or alarm, and its plural is the listing command. */
  static IllegalArgumentException of(String noun, String name, Collection<String> known) {
    String cure =
        known.isEmpty()
            ? "declare it in a NAME.hmi.yaml, and look at hmi:list if you have"
            : Spelling.nearest(name, known)
                .map(near -> "did you mean " + near + "?")
                .orElse(
                    known.size() > MOST_LISTED
                        ? "hmi:" + noun + "s lists them"
                        : "use " + Settings.alternatives(known));
    return new IllegalArgumentException(
        "there is no " + noun + " " + Refusal.quote(name) + "; " + cure);
  }
}
