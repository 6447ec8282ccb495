package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faceplate.api.alarm.AlarmPriority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A PIN holds for a time and for one panel, and is never shown. */
class AccessTest extends OnRig {
  private static final String TO_SERVICE = "ENTER UP ENTER";
  private static final String ASKED = "PIN 0___";

  private Object limit() {
    return rig.tags.tag("limit").orElseThrow().read().value().orElseThrow().toString();
  }

  @Test
  void accessIsCheckedAgainAtTheWrite() {
    Panel front = rig.example(Glasses.MATRIX).press(TO_SERVICE).dial("2468").press("ENTER UP");
    rig.skew = Duration.ofMinutes(2);
    front.press("ENTER").shows("REFUSED");
    assertThat(limit()).isEqualTo("90");
    assertThat(rig.journal())
        .containsExactly("limit REFUSED 90 91 access has ended; type the PIN again");
    front.press("ENTER").shows("SERVICE");
  }

  @Test
  void itEndsAfterItsTimeHoweverManyKeysArePressed() {
    Panel front = rig.example(Glasses.MATRIX).press(TO_SERVICE).dial("2468");
    for (int i = 0; i < 3; i++) {
      rig.pass(35_000);
      front.press("BACK ENTER").shows("LIMIT 90°C");
    }
    front.press("ENTER UP");
    rig.pass(15_000);
    assertThat(front.text()).isEqualTo("SERVICE");
    front.press("ENTER").shows(ASKED);
    assertThat(limit()).isEqualTo("90");
  }

  @Test
  void itEndsWhileAnAlarmHidesTheMenu() {
    Panel front = rig.panel("front", Glasses.MATRIX, Glasses.KEYS);
    rig.run(edited("timeout: 2min", "timeout: 20s"));
    front.press(TO_SERVICE).dial("2468").press("ENTER UP");
    rig.raise("leak", "LEAK", AlarmPriority.LOW);
    rig.pass(21_000);
    assertThat(front.press("ENTER").text()).isEqualTo("SERVICE");
  }

  @Test
  void itHoldsOnlyForThePanelOnWhichThePinWasTyped() {
    Panel front = rig.panel("front", Glasses.MATRIX, Glasses.KEYS);
    Panel back = rig.panel("back", Glasses.MATRIX, Glasses.KEYS);
    rig.run(edited("panel: front ", "panel: [front, back] "));
    front.press(TO_SERVICE).dial("2468").shows("LIMIT 90°C");
    back.press(TO_SERVICE).shows(ASKED);
  }

  @ParameterizedTest
  @CsvSource({
    "label: LIMIT, label: MAX",
    "tries: 5, tries: 50",
    "lockout: 1min, lockout: 1s",
    "pin.file: service.pin, pin: 2468",
    "BACKLIGHT: true, P3: true"
  })
  void noEditEndsALockOut(String piece, String by) {
    Panel front = rig.example(Glasses.MATRIX).press(TO_SERVICE);
    for (int i = 0; i < 5; i++) {
      front.dial("0000").press(i < 4 ? "ENTER" : "UP");
    }
    front.shows("LOCKED").press("BACK BACK");
    rig.run(edited(piece, by));
    rig.pass(5000);
    front.press(TO_SERVICE).shows("LOCKED");
    rig.pass(55_000);
    front.shows(ASKED);
  }

  @Test
  void wrongTriesCountAcrossEditsAndAcrossItems() {
    String menu =
        """
        access: {a: {pin: 0042, tries: 3}}
        menu: [{label: ONE, access: a, show: temp}, {label: TWO, access: a, edit: limit}]
        """;
    Panel front = running(Glasses.MATRIX, "", menu);
    assertThat(front.press("ENTER").text()).isEqualTo("ONE");
    front
        .press("ENTER")
        .dial("0000")
        .shows("WRONG")
        .press("BACK DOWN ENTER")
        .dial("0001")
        .shows("WRONG");
    rig.run(Rig.EXAMPLE.substring(0, Rig.EXAMPLE.indexOf("icons:")) + menu.replace("ONE", "UNO"));
    front.press("ENTER ENTER").dial("0002").shows("LOCKED");
    rig.pass(59_000);
    front.shows("WRONG").press("UP").shows(ASKED).dial("0042").shows("21.5°C");
  }

  @Test
  void aNewPinEndsAccessAndALongerTimeoutDoesNotLengthenIt() {
    Panel front = rig.example(Glasses.MATRIX).press(TO_SERVICE).dial("2468");
    rig.run(edited("timeout: 2min", "timeout: 1h"));
    front.press(TO_SERVICE).shows("LIMIT 90°C");
    rig.pass(120_000);
    front.press(TO_SERVICE).shows(ASKED).dial("2468").shows("LIMIT 90°C");

    rig.write("service.pin", "135");
    rig.pass(1000);
    front.press(TO_SERVICE).shows("PIN 0__").dial("135").shows("LIMIT 90°C");
  }

  @Test
  void thePinReachesNoGlassListenerJournalOrStatus() {
    Panel front = rig.panel("front", Glasses.MATRIX, Glasses.DIGIT_KEYS);
    rig.run(Rig.EXAMPLE);
    List<String> heard = new ArrayList<>();
    rig.stack.keys.addListener(event -> heard.add(event.key()), Map.of());
    front.press(TO_SERVICE);
    for (String digit : List.of("2", "4", "6", "8")) {
      assertThat(front.press(digit).text()).matches("PIN [-_]{4}");
    }
    front.press("ENTER").shows("LIMIT 90°C");
    assertThat(heard).contains("UP").noneMatch(key -> key.matches("[0-9]"));
    assertThat(rig.journal() + " " + rig.tags.reports() + rig.stack.screens.describe())
        .satisfies(all -> assertThat(all.replace(folder.toString(), "")).doesNotContain("2468"));
  }
}
