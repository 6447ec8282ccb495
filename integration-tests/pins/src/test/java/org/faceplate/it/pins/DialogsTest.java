package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Choice;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.DialogInput;
import org.faceplate.api.screen.ItemList;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Message;
import org.faceplate.api.screen.NumberEntry;
import org.faceplate.api.screen.PerPanel;
import org.faceplate.api.screen.PinEntry;
import org.faceplate.api.screen.Question;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.screen.Setting;
import org.faceplate.api.screen.TimeEntry;
import org.faceplate.api.screen.ValueEntry;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.promise.Deferred;

/** The supplied dialogs, worked as an operator would. A key with ! after it is held for long. */
class DialogsTest {
  private static final MenuKeys KEYS = MenuKeys.STANDARD;
  private static final ValueEntry.Range DEGREES = new ValueEntry.Range(30, 80, 0.5, "");

  private final List<Object> saved = new ArrayList<>();
  private Rig rig;

  @AfterEach
  void stop() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({
    "95,95.0,ENTER,",
    "60.3,60.3,ENTER,",
    "NaN,----,ENTER,",
    "60.123,----,ENTER,",
    "60.5,60.5,ENTER,60.5",
    "95,95.0,DOWN ENTER,80",
    "60.3,60.3,UP ENTER,60.5",
    "60.3,60.3,DOWN ENTER,60",
    "NaN,----,UP ENTER,30",
    "60.50000000000001,60.5,ENTER,60.5"
  })
  void anEntryOpensOnTheTrueValue(double start, String shown, String keys, Double confirmed)
      throws Refusal {
    open(4, true, Tables.FOUR_KEYS, new ValueEntry(KEYS, DEGREES, () -> start, saved::add));
    assertThat(rig.text()).isEqualTo(shown);
    press(keys);
    assertThat(saved).isEqualTo(Stream.ofNullable(confirmed).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "20000,100,9800,UP UP UP UP,9900", "20000,100,10200,DOWN,9900", "80,0.5,21,UP,22",
    "80,0.5,21.5,DOWN,21", "80,0.001,21,UP,22", "20000,1,15000,DOWN,9999"
  })
  void anEntryOffersOnlyWhatFourDigitsWithoutAPointShow(
      double max, double step, double start, String keys, int value) throws Refusal {
    ValueEntry.Range range = new ValueEntry.Range(0, max, step, "");
    open(4, false, Tables.FOUR_KEYS, new ValueEntry(KEYS, range, () -> start, saved::add));
    assertThat(press(keys)).isEqualTo(String.valueOf(value));
    press("ENTER");
    assertThat(saved).containsExactly((double) value);
  }

