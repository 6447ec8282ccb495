package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.api.alarm.AlarmPriority.CRITICAL;
import static org.faceplate.api.alarm.AlarmPriority.HIGH;
import static org.faceplate.api.alarm.AlarmPriority.LOW;
import static org.faceplate.api.alarm.AlarmState.ACKNOWLEDGED;
import static org.faceplate.api.alarm.AlarmState.UNACKNOWLEDGED;

import java.util.List;
import java.util.Random;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.runtime.ReasonCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which alarm is seen, and what a key does to it. */
class AlarmsOnTheGlassTest extends OnRig {
  private static final String PAGE = "TEMP 21.5°C";

  private Panel guardOver(Panel panel) {
    rig.pass(600);
    return panel;
  }

  @Test
  void theMostUrgentIsFirstAndEachHasAGuardTime() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("a", "LOW OIL", LOW);
    front.press("ENTER");
    guardOver(front);
    rig.raise("b", "FIRE", CRITICAL);
    assertThat(front.press("ENTER").text()).isEqualTo("1/2 FIRE");
    assertThat(rig.states()).containsEntry("a", UNACKNOWLEDGED).containsEntry("b", UNACKNOWLEDGED);

    assertThat(guardOver(front).press("ENTER ENTER").text()).isEqualTo("LOW OIL");
    assertThat(rig.states()).containsEntry("a", UNACKNOWLEDGED).containsEntry("b", ACKNOWLEDGED);
    assertThat(guardOver(front).press("ENTER").text()).isEqualTo(PAGE);
  }

  @Test
  void aTextThatScrollsMustHaveReachedItsEnd() {
    Panel front = rig.example(Glasses.FOUR_DIGITS);
    rig.raise("a", "PUMP 1 FAULT", LOW);
    guardOver(front).press("ENTER");
    assertThat(rig.states()).containsEntry("a", UNACKNOWLEDGED);
    front.read().press("ENTER");
    assertThat(rig.states()).containsEntry("a", ACKNOWLEDGED);
  }

  @Test
  void aKnobsClickDoesNotAcknowledgeWhatCameWhileItWasDown() {
    Panel front = rig.panel("front", Glasses.MATRIX, Glasses.KNOB);
    rig.run(Rig.EXAMPLE);
    rig.raise("a", "LOW OIL", LOW);
    guardOver(front);
    rig.stack.bench.hold("front", "ENTER");
    rig.pass(100);
    rig.raise("b", "FIRE", CRITICAL);
    rig.stack.bench.release("front", "ENTER");
    rig.pass(500);
    assertThat(rig.states()).containsEntry("b", UNACKNOWLEDGED);
  }

  @Test
  void oneThatHasEndedIsToldApartAndGivesWayToOneThatStands() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("a", "OIL", HIGH);
    rig.alarms.alarms().clear("a");
    front.shows("OIL - ENDED");
    rig.raise("b", "GAS", LOW);
    front.shows("1/2 GAS");
    guardOver(front).press("ENTER").shows("OIL - ENDED");
    guardOver(front).press("ENTER").shows(PAGE);
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void backSilencesAndPutsAsideUntilThereIsNewsOrTimeHasPassed(boolean knob) {
    Panel front = rig.panel("front", Glasses.MATRIX, knob ? Glasses.KNOB : Glasses.KEYS);
    rig.run(Rig.EXAMPLE);
    rig.raise("a", "OIL", HIGH);
    assertThat(guardOver(front).press("BACK").text()).isEqualTo(PAGE);
    assertThat(front.output("BUZZER")).isFalse();
    assertThat(front.icon("ALARM")).isEqualTo("on");
    assertThat(rig.states()).containsEntry("a", UNACKNOWLEDGED);

    rig.pass(55_000);
    assertThat(front.text()).isEqualTo(PAGE);
    front.shows("OIL");
    assertThat(front.output("BUZZER")).isFalse();
    guardOver(front).press("BACK").shows(PAGE).press("BACK").shows("OIL");

    guardOver(front).press("BACK");
    rig.raise("b", "GAS", LOW);
    assertThat(front.text()).isEqualTo("1/2 OIL");
    assertThat(front.output("BUZZER")).isTrue();
    assertThat(guardOver(front).press("DOWN").text()).isEqualTo("2/2 GAS");
    assertThat(front.output("BUZZER")).isFalse();
  }

  @Test
  void aFloodLeavesThePagesAndTheMenuWithinReach() {
    Panel front = rig.example(Glasses.MATRIX);
    for (int i = 0; i < 200; i++) {
      rig.raise("a" + i, "A" + i, i == 150 ? HIGH : LOW);
    }
    assertThat(front.text()).isEqualTo("1/200 A150");
    guardOver(front).hold("DOWN", 4500);
    assertThat(Integer.parseInt(front.text().replaceAll(".* |/.*", ""))).isGreaterThan(40);

    // The flood goes on while the operator changes the setpoint.
    int more = 0;
    for (String key : "BACK DOWN ENTER ENTER UP ENTER".split(" ")) {
      front.press(key);
      rig.raise("more" + more++, "MORE", HIGH);
    }
    front.shows("SAVED");
    assertThat(front.output("BUZZER")).isTrue();
    rig.pass(10_000);
    assertThat(front.text()).isEqualTo("1/206 A150");
    front.press("BACK");
    rig.raise("fire", "FIRE", CRITICAL);
    assertThat(front.text()).isEqualTo("1/207 FIRE");
  }

  @Test
  void alarmsThatChatterCannotHoldTheKeys() {
    Panel front = rig.example(Glasses.MATRIX);
    for (int i = 0; i < 16; i++) {
      rig.alarms.alarms().clear(i % 2 == 0 ? "a" : "b");
      rig.raise(i % 2 == 0 ? "b" : "a", "CHATTER", HIGH);
      front.press(i == 4 ? "BACK" : "DOWN");
    }
    assertThat(front.text()).isEqualTo("AUTO 12.5");
  }

  @Test
  void theAlarmThatWasPagedToGivesWayOnceTheOperatorHasLeft() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("fire", "FIRE", CRITICAL);
    rig.raise("oil", "OIL", LOW);
    guardOver(front).press("DOWN");
    assertThat(front.during(55_000, Panel::text)).containsExactly("2/2 OIL");
    front.shows("1/2 FIRE");
  }

  @Test
  void anAlarmThatIsRaisedAgainDoesNotStayBehindTheOneThatWasPagedTo() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("fire", "FIRE", CRITICAL);
    rig.raise("oil", "OIL", LOW);
    guardOver(front).press("DOWN");
    rig.alarms.alarms().clear("fire");
    rig.raise("fire", "FIRE", CRITICAL);
    assertThat(front.during(9000, Panel::text)).containsExactly("2/2 OIL");
    front.shows("1/2 FIRE");
  }

  @Test
  void theBuzzerAndTheIconFollowEveryAlarmThatThePanelShows() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.run(
        "other",
        "format: 1\npanel: front\ntags: {gas: {keep: true}}\nalarms: {gas: {text: GAS, tag: gas}}");
    front.shows("GAS");
    assertThat(front.output("BUZZER")).isTrue();
    assertThat(front.icon("ALARM")).isEqualTo("on");
  }

  @Test
  void aPanelShowsItsFilesAlarmsAndThoseOfApps() {
    Panel front = rig.example(Glasses.MATRIX);
    Panel back = rig.panel("back", Glasses.MATRIX, Glasses.KEYS);
    rig.run(
        "other",
        "format: 1\npanel: back\noutputs: {BUZZER: alarms.unacknowledged}\npages: [{text: OTHER}]");
    rig.machine.holding(1, 950);
    front.shows("TOO HOT");
    assertThat(List.of(back.text(), back.output("BUZZER"))).containsExactly("OTHER", false);

    rig.raise("a", "APP", CRITICAL);
    assertThat(List.of(front.text(), back.text())).containsExactly("1/2 APP", "APP");
    guardOver(back).press("ENTER");
    assertThat(List.of(front.text(), back.text())).containsExactly("TOO HOT", "OTHER");
  }

  @Test
  void twoFilesOnOnePanelShareOneListAndOneBuzzer() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.run(
        "other",
        """
        format: 1
        panel: front
        outputs: {BUZZER: alarms.unacknowledged}
        pages: [{text: OTHER}]\
        """);
    rig.machine.holding(1, 950);
    front.shows("TOO HOT");
    assertThat(front.during(11_000, panel -> panel.text() + panel.output("BUZZER")))
        .containsExactly("TOO HOTtrue");
  }

  @Test
  void withoutTheServiceNothingSaysThatAllIsWell() {
    Panel front = rig.example(Glasses.MATRIX);
    rig.raise("a", "OIL", HIGH);
    rig.operator.machine().setAlarms(null);
    rig.operator.machine().setJournal(null);
    assertThat(guardOver(front).press("ENTER").text()).isEqualTo("------------");
    assertThat(front.icon("ALARM")).isEqualTo("blinking");
    assertThat(front.output("BUZZER")).isFalse();
    assertThat(rig.operator.reports().get(0).code()).isEqualTo(ReasonCode.BUNDLE_MISSING);
    assertThat(front.press("BACK ENTER DOWN DOWN ENTER").text()).isEqualTo("------------");
    assertThat(front.press("BACK DOWN ENTER").text()).isEqualTo("------------");

    rig.operator.machine().setAlarms(rig.alarms.alarms());
    front.shows("OIL");
  }

  @Test
  void anAlarmOutlastsAnUpdateOfTheScreenManagerAndLeavesOnceItIsAcknowledgedElsewhere() {
    Panel front = rig.example(Glasses.MATRIX).press("DOWN");
    rig.raise("a", "OIL", HIGH);
    rig.replaceScreenManager();
    assertThat(front.text()).isEqualTo("OIL");
    rig.alarms.alarms().acknowledge(rig.alarms.alarms().all().get(0));
    front.shows("OUT -3°C");
  }

  @Test
  void theMenuListsAlarmsAndTheHistory() {
    Panel front = rig.example(Glasses.MATRIX).press("ENTER DOWN DOWN ENTER").shows("NONE");
    rig.raise("a", "A", HIGH);
    rig.raise("b", "B", LOW);
    guardOver(front).press("BACK").shows("1/2 A").press("ENTER").shows("2/2 A - SEEN");
    assertThat(rig.states()).containsEntry("a", ACKNOWLEDGED).containsEntry("b", UNACKNOWLEDGED);
    front.press("BACK DOWN ENTER").shows("1/3 A ACKNOW").press("DOWN").shows("2/3 B RAISED");
  }

  /** The model: a key can acknowledge only the text that the glass had as it went down. */
  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void underRandomKeysAndAlarmsOnlyWhatWasSeenIsAcknowledged(long seed) {
    Random random = new Random(seed);
    Panel front = running(Glasses.MATRIX, "", "pages: [{text: PAGE}]");
    int acknowledged = 0;
    for (int step = 0; step < 250; step++) {
      String name = String.valueOf((char) ('Q' + random.nextInt(6)));
      switch (random.nextInt(5)) {
        case 0 -> rig.raise(name, name, AlarmPriority.values()[name.charAt(0) % 4]);
        case 1 -> rig.alarms.alarms().clear(name);
        case 2 -> front.press(List.of("UP", "DOWN", "BACK").get(random.nextInt(3)));
        default -> {
          rig.pass(20 + random.nextInt(3000));
          int before = rig.journal().size();
          // The chip takes some milliseconds to see a key, in which the glass may move on.
          rig.stack.bench.hold("front", "ENTER");
          String seen = front.text() + front.text() + front.text();
          rig.pass(100);
          rig.stack.bench.release("front", "ENTER");
          rig.pass(150);
          for (String line : rig.journal().subList(before, rig.journal().size())) {
            assertThat(line).contains("ACKNOWLEDGED");
            assertThat(seen).contains(line.substring(0, 1));
            acknowledged++;
          }
        }
      }
    }
    assertThat(acknowledged).isGreaterThan(5);
    rig.pass(61_000);
    assertThat(front.text().equals("PAGE"))
        .isEqualTo(rig.states().values().stream().noneMatch(AlarmState::needsAcknowledging));
  }
}
