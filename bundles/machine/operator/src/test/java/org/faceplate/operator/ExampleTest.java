package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.faceplate.api.alarm.AlarmState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example file, worked from end to end on each kind of glass, with keys and with a knob. */
class ExampleTest extends OnRig {
  @ParameterizedTest
  @CsvSource({
    "MATRIX,      false, TEMP 21.5°C, OUT -3°C, AUTO 12.5, 60.5°C, 91°C",
    "MATRIX,      true,  TEMP 21.5°C, OUT -3°C, AUTO 12.5, 60.5°C, 91°C",
    "FOURTEEN,    false, TEMP 21.5,   OUT -3°C, AUTO 12.5, 60.5°C, 91°C",
    "FOURTEEN,    true,  TEMP 21.5,   OUT -3°C, AUTO 12.5, 60.5°C, 91°C",
    "FOUR_DIGITS, false, 21.5,        -3°C,     12.5,      60.5,   91°C",
    "FOUR_DIGITS, true,  21.5,        -3°C,     12.5,      60.5,   91°C"
  })
  void everythingInItWorks(
      Glasses glass,
      boolean knob,
      String temp,
      String outside,
      String third,
      String setpoint,
      String limit) {
    Panel front = rig.panel("front", glass, knob ? Glasses.KNOB : Glasses.KEYS);
    rig.run(Rig.EXAMPLE);
    assertThat(rig.operator.reports()).isEmpty();

    front
        .shows(temp)
        .press("DOWN")
        .shows(outside)
        .press("DOWN")
        .shows(third)
        .press("DOWN")
        .shows(temp);
    assertThat(front.icon("HEAT")).isEqualTo("on");
    assertThat(front.icon("ALARM")).isEqualTo("off");
    assertThat(front.glass().outputs())
        .containsEntry("BACKLIGHT", true)
        .containsEntry("BUZZER", false);

    front.press("ENTER ENTER UP").shows(setpoint).press("ENTER").read();
    front.press("DOWN ENTER DOWN ENTER").read();
    front
        .press("DOWN DOWN DOWN ENTER")
        .dial("2468")
        .press("ENTER UP")
        .shows(limit)
        .press("ENTER")
        .read();
    front.press("DOWN ENTER").read().press("UP ENTER").read();
    front.press("BACK BACK").shows(temp);
    assertThat(rig.machine.writes)
        .containsSubsequence("holding 5=605", "holding 6=2", "coil 1=true");
    assertThat(rig.journal()).hasSize(4).allMatch(line -> line.contains(" WRITTEN "));
    assertThat(rig.tags.tag("limit").orElseThrow().read().number()).contains(new BigDecimal("91"));

    rig.machine.holding(1, 950);
    rig.pass(3100);
    assertThat(front.bar()).isEqualTo(4);
    assertThat(front.output("BUZZER")).isTrue();
    assertThat(front.icon("ALARM")).isEqualTo("on");
    front.read().press("ENTER");
    assertThat(rig.states()).containsEntry("hot", AlarmState.ACKNOWLEDGED);
    assertThat(front.output("BUZZER")).isFalse();
    front.shows(temp.replace("21.5", "95.0"));
  }
}
