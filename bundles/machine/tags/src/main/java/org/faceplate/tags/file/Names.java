package org.faceplate.tags.file;

import java.util.Collection;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.Spelling;

/** The names of tags and sources, and what to say of one that is unknown. */
final class Names {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]{0,63}");
  private static final Pattern RESERVED = Pattern.compile("(?i)and|or|not|true|false|alarms\\..*");
  private static final int MOST_LISTED = 24;

  private Names() {}

  /** Returns whether a member's key can be a name, and notes the fault if not. */
  static boolean isGood(Node member) {
    String name = member.key();
    if (!NAME.matcher(name).matches()) {
      member.refuse(
          Refusal.quote(name)
              + " is not a name; begin with a letter, and use up to 64 letters, digits, '_', '-'"
              + " and '.'");
      return false;
    }
    if (RESERVED.matcher(name).matches()) {
      member.refuse(name + " has a meaning in conditions; choose another name");
      return false;
    }
    return true;
  }

  static String cure(String name, Collection<String> known) {
    return Spelling.nearest(name, known)
        .map(near -> "did you mean " + near + "?")
        .orElseGet(
            () ->
                known.isEmpty() || known.size() > MOST_LISTED
                    ? "add it, or correct the name"
                    : "use " + Settings.alternatives(new TreeSet<>(known)));
  }
}
