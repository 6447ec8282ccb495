package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.WriteAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an entry writes, and what the operator is told of it. */
class WritesTest extends OnRig {
  private List<String> writes() {
    return rig.machine.writes.stream().filter(write -> !write.startsWith("holding 20")).toList();
  }

  @Test
  void aSavedValueIsSaidSoAndTheMenuShowsIt() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER").shows("SET 60.0°C");
    CompletableFuture<WriteAnswer> answer = new CompletableFuture<>();
    rig.machine.answer = Optional.of(answer);
    front.press("ENTER UP UP UP ENTER ENTER ENTER").shows("SAVING");
    rig.machine.holding(5, 615);
    answer.complete(new WriteAnswer.ReadBack(Registers.of(615)));
    front.shows("SAVED").shows("SET 61.5°C");
    assertThat(writes()).containsExactly("holding 5=615");
    assertThat(rig.journal()).containsExactly("setpoint WRITTEN 60.0 61.5");
  }

  @ParameterizedTest
  @CsvSource({"REFUSED", "UNKNOWN"})
  void anyOtherResultStaysUntilAKey(String result) {
    Panel front = rig.example(Glasses.MATRIX);
    rig.machine.answer =
        Optional.of(
            result.equals("REFUSED")
                ? CompletableFuture.completedFuture(new WriteAnswer.Refused("no"))
                : new CompletableFuture<>());
    front.press("ENTER ENTER UP ENTER").read().read();
    assertThat(front.text()).isEqualTo(result);
    front.press("ENTER").shows("SET 60.0°C");
    assertThat(writes()).containsExactly("holding 5=605");
    assertThat(rig.journal()).singleElement().asString().startsWith("setpoint " + result);
  }

  @ParameterizedTest
  @CsvSource({"ENTER ENTER", "ENTER DOWN ENTER"})
  void aValueThatIsNotGoodCannotBeEdited(String opening) {
    Panel front = rig.example(Glasses.MATRIX);
    rig.machine.spoil("holding 5");
    rig.machine.spoil("holding 6");
    front.press(opening).press("UP UP");
    assertThat(front.during(1500, Panel::text)).containsExactly("------------");
    front.press("ENTER");
    assertThat(writes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ENTER ENTER ENTER",
    "ENTER ENTER UP DOWN ENTER",
    "ENTER ENTER UP BACK",
    "ENTER DOWN ENTER ENTER"
  })
  void nothingIsWrittenUnlessAKeyHasChangedIt(String keys) {
    rig.example(Glasses.MATRIX).press(keys).read();
    assertThat(writes()).isEmpty();
    assertThat(rig.journal()).isEmpty();
  }

  @Test
  void anEntryFollowsItsTagUntilAKeyIsPressed() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER").shows("60.0°C");
    rig.machine.spoil("holding 5");
    assertThat(front.during(1500, Panel::text)).containsExactly("------------");
    rig.machine.holding(5, 700);
    front.shows("70.0°C").press("UP");
    rig.machine.holding(5, 400);
    front.shows("70.5°C").press("ENTER").shows("SAVED");
    assertThat(writes()).containsExactly("holding 5=705");
  }

  @Test
  void aChoiceFollowsItsTagToo() {
    Panel front = running(Glasses.MATRIX, "", "menu: [{label: M, edit: mode}]");
    front.press("ENTER ENTER").shows("AUTO");
    rig.machine.holding(6, 2);
    front.shows("HAND").press("ENTER");
    assertThat(writes()).isEmpty();
  }

  @Test
  void anUntouchedEntryDoesNotUndoWhatTheMachineDidMeanwhile() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER");
    rig.machine.holding(5, 700);
    front.press("ENTER").shows("SET 70.0°C");
    assertThat(writes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scale: 0.1, write: 0..99               | 28  | 29",
        "scale: 0.5, write: 0..99               | 28  | 29",
        "scale: 10, write: 0..990               | 28  | 29",
        "scale: 0.1, write: true, step: 0.5     | 30  | 35",
        "scale: 0.1, write: true, decimals: 0   | 30  | 40",
        "scale: 0.1, write: 0.2..9.7, step: 0.5 | 32  | 37",
        "scale: 0.1, write: 0..5, step: 0.5     | 999 | "
      })
  void aStepIsOneThatTheRegisterHolds(String keys, int before, Integer after) {
    rig.machine.holding(9, before);
    running(
            Glasses.MATRIX,
            "  v: {from: plc, at: holding 9, type: int16, " + keys + "}",
            "menu: [{label: V, edit: v, entry: steps}]")
        .press("ENTER ENTER UP ENTER");
    assertThat(writes()).isEqualTo(after == null ? List.of() : List.of("holding 9=" + after));
  }

  @ParameterizedTest
  @CsvSource({"int64", "uint64", "float32", "float64"})
  void theWidestTypesCanBeEdited(String type) {
    rig.machine.set("v", new BigDecimal("5"));
    running(
            Glasses.FOUR_DIGITS,
            "  v: {from: cell, at: v, write: true, step: 1, type: " + type + "}",
            "menu: [{label: V, edit: v}]")
        .press("ENTER ENTER UP ENTER");
    assertThat(writes()).singleElement().asString().matches("v=6(\\.0)?");
  }

  @Test
  void aWideRangeIsSetDigitByDigit() {
    rig.machine.holding(9, 1200);
    running(
            Glasses.FOUR_DIGITS,
            "  v: {from: plc, at: holding 9, type: uint16, write: 0..9999}",
            "menu: [{label: V, edit: v}]")
        .press("ENTER ENTER UP ENTER ENTER ENTER ENTER");
    assertThat(writes()).containsExactly("holding 9=2200");
  }

  @Test
  void digitKeysTypeANumber() {
    Panel front = rig.panel("front", Glasses.FOURTEEN, Glasses.DIGIT_KEYS);
    rig.run(Rig.EXAMPLE);
    front.press("ENTER ENTER 7 2 5 ENTER").shows("SAVED");
    assertThat(writes()).containsExactly("holding 5=725");
  }

  @Test
  void flagsAreSwitchedAndCommandsAskOnlyIfTheFileSaysSo() {
    rig.machine.set("coil 2", false);
    Panel front =
        running(
            Glasses.MATRIX,
            "  fan: {from: plc, at: coil 2, write: true}",
            """
            menu:
              - {label: FAN, edit: fan}
              - {label: ASK, set: reset, to: true, confirm: true}
              - {label: HAND, set: mode, to: hand}
              - {label: T, show: temp, decimals: 0}
            """);
    front.press("ENTER").shows("FAN OFF").press("ENTER UP ENTER").shows("FAN ON");
    front.press("DOWN ENTER").shows("ASK? NO").press("ENTER");
    front.press("DOWN ENTER").shows("SAVED").shows("HAND");
    front.press("DOWN").shows("T 22°C").press("ENTER").shows("22°C");
    assertThat(writes()).containsExactly("coil 2=true", "holding 6=2");
  }

  @Test
  void aCommandForATagThatHasGoneIsRefused() {
    Panel front = running(Glasses.MATRIX, "", "menu: [{label: RESET, set: reset, to: true}]");
    rig.operator.machine().remove("reset", rig.tags.tag("reset").orElseThrow());
    front.press("ENTER ENTER").shows("REFUSED");
    assertThat(rig.journal()).containsExactly("reset REFUSED ? true the tag is not running");
  }

  @Test
  void anIdleMenuClosesAndWritesNothing() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER ENTER UP");
    rig.pass(60_000);
    assertThat(front.text()).isEqualTo("TEMP 21.5°C");
    assertThat(writes()).isEmpty();
  }
}
