package org.faceplate.keypad.evdev;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** Reads {@code faceplate.keypad.evdev} configurations. */
@Component
public final class EvdevDriver implements KeypadDriver {
  /** The kernel's relative axes. */
  private static final Map<String, Integer> AXES =
      Map.of("x", 0, "y", 1, "z", 2, "hwheel", 6, "dial", 7, "wheel", 8, "misc", 9);

  private static final Setting<String> INPUT =
      Setting.text(
              "input", "The input device's name, or its name and then @ and its physical place.")
          .required("give a name that /proc/bus/input/devices lists");
  private static final Setting<List<String>> KEYS =
      Setting.list(
          "keys",
          "The kernel's keys that count, each with a name if it needs another: ESC,"
              + " KPENTER:ENTER.");
  private static final Setting<List<String>> KNOB =
      Setting.list("knob", "The keys for a step back and for a step forward, as in DOWN, UP.");
  private static final Setting<String> AXIS =
      Setting.choice(
              "knob.axis",
              List.copyOf(new TreeSet<>(AXES.keySet())),
              "The relative axis that the knob reports.")
          .orElse("x");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_]{1,32}");

  @Override
  public String pid() {
    return "faceplate.keypad.evdev";
  }

  @Override
  public String title() {
    return "Faceplate keys or knob on a Linux input device";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(INPUT, KEYS, KNOB, AXIS);
  }

  @Override
  public KeypadPlan plan(Settings settings) {
    Map<Integer, String> names = new LinkedHashMap<>();
    for (String item : upper(settings.get(KEYS))) {
      String[] parts = item.split(":", 2);
      OptionalInt code = KeyCodes.of(parts[0]);
      String name = parts.length > 1 ? parts[1] : item.replaceFirst("^KEY_", "");
      if (code.isEmpty() || !NAME.matcher(name).matches()) {
        settings.refuse(
            KEYS,
            "cannot have "
                + Refusal.quote(item)
                + "; write a key like ENTER or KPENTER:ENTER, or the code that evtest shows, as in"
                + " CODE_148:START");
      } else if (names.put(code.getAsInt(), name) != null) {
        settings.refuse(KEYS, "has " + parts[0] + " twice; keep one");
      }
    }
    List<String> knob = upper(settings.get(KNOB));
    if (!knob.isEmpty()
        && (knob.size() != 2
            || knob.get(0).equals(knob.get(1))
            || !knob.stream().allMatch(NAME.asMatchPredicate()))) {
      settings.refuseValue(KNOB, "two names, as in DOWN, UP");
    }
    if (knob.isEmpty() && settings.get(KEYS).isEmpty()) {
      settings.refuse(KEYS, "is missing; list the keys, as in keys = ENTER, ESC, or set knob");
    }
    return new EvdevPlan(
        settings.get(INPUT), names, knob, requireNonNull(AXES.get(settings.get(AXIS))));
  }

  private static List<String> upper(List<String> words) {
    return words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
  }
}
