package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.api.display.Power;
import org.faceplate.api.screen.AlarmScreen;
import org.faceplate.api.screen.Choice;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.ItemList;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Question;
import org.faceplate.api.screen.Setting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four digits show only a part of a long value at a time, and a part confirms nothing. */
class LongValuesTest {
  private static final MenuKeys KEYS = MenuKeys.STANDARD;

  private final List<Object> saved = new ArrayList<>();
  private Rig rig;

  @AfterEach
  void stop() {
    rig.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {Tables.FOUR_KEYS, Tables.KNOB})
  void aChoiceIsConfirmedOnlyOnceItsWholeNameWasShown(String keys) throws Exception {
    open(keys, choice(1200, 120000));
    assertThat(press("DOWN")).isEqualTo("1200");
    press("ENTER");
    assertThat(saved).isEmpty();

    passUntil("0000");
    press("ENTER");
    assertThat(saved).containsExactly(120000);
  }

  @Test
  void theNextChoiceStartsFromItsBeginningAndIsUnread() throws Exception {
    open(Tables.FOUR_KEYS, choice(115200, 345200));
    passUntil("5200");
    assertThat(press("DOWN")).isEqualTo("3452");
    press("ENTER");
    assertThat(saved).isEmpty();
  }

  @Test
  void whatScrollsByOnADarkGlassIsUnread() throws Exception {
    open(Tables.FOUR_KEYS, choice(12345678, 1));
    rig.can(Power.class).blank(true);
    rig.pass(2000);
    rig.can(Power.class).blank(false);
    rig.pass(5);
    press("ENTER");
    assertThat(saved).isEmpty();

    passUntil("1234");
    passUntil("5678");
    press("ENTER");
    assertThat(saved).containsExactly(12345678);
  }

  @Test
  void aListHandsOverNoItemOfWhichOnlyThePlaceWasShown() throws Exception {
    List<String> items = new ArrayList<>(List.of("E101", "E102", "E103"));
    Dialog list = new ItemList<>(KEYS, () -> items, id -> id, saved::add);
    open(Tables.FOUR_KEYS, list);
    press("DOWN");
    press("ENTER");
    assertThat(saved).isEmpty();

    passUntil("E102");
    press("ENTER");
    items.remove("E102");
    list.requestDraw();
    rig.pass(5);
    press("ENTER");
    assertThat(saved).containsExactly("E102");
  }

  @Test
  void aQuestionTakesYesOnlyAfterItsEndAndNoAtAnyTime() throws Exception {
    Dialog question = new Question(KEYS, "ERASE 1234", () -> saved.add("yes"));
    open(Tables.FOUR_KEYS, question);
    press("UP");
    press("ENTER");
    assertThat(saved).isEmpty();
    assertThat(question.isActive()).isFalse();

    question.open();
    passUntil("1234");
    press("UP");
    press("ENTER");
    assertThat(saved).containsExactly("yes");
  }

  @Test
  void oneOfSeveralAlarmsBeginsWithItsTextAndNotWithItsPlace() throws Exception {
    rig = Rig.of("lc75854", Tables.digits(4, true, 0, Tables.FOUR_KEYS));
    AlarmScreen alarms = rig.add(new AlarmScreen(KEYS, ""), "priority=ALARM acknowledge=ENTER");
    List.of("E101", "E102", "E103").forEach(alarms::raise);
    rig.pass(5);
    assertThat(rig.text()).isEqualTo("E101");
    assertThat(press("ENTER")).isEqualTo("E102");
    passUntil("1/2");
    assertThat(press("DOWN")).isEqualTo("E103");
  }

  private Dialog choice(Integer... values) {
    return new Choice<>(KEYS, List.of(values), Setting.<Integer>of(() -> values[0], saved::add));
  }

  private void open(String keys, Dialog dialog) throws Exception {
    rig = Rig.of("lc75854", Tables.digits(4, true, 0, keys));
    rig.add(dialog, "id=dialog").open();
    rig.pass(5);
  }

  private String press(String key) {
    rig.press(key, 60);
    return rig.text();
  }

  private void passUntil(String text) {
    for (int i = 0; i < 200 && !rig.text().equals(text); i++) {
      rig.pass(50);
    }
    assertThat(rig.text()).isEqualTo(text);
  }
}
