package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.Keypad;
import org.faceplate.keys.KeyRule;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.threads.LatestValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A keypad of its own beside a chip that has no keys. */
class JoinedKeysTest {
  private static final Keypad.Key UP = new Keypad.Key("UP", 1, 1);

  private static final class Button implements Keypad {
    private final LatestValue<Scan> scans = new LatestValue<>(new Scan(Set.of(), Set.of(), false));
    private final boolean onlyChanges;

    Button(boolean onlyChanges) {
      this.onlyChanges = onlyChanges;
    }

    void set(boolean down) {
      scans.set(new Scan(down ? Set.of(UP) : Set.of(), Set.of(), false));
    }

    @Override
    public String device() {
      return "front";
    }

    @Override
    public List<Key> keys() {
      return List.of(UP);
    }

    @Override
    public boolean hasDiodes() {
      return true;
    }

    @Override
    public boolean reportsOnlyChanges() {
      return onlyChanges;
    }

    @Override
    public void observe(Consumer<Scan> observer) {
      scans.observe(observer);
    }

    @Override
    public void forget(Consumer<Scan> observer) {
      scans.forget(observer);
    }
  }

  @Test
  void itsKeysAreThePanelsWhileItIsThereAndWakeIt() throws Exception {
    try (Rig rig = Rig.of("lc75850", "sleep.after.ms=1000")) {
      Button button = new Button(true);
      rig.device.join(button);
      rig.pass(2000);
      assertThat(rig.display().face().keys()).containsExactly("UP");
      assertThat(rig.glass().dark()).isEqualTo("asleep");

      button.set(true);
      assertThat(rig.glass().dark()).isEmpty();
      rig.device.leave(button);
      assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE cancelled");
      assertThat(rig.display().face().keys()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theAdminTimesAHeldKeyOnlyForAKeypadThatReportsJustChanges(boolean onlyChanges)
      throws Exception {
    try (Rig rig = Rig.of("lc75850", "")) {
      Button button = new Button(onlyChanges);
      rig.device.join(button);
      button.set(true);
      rig.pass(3000);
      button.set(false);
      List<String> heard = rig.heard();
      rig.pass(3000);

      assertThat(heard.contains("UP REPEAT")).isEqualTo(onlyChanges);
      assertThat(heard.contains("UP LONG_PRESS")).isEqualTo(onlyChanges);
      assertThat(rig.heard()).isEqualTo(heard).contains("UP RELEASE");
    }
  }

  @Test
  void aChordMaySpanTheChipsKeysAndTheKeypads() throws Exception {
    try (Rig rig = Rig.of("lc75854", "")) {
      Button button = new Button(true);
      rig.device.join(button);
      rig.stack.keys.replaceRule(
          null, KeyRule.read(new Settings(Map.of("chords", "SERVICE:UP+KD30"))));
      rig.hold("KD30");
      rig.pass(50);
      button.set(true);
      rig.pass(200);

      assertThat(rig.heard(KeyEventType.CHORD)).containsExactly("SERVICE CHORD");
    }
  }

  @Test
  void sixtyStepsAtOnceAllReachAListener() throws Exception {
    try (Rig rig = Rig.of("lc75850", "")) {
      Button knob = new Button(true);
      rig.device.join(knob);
      for (int step = 0; step < 60; step++) {
        knob.set(true);
        knob.set(false);
      }

      assertThat(rig.heard(KeyEventType.PRESS)).hasSize(60);
    }
  }
}
