package org.faceplate.keys;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * One {@code faceplate.keys} configuration.
 *
 * @param name the configuration's name
 * @param devices the devices that it is for; empty for all
 * @param keys the keys that its timings are for; empty for all
 * @param millis the timings that it sets, by their configuration keys
 * @param chords the keys of each chord, by its name
 */
public record KeyRule(
    String name,
    Set<String> devices,
    Set<String> keys,
    Map<String, Integer> millis,
    Map<String, Set<String>> chords) {

  static final Map<String, Integer> DEFAULT_MILLIS =
      Map.of(
          "repeat.delay.ms",
          500,
          "repeat.ms",
          100,
          "long.press.ms",
          1000,
          "double.click.ms",
          400,
          "stuck.ms",
          120_000);
  static final Comparator<KeyRule> LEAST_SPECIFIC_FIRST =
      Comparator.comparing((KeyRule rule) -> !rule.keys.isEmpty())
          .thenComparing(rule -> !rule.devices.isEmpty())
          .thenComparing(KeyRule::name);

  private static final Pattern CHORD = Pattern.compile("(?:([^:+]+):)?([^:+]+(?:\\+[^:+]+){1,5})");

  /** Reads a configuration, and notes its faults in the settings. */
  public static KeyRule read(Settings settings) {
    Map<String, Integer> millis = new TreeMap<>();
    KeyRuleSettings.TIMINGS.forEach(
        timing -> settings.find(timing).ifPresent(value -> millis.put(timing.key(), value)));
    Map<String, Set<String>> chords = new TreeMap<>();
    for (String item :
        settings.find(KeyRuleSettings.CHORDS).stream()
            .flatMap(
                text -> Arrays.stream(text.replaceAll("\\s*([:+])\\s*", "$1").split("[,\\s]+")))
            .toList()) {
      Matcher chord = CHORD.matcher(item.toUpperCase(Locale.ROOT));
      Set<String> members =
          chord.matches() ? Set.copyOf(List.of(chord.group(2).split("\\+"))) : Set.of();
      if (members.size() < 2) {
        settings.refuse(
            KeyRuleSettings.CHORDS,
            "has "
                + Refusal.quote(item)
                + ", which is no chord; write UP+DOWN, or SERVICE:UP+DOWN to name it");
      } else {
        chords.put(Objects.requireNonNullElse(chord.group(1), chord.group(2)), members);
      }
    }
    Set<String> keys =
        settings.get(KeyRuleSettings.KEYS).stream()
            .map(key -> key.toUpperCase(Locale.ROOT))
            .collect(toSet());
    return new KeyRule(
        settings.serviceName(KeyRuleSettings.PID),
        Set.copyOf(settings.get(KeyRuleSettings.DEVICE)),
        keys,
        millis,
        chords);
  }

  boolean covers(String device) {
    return devices.isEmpty() || devices.contains(device);
  }

  boolean covers(String device, String key) {
    return covers(device) && (keys.isEmpty() || keys.contains(key));
  }

  /** Returns the keys that it names. */
  Set<String> namedKeys() {
    return Stream.concat(keys.stream(), chords.values().stream().flatMap(Set::stream))
        .collect(toSet());
  }

  /** Returns which keys of which devices it is for. */
  public String describe() {
    return "for "
        + (keys.isEmpty() ? "every key" : String.join(" ", new TreeSet<>(keys)))
        + " of "
        + (devices.isEmpty() ? "every device" : String.join(" ", new TreeSet<>(devices)));
  }
}
