package org.faceplate.shell;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** Words the refusal of a mistyped name, among names that may be too many to list. */
final class UnknownName {
  private static final int MOST_LISTED = 8;

  private UnknownName() {}

  /** Returns the refusal; {@code noun} is tag or alarm, and its plural is the listing command. */
  static IllegalArgumentException of(String noun, String name, Collection<String> known) {
    String cure =
        known.isEmpty()
            ? "declare it in a NAME.hmi.yaml, and look at hmi:list if you have"
            : nearest(name, known)
                .map(near -> "did you mean " + near + "?")
                .orElse(
                    known.size() > MOST_LISTED
                        ? "hmi:" + noun + "s lists them"
                        : "use " + Settings.alternatives(known));
    return new IllegalArgumentException(
        "there is no " + noun + " " + Refusal.quote(name) + "; " + cure);
  }

  private static Optional<String> nearest(String name, Collection<String> known) {
    int most = 1 + name.length() / 3;
    return known.stream()
        .filter(other -> Math.abs(other.length() - name.length()) <= most)
        .map(other -> Map.entry(other, distance(name, other)))
        .filter(other -> other.getValue() <= most)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private static int distance(String typed, String known) {
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < known.length(); j++) {
        int replaced = diagonal + (typed.regionMatches(true, i, known, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(diagonal, row[j]));
      }
    }
    return row[known.length()];
  }
}