  @ParameterizedTest
  @CsvSource({"20000,100,10200", "80,0.5,21.5"})
  void anEntryDoesNotConfirmAValueThatItsGlassCannotShow(double max, double step, double start)
      throws Refusal {
    ValueEntry.Range range = new ValueEntry.Range(0, max, step, "");
    open(4, false, Tables.FOUR_KEYS, new ValueEntry(KEYS, range, () -> start, saved::add));
    assertThat(rig.text()).isEqualTo("----");
    press("ENTER");
    assertThat(saved).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"4,true,KNOB", "4,false,FOUR", "6,true,FOUR", "0,true,KNOB", "0,true,FOUR"})
  void everyDialogWorksOnEveryGlassWithKeysOrAKnob(int digits, boolean points, String keys)
      throws Exception {
    Menu service =
        new Menu(
            KEYS,
            Menu.item("ONOFF", Choice.onOff(KEYS, setting(false))),
            Menu.item("CHOICE", new Choice<>(KEYS, List.of("A", "B", "C"), setting("A"))),
            Menu.item(
                "STEP", new ValueEntry(KEYS, new ValueEntry.Range(0, 9, 1, ""), setting(3.0))),
            Menu.item(
                "DIGITS",
                new NumberEntry(KEYS, new ValueEntry.Range(-99, 99, 1, ""), setting(5.0))),
            Menu.item("TIME", new TimeEntry(KEYS, setting(LocalTime.of(23, 0)))),
            Menu.item("ASK", new Question(KEYS, "SURE", () -> saved.add("yes"))),
            Menu.item(
                "LIST", new ItemList<>(KEYS, () -> List.of("E1", "E2"), id -> id, saved::add)),
            Menu.item("INFO", new Message(KEYS, "1234")));
    PinEntry pin = new PinEntry(KEYS, 2, "19"::equals, service);
    open(digits, points, keys.equals("KNOB") ? Tables.KNOB : Tables.FOUR_KEYS, pin);
    String back = keys.equals("KNOB") ? "ENTER!" : "BACK";

    press("UP ENTER DOWN ENTER ENTER UP ENTER DOWN ENTER UP ENTER DOWN ENTER UP " + back);
    assertThat(press("ENTER DOWN")).isEqualTo("2");
    assertThat(press("ENTER DOWN ENTER")).isEqualTo("05");
    assertThat(press("UP ENTER DOWN ENTER UP")).endsWith("14").startsWith("-");
    assertThat(press("ENTER DOWN ENTER UP ENTER DOWN")).matches("00[:.]?59");
    press("ENTER DOWN ENTER ENTER ENTER UP ENTER DOWN ENTER DOWN");
    rig.pass(2000); // "2/2 E2" scrolls on four digits
    press("ENTER " + back);
    assertThat(press("DOWN ENTER")).isEqualTo("1234");
    press("ENTER " + back);

    assertThat(saved).containsExactly(true, "C", 2.0, -14.0, LocalTime.of(0, 59), "yes", "E2");
    assertThat(pin.isActive()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2 1 5,21.5,21.5",
    "2 1 9 BACK 0,21.0,21",
    "MINUS 5 0,-5.0,-5",
    "9 9 9,99.9,",
    "2 1 3,21.3,",
    "MINUS 9 9 9 9,-99.9,"
  })
  void aTypedNumberIsConfirmedOnlyWithinItsRange(String keys, String shown, Double confirmed)
      throws Refusal {
    NumberEntry entry =
        new NumberEntry(KEYS, new ValueEntry.Range(-20, 80, 0.5, ""), setting(60.0));
    open(4, true, Tables.DIGIT_KEYS, entry);
    assertThat(press(keys)).isEqualTo(shown);
    press("ENTER");
    assertThat(saved).isEqualTo(Stream.ofNullable(confirmed).toList());
    assertThat(entry.isActive()).isEqualTo(confirmed == null);
  }

  @Test
  void aPointKeyBeginsTheDecimalsAndABrokenLimitIsNamed() throws Refusal {
    open(
        0,
        true,
        Tables.DIGIT_KEYS.replace("MINUS", "POINT"),
        new NumberEntry(KEYS, DEGREES, setting(60.0)));
    assertThat(press("9 5 ENTER")).isEqualTo("MAX 80");
    assertThat(press("4 2 POINT 5 5")).isEqualTo("42.5");
    press("ENTER");
    assertThat(saved).containsExactly(42.5);
  }

  @ParameterizedTest
  @CsvSource({"true,0 .5", "false,0 5"})
  void onlyTheDigitThatIsBeingSetBlinks(boolean matrix, String dark) throws Refusal {
    NumberEntry entry = new NumberEntry(KEYS, new ValueEntry.Range(0, 99, 0.5, ""), setting(7.5));
    open(matrix ? 0 : 6, true, Tables.FOUR_KEYS, entry);
    assertThat(press("ENTER")).isEqualTo("07.5");
    rig.pass(500);
    assertThat(rig.text()).isEqualTo(dark);
  }

  @ParameterizedTest
  @CsvSource({
    "SAVED,SAVED,false",
    "REFUSED,REFUSED,true",
    "failed,UNKNOWN,true",
    "never,UNKNOWN,true"
  })
  void anEntryWaitsForItsResult(String outcome, String shown, boolean stays) throws Refusal {
    Deferred<SaveResult> result = new Deferred<>();
    ValueEntry entry =
        new ValueEntry(KEYS, DEGREES, Setting.awaited(() -> 60.0, value -> result.getPromise()));
    open(0, true, Tables.FOUR_KEYS, entry);
    assertThat(press("UP ENTER ENTER BACK")).isEqualTo("SAVING");
    switch (outcome) {
      case "failed" -> result.fail(new IOException("no answer"));
      case "never" -> rig.pass(10_000);
      default -> result.resolve(SaveResult.valueOf(outcome));
    }
    rig.pass(200);
    assertThat(rig.text()).isEqualTo(shown);

    rig.pass(5000);
    assertThat(entry.isActive()).isEqualTo(stays);
    press("ENTER");
    assertThat(entry.isActive()).isFalse();
  }

  @Test
  void aStrictSettingSavesNeitherAnUnchangedNorAnUnknownValue() throws Refusal {
    open(
        4,
        true,
        Tables.FOUR_KEYS,
        new Menu(
            KEYS,
            Menu.item("A", new ValueEntry(KEYS, DEGREES, setting(60.0).changesOnly())),
            Menu.item("C", new ValueEntry(KEYS, DEGREES, setting(Double.NaN).knownOnly()))));
    assertThat(press("ENTER UP DOWN ENTER DOWN ENTER UP")).isEqualTo("----");
    assertThat(press("ENTER UP ENTER UP ENTER")).isEqualTo("A");
    assertThat(saved).containsExactly(60.5);
  }

  @Test
  void labelsGoIntoASecondFieldAndShowLiveValues() throws Refusal {
    AtomicInteger level = new AtomicInteger(7);
    Menu menu =
        new Menu(
            KEYS,
            Menu.item("HEAT", new ValueEntry(KEYS, DEGREES, setting(60.0)))
                .showing(level::get, NumberStyle.decimals(1)));
    rig = Rig.of("lc75854", Tables.digits(4, true, 4, Tables.FOUR_KEYS));
    rig.add(menu, "id=menu").open();
    assertThat(rig.text()).isEqualTo("7.0");
    level.set(8);
    menu.requestDraw();
    assertThat(rig.text()).isEqualTo("8.0");

    assertThat(press("ENTER")).isEqualTo("60.0");
    assertThat(rig.glass().text("label")).isEqualToIgnoringCase("HEAT");
  }

  @Test
  void anAppPutsItsOwnDialogIntoAMenuAndTranslatesOurs() throws Refusal {
    Dialog own =
        new Dialog(KEYS) {
          @Override
          protected Object onDraw(Picture picture) {
            picture.text(dialogLabel() + " " + picture.context().device());
            return "own";
          }

          @Override
          protected void onInput(DialogInput input) {
            saved.add(input.kind() + " " + input.saw("own"));
            super.onInput(input);
          }
        };
    Menu menu =
        new Menu(KEYS, Menu.item("OWN", own), Menu.item("Q", new Question(KEYS, "GO?", () -> {})));
    open(0, true, Tables.KNOB, menu.translatedBy(word -> word.replace("YES", "JA")));
    assertThat(press("ENTER")).isEqualTo("OWN front");
    assertThat(press("UP ENTER! DOWN ENTER UP")).isEqualTo("GO? JA");
    assertThat(saved).containsExactly("UP true", "BACK true");
  }

  @Test
  void aListKeepsToItsItemAndNeverHandsOverOneThatWasNotShown() throws Refusal {
    List<String> items = new ArrayList<>(List.of("A", "B", "C"));
    open(0, true, Tables.FOUR_KEYS, new ItemList<>(KEYS, () -> items, id -> id, saved::add));
    assertThat(press("DOWN")).isEqualTo("2/3 B");
    items.add(0, "NEW");
    assertThat(press("ENTER")).isEqualTo("3/4 B");
    items.remove("B");
    assertThat(press("ENTER")).isEqualTo("3/3 C");
    assertThat(saved).containsExactly("B");
  }

  @Test
  void aPinLocksAfterWrongTriesAndItsKeysAreRecordedNowhere() throws Exception {
    PinEntry pin = new PinEntry(KEYS, 2, "73"::equals, new Message(KEYS, "IN"));
    open(0, true, Tables.DIGIT_KEYS, pin.lockingAfter(2, Duration.ofSeconds(10)));
    rig.pass(5);
    List<Transfer> before = rig.bus.recent(1024);
    CcbBus.Trace trace = rig.bus.startTrace();
    assertThat(press("1 1 ENTER")).isEqualTo("WRONG");
    assertThat(press("1 2 ENTER 7 3")).isEqualTo("LOCKED");
    rig.pass(10_000);
    rig.hold("7");
    rig.pass(100);
    assertThat(rig.stack.keys.down("front")).isEmpty();
    rig.release("7");
    rig.pass(200);
    assertThat(rig.text()).isEqualTo("PIN -_");
    assertThat(rig.device.device().sent().orElseThrow().text()).isBlank();
    press("3");
    StringWriter vcd = new StringWriter();
    trace.finish(vcd);
    assertThat(vcd.toString().lines().filter(line -> line.startsWith("#"))).hasSize(2);
    assertThat(rig.bus.recent(1024)).isEqualTo(before);

    assertThat(press("ENTER")).isEqualTo("IN");
    assertThat(rig.events).isEmpty();
    assertThat(rig.stack.keys.recent()).isEmpty();
    press("UP");
    assertThat(rig.events).extracting(KeyEvent::sequence).containsExactly(1L, 2L, 3L);
    assertThat(rig.bus.recent(1024)).isNotEqualTo(before);
  }

  @Test
  void theRestOfAPinNeitherAcknowledgesAnAlarmNorLeaks() throws Refusal {
    open(0, true, Tables.DIGIT_KEYS, new PinEntry(KEYS, 2, "73"::equals, new Message(KEYS, "IN")));
    press("7");
    rig.add(new TestScreen("FIRE"), "priority=ALARM");
    assertThat(press("3")).isEqualTo("FIRE");
    assertThat(rig.events).isEmpty();

    rig.pass(2000);
    assertThat(press("UP")).isEqualTo("PIN -_");
    assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE");
  }

  @Test
  void aPinTypedOnOnePanelDoesNotOpenAnother() throws Refusal {
    PerPanel<PinEntry> pins =
        new PerPanel<>(device -> new PinEntry(KEYS, 1, "1"::equals, new Message(KEYS, device)));
    rig = Rig.of("lc75817", Rig.example("demo/matrix"));
    rig.stack.device(
        Rig.setup("lc75817", Rig.example("demo/matrix") + " name=back bus=other"),
        rig.stack.bus(rig.stack.lines(Map.of("name", "other", "chips", "lc75817"))));
    rig.add(pins, "id=pin");
    Stream.of("front", "back").map(pins::on).forEach(Dialog::open);
    rig.pass(200);

    assertThat(press("UP ENTER")).isEqualTo("front");
    assertThat(rig.stack.bench.glass("back").text()).startsWith("PIN");
    assertThat(rig.stack.screens.describe())
        .isEqualTo(
            Map.of("pin@front", "normal, seen on front", "pin@back", "normal, seen on back"));
  }

  private <T> Setting<T> setting(T value) {
    return Setting.of(() -> value, saved::add);
  }

  /** Opens a dialog on some digits, or on the dot matrix if there are none. */
  private void open(int digits, boolean points, String keys, Dialog dialog) throws Refusal {
    try {
      rig =
          digits == 0
              ? Rig.of("lc75817", "panel=" + Rig.file(keys))
              : Rig.of("lc75854", Tables.digits(digits, points, 0, keys));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rig.add(dialog, "id=dialog").open();
  }

  private String press(String keys) {
    for (String key : keys.split(" ")) {
      rig.press(key.replace("!", ""), key.endsWith("!") ? 1200 : 60);
    }
    return rig.text();
  }
}
