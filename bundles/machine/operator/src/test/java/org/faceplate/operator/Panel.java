package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.faceplate.api.runtime.Glass;

/** An operator at one simulated panel. */
record Panel(Rig rig, String name) {
  /** Long enough for any text of these tests to scroll to its end. */
  static final int READING_MS = 8000;

  /** Presses keys, parted by spaces. Where the panel has a knob, BACK is a long press of it. */
  Panel press(String keys) {
    for (String key : keys.split(" ")) {
      boolean knob = key.equals("BACK") && !rig.face(name).keys().contains("BACK");
      hold(knob ? "ENTER" : key, knob ? 1500 : 100);
    }
    return this;
  }

  void hold(String key, long millis) {
    rig.stack.bench.hold(name, key);
    rig.pass(millis);
    rig.stack.bench.release(name, key);
    rig.pass(150);
  }

  /** Dials a PIN with UP and ENTER. */
  Panel dial(String pin) {
    pin.chars().forEach(digit -> press("UP ".repeat(digit - '0') + "ENTER"));
    return this;
  }

  Panel read() {
    rig.pass(READING_MS);
    return this;
  }

  Glass glass() {
    rig.pass(10);
    return rig.stack.bench.glass(name);
  }

  /** Returns the main field with single spaces. */
  String text() {
    return glass().text().strip().replaceAll(" +", " ");
  }

  /** Returns what the glass shows during a time, without repeats. */
  <T> List<T> during(long millis, Function<Panel, T> look) {
    List<T> seen = new ArrayList<>();
    for (long passed = 0; passed < millis; passed += 100) {
      T now = look.apply(this);
      if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(now)) {
        seen.add(now);
      }
      rig.pass(90);
    }
    return seen;
  }

  /** Waits for a text, which may blink, scroll by or take turns with another. */
  Panel shows(String text) {
    Set<String> seen = new LinkedHashSet<>();
    for (int passed = 0; passed < READING_MS && !seen.contains(text); passed += 50) {
      seen.add(text());
      rig.pass(40);
    }
    assertThat(seen).contains(text);
    return this;
  }

  boolean output(String output) {
    return glass().outputs().get(output);
  }

  /** Returns on, off or blinking. */
  String icon(String icon) {
    List<Boolean> seen = during(1500, panel -> panel.glass().icons().get(icon));
    return seen.size() > 1 ? "blinking" : seen.get(0) ? "on" : "off";
  }

  long bar() {
    return glass().bars().get("level").stream().filter(lit -> lit).count();
  }
}
