package org.faceplate.keys;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of a {@code faceplate.keys} configuration. */
@Component
public final class KeyRuleSettings implements ConfigurationCheck {
  static final String PID = "faceplate.keys";

  static final Setting<List<String>> DEVICE =
      Setting.list("device", "The devices that it is for; by default all.");
  static final Setting<List<String>> KEYS =
      Setting.list("keys", "The keys that its timings are for; by default all.");
  static final Setting<String> CHORDS =
      Setting.text("chords", "Chords with commas between, each like UP+DOWN or SERVICE:UP+DOWN.");

  /** No timing declares a default, since one that a rule leaves out comes from a wider rule. */
  static final List<Setting<Integer>> TIMINGS =
      List.of(
          timing(
              "repeat.delay.ms",
              "Milliseconds from the press to the first repeat; 0 for no repeats"),
          timing("repeat.ms", "Milliseconds between repeats; 0 for no repeats"),
          timing("long.press.ms", "Milliseconds from the press to the long press; 0 for none"),
          timing(
              "double.click.ms",
              "The most milliseconds between the clicks of a double click; 0 for none"),
          timing("stuck.ms", "Milliseconds after which a held key is a fault; 0 for never"));

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate key timings and chords";
  }

  @Override
  public boolean isFactory() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.<Setting<?>>concat(Stream.of(DEVICE, KEYS, CHORDS), TIMINGS.stream()).toList();
  }

  @Override
  public List<String> check(Settings settings) {
    return List.of(KeyRule.read(settings).describe());
  }

  private static Setting<Integer> timing(String key, String description) {
    return Setting.integer(
        key,
        0,
        86_400_000,
        description + ". Without any rule it is " + KeyRule.DEFAULT_MILLIS.get(key) + ".");
  }
}
