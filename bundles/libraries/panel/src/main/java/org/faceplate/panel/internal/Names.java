package org.faceplate.panel.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The one spelling of each name, whatever its case and spaces in a table or an app. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Names() {}

  /** Returns the name of an icon, a key or an output. */
  public static String upper(String name) {
    return SPACES
        .matcher(Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
        .replaceAll("_")
        .toUpperCase(Locale.ROOT);
  }

  /** Returns the name of a field or a bar. */
  public static String lower(String name) {
    return upper(name).toLowerCase(Locale.ROOT);
  }

  /** Returns the error for a name that a panel lacks. */
  public static IllegalArgumentException unknown(
      String kind, String name, Collection<String> known) {
    return new IllegalArgumentException(
        "the panel has no "
            + kind
            + " "
            + Refusal.quote(name)
            + (known.isEmpty()
                ? "; name one in its panel table"
                : "; use " + Settings.alternatives(known)));
  }
}
