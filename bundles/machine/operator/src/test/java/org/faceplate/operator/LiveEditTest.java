package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.faceplate.api.alarm.AlarmPriority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit keeps the operator's place, and never turns an open entry to another tag. */
class LiveEditTest extends OnRig {
  private static final String OUT = "  - {label: OUT, show: outside, decimals: 0}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'  - {label: TEMP,' | '  - {text: NEW}\n  - {label: TEMP,' | OUT -3°C",
        "outside, decimals: 0 | outside, decimals: 1                | OUT -3.4°C",
        "label: OUT           | label: AIR                          | AIR -3°C",
        "BACKLIGHT: true      | P3: true                            | OUT -3°C",
        "'  - {label: OUT, show: outside, decimals: 0}' | ''        | AUTO 12.5"
      })
  void thePageStays(String piece, String by, String shown) {
    Panel front = rig.example(Glasses.MATRIX).press("DOWN");
    rig.write("boiler.hmi.yaml", edited(piece, by));
    assertThat(front.during(2000, Panel::text)).endsWith(shown).isSubsetOf("OUT -3°C", shown);
  }

  @Test
  void anEditOfOtherThingsLeavesAnEntryOpen() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER UP");
    rig.run(edited(OUT, ""));
    front.press("ENTER").shows("SAVED");
    assertThat(rig.machine.writes).contains("holding 5=605");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at: holding 5,                   | at: holding 1,",
        "5, type: int16, scale: 0.1       | 5, type: int16, scale: 0.5",
        "label: SET, edit: setpoint       | label: SET, edit: limit",
        "host: 127.0.0.1                  | host: localhost",
        "label: SET, edit: setpoint       | label: SET, access: service, edit: setpoint"
      })
  void anEditOfWhatAnEntryWritesClosesIt(String piece, String by) {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER UP");
    rig.run(edited(piece, by));
    assertThat(front.text()).isEqualTo("TEMP 21.5°C");
    front.press("ENTER");
    assertThat(rig.journal()).isEmpty();
  }

  @Test
  void aTagThatHasMovedBeforeTheOperatorHearsOfItIsNotWritten() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER UP");
    rig.tags.remove(rig.operator);
    rig.write("boiler.hmi.yaml", edited("at: holding 5,", "at: holding 1,"));
    rig.pass(1000);
    assertThat(rig.tags.tag("setpoint").orElseThrow().read().number())
        .contains(new BigDecimal("21.5"));
    front.press("ENTER").shows("REFUSED");
    assertThat(rig.machine.writes).allMatch(write -> write.startsWith("holding 20"));
  }

  @Test
  void theResultOfAWriteOutlastsAnEdit() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.machine.answer = Optional.of(new CompletableFuture<>());
    front.press("ENTER ENTER UP ENTER");
    rig.run(edited("label: SET", "label: WANT"));
    front.shows("UNKNOWN").press("ENTER").shows("TEMP 21.5°C").press("ENTER").shows("WANT 60.0°C");
  }

  @Test
  void anOutputThatTheFileNoLongerNamesGoesOffAndTheOthersDoNotFlap() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("leak", "LEAK", AlarmPriority.LOW);
    assertThat(front.output("BUZZER")).isTrue();
    rig.write("boiler.hmi.yaml", edited("BUZZER: alarms.unacknowledged, ", ""));
    assertThat(front.during(2000, panel -> panel.output("BACKLIGHT"))).containsExactly(true);
    assertThat(front.output("BUZZER")).isFalse();
    assertThat(front.text()).isEqualTo("LEAK");
  }

  @Test
  void aRefusedEditChangesNothingAndADeletedFileLeavesTheGlassBlank() throws IOException {
    Panel front = rig.example(Glasses.MATRIX).press("DOWN");
    rig.write("boiler.hmi.yaml", edited("show: outside", "show: inside"));
    assertThat(front.during(2000, Panel::text)).containsExactly("OUT -3°C");
    Files.delete(folder.resolve("boiler.hmi.yaml"));
    front.shows("");
    assertThat(front.output("BACKLIGHT")).isFalse();
  }
}
