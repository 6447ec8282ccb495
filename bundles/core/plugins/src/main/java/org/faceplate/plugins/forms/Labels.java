package org.faceplate.plugins.forms;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a form's label from a key: {@code clock.khz} becomes {@code Clock (kHz)}. */
final class Labels {
  private static final Map<String, String> UNITS =
      Map.of("ms", "ms", "us", "µs", "s", "s", "hz", "Hz", "khz", "kHz");
  private static final Set<String> PINS = Set.of("ce", "cl", "di", "do", "inh", "res");
  private static final Set<String> ABBREVIATIONS =
      Set.of("ca", "gpio", "i2c", "id", "spi", "tls", "url");

  private Labels() {}

  static String of(String key) {
    if (PINS.contains(key)) {
      return key.toUpperCase(Locale.ROOT) + " pin";
    }
    List<String> words = List.of(key.split("[._-]+"));
    String unit = words.size() > 1 ? UNITS.get(words.get(words.size() - 1)) : null;
    String label =
        words.stream()
            .limit(words.size() - (unit == null ? 0L : 1L))
            .map(
                word ->
                    PINS.contains(word) || ABBREVIATIONS.contains(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : word)
            .collect(Collectors.joining(" "));
    return Character.toUpperCase(label.charAt(0))
        + label.substring(1)
        + (unit == null ? "" : " (" + unit + ")");
  }
}
