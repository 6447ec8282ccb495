package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.file.FileReading;
import org.faceplate.testkit.internal.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults of a file by itself, and against the tables of its panels. */
class ReadingTest {
  @TempDir Path folder;

  private final List<PanelDevice> devices = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          show: temp,              | show: tmep,              | "tmep"; did you mean temp?
          show: temp,              | shwo: temp, text: x,     | "shwo"; did you mean show?
          show: temp, decimals: 1  | show: temp, text: x      | either show or text
          show: temp,              | show: pump,              | pump is no number, and so has no decimals
          decimals: 1              | decimals: 10             | use a whole number from 0 to 9
          {power:1}                | {power:x}                | after the colon give 0 to 9 decimals
          {power:1}                | {power                   | has a lone {
          {power:1}                | {powr}                   | did you mean power?
          `- text: "{mode} {power:1}"` | - temp               | a page needs its keys
          edit: setpoint           | edit: temp               | temp cannot be written
          edit: setpoint           | edit: setpoint, to: 3    | to goes only with set
          edit: setpoint           | edit: setpoint, list: alarms | a menu item does one thing
          label: SET,              | ``                       | has no label
          edit: mode               | edit: mode, entry: digits | only for a number without states
          list: history            | list: trend              | use alarms or history
          list: history            | menu: []                 | menu has no item
          to: true,                | ``                       | to is missing
          to: true                 | to: 5                    | use true or false
          set: reset, to: true     | set: limit, to: 96       | use a number within 60..95
          set: reset, to: true     | set: mode, to: FAST      | use OFF, AUTO or HAND
          access: service          | access: servce           | did you mean service?
          HEAT: flame              | HEAT: temp               | temp
          HEAT: flame              | HEAT: flame, heat: pump  | the icon HEAT is given twice
          ALARM: alarms.active     | ALARM: alarms.activ      | did you mean alarms.active?
          range: 20..90            | range: 90..20            | use a lower and a higher number
          tag: temp, range         | tag: pump, range         | pump is no number
          `, range: 20..90`        | ``                       | range is missing
          pin.file: service.pin    | pin.file: none.pin       | which does not exist
          `pin.file: service.pin,` | ``                       | either pin or pin.file
          timeout: 2min            | timeout: 2               | with its unit
          tries: 5                 | tries: 0                 | from 1 to 100
          `5, type: int16, scale: 0.1, unit: °C, write: 30..80, step: 0.5` | `5, type: int16, scale: x, write: true` | scale cannot be
          """)
  void aFaultNamesItsLineAndItsCure(String piece, String by, String fault) throws IOException {
    int line =
        (int)
                Rig.EXAMPLE
                    .substring(0, Rig.EXAMPLE.indexOf(piece))
                    .chars()
                    .filter(c -> c == '\n')
                    .count()
            + 1;
    assertThat(read(OnRig.edited(piece, by)).faults())
        .isNotEmpty()
        .allMatch(found -> found.contains("boiler.hmi.yaml:" + line + ": "))
        .anyMatch(found -> found.contains(fault));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keys: {up: DOWN}      | keys gives one key two jobs
          timing: {menu: 1s}    | use a time from 15s to 1d
          words: {SAVD: OK}     | did you mean SAVED?
          pages: [{text: HELLO}] | would be shown nowhere
          """)
  void theOtherSectionsHaveFaultsToo(String section, String fault) throws IOException {
    assertThat(read("format: 1\n" + section).faults()).singleElement().asString().contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pin.file: service.pin | pin: 97531x
          pin.file: service.pin | pin: 9753197531975
          pin.file: service.pin | pin.file: wrong.pin
          pin.file: service.pin | pin: 97531, pin.file: service.pin
          pin.file: service.pin | pin: [97531]
          pin.file: service.pin | pin:97531
          pin.file: service.pin | pin.file: 97531
          access: service       | access: 97531
          """)
  void noFaultShowsAPin(String piece, String by) throws IOException {
    Files.writeString(folder.resolve("wrong.pin"), "PIN=97531");
    assertThat(read(OnRig.edited(piece, by)).faults())
        .isNotEmpty()
        .noneMatch(fault -> fault.replace(folder.toString(), "").contains("97531"));
  }

  @Test
  void aGoodFileShowsNoPinEither() throws IOException {
    OperatorComponent reader = new OperatorComponent();
    FileReading reading = read(OnRig.edited("pin.file: service.pin", "pin: 975319753197"), reader);
    assertThat(reading.describe())
        .contains("on front: pages 3, menu items 7, icons 2, outputs 2, bars 1");
    assertThat(reading.describe() + " " + reading.plan(reader)).doesNotContain("975319753197");
  }

  @ParameterizedTest
  @CsvSource({"MATRIX", "FOURTEEN", "FOUR_DIGITS"})
  void theExampleSuitsEachGlass(Glasses glass) throws Exception {
    add("front", glass, Glasses.KNOB, false);
    FileReading reading = read(Rig.EXAMPLE);
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          panel: front   | panel: frnt    | there is no device "frnt"; did you mean front?
          HEAT: flame    | HEET: flame    | there is no icon of front "HEET"; did you mean HEAT?
          BUZZER: alarms | BUZER: alarms  | did you mean BUZZER?
          {level:        | {levl:         | did you mean level?
          decimals: 0    | fields: {lable: X} | did you mean label?
          icons:         | keys: {enter: OK}\\nicons: | the table of front has no key OK; add it there, or use BACK, DOWN, ENTER or UP in the section keys
          """)
  void aNameThatNoPanelHasIsAFault(String piece, String by, String fault) throws Exception {
    add("front", Glasses.LABELLED, Glasses.KEYS, false);
    assertThat(read(OnRig.edited(piece, by.replace("\\n", "\n"))).faults())
        .singleElement()
        .asString()
        .endsWith(fault);
  }

  @Test
  void whatOnlySomePanelsLackIsAWarning() throws Exception {
    add("front", Glasses.MATRIX, Glasses.KEYS, false);
    add("wall", Glasses.MATRIX, "KS6,UP,DOWN,,,\n", false);
    FileReading reading = read(OnRig.edited("panel: front ", "panel: [front, wall] "));
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("the table of wall has no key ENTER"))
        .anyMatch(warning -> warning.contains("no alarm can be acknowledged there"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINTLESS   | format: 1     | format: 1          | front has no point for 1 decimal, so temp is rounded
          POINTLESS   | format: 1     | format: 1          | front has no point for 30.5, so its entry of setpoint
          FOUR_DIGITS | write: 30..80 | write: 30..3000    | front cannot show 2999.5, so its entry of setpoint
          FOUR_DIGITS | write: 60..95 | write: 60..95000   | front cannot show 95000
          FOUR_DIGITS | decimals: 0   | decimals: 4        | no point for 4 decimals, so outside is rounded
          FOUR_DIGITS | show: outside | show: alive}\\n  - {show: wide | wide can be -5000, which front shows as dashes
          FOUR_DIGITS | label: MODE   | label: ALARM LOG   | "ALARM LOG" and "ALARMS" begin alike on front
          FOUR_DIGITS | label: OUT    | label: 屋外         | front cannot draw "屋外"
          FOUR_DIGITS | TOO HOT       | 過熱               | front cannot draw "過熱"
          FOUR_DIGITS | format: 1     | format: 1\\nwords: {SAVED: 完了} | front cannot draw "完了"
          """)
  void whatCannotBeShownIsAWarning(Glasses glass, String piece, String by, String warning)
      throws Exception {
    add("front", glass, Glasses.KEYS, false);
    String text =
        OnRig.edited(piece, by.replace("\\n", "\n"))
            .replace("tags:\n", "tags:\n  wide: {keep: 0, write: -5000..0}\n");
    FileReading reading = read(text);
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.warnings()).anyMatch(found -> found.contains(warning));
  }

  @ParameterizedTest
  @CsvSource({"true, plc.example, true", "true, 127.0.0.1, false", "false, plc.example, false"})
  void aSimulatedPanelThatCouldWriteToAnotherMachineIsAWarning(
      boolean simulated, String host, boolean warns) throws Exception {
    add("front", Glasses.MATRIX, Glasses.KEYS, simulated);
    assertThat(read(OnRig.edited("host: 127.0.0.1", "host: " + host)).warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("write setpoint, mode, reset on another machine"));
  }

  @Test
  void alarmsThatNoGlassShowsAreAWarning() throws Exception {
    FileReading reading = read("format: 1\ntags: {gas: {keep: true}}\nalarms: {gas: {tag: gas}}");
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.warnings()).singleElement().asString().contains("no glass", "panel: front");
  }

  /** No mangling of the upper half may make the reader throw, or give a plan that cannot run. */
  @Test
  void aMangledFileIsRefusedOrRuns() throws Exception {
    add("front", Glasses.FOUR_DIGITS, Glasses.KEYS, true);
    java.util.Random random = new java.util.Random(1);
    List<String> pieces =
        List.of(
            "", "[]", "{}", "0", "-1", "limit", "mode", "menu", "'{'", "''", "[a, b]", "{a: b}",
            "1e99");
    List<java.util.regex.MatchResult> words =
        Pattern.compile("[\\w.]+")
            .matcher(Rig.EXAMPLE)
            .region(Rig.EXAMPLE.indexOf("icons:"), Rig.EXAMPLE.length())
            .results()
            .toList();
    int ran = 0;
    for (int i = 0; i < 200; i++) {
      java.util.regex.MatchResult word = words.get(random.nextInt(words.size()));
      String text =
          Rig.EXAMPLE.substring(0, word.start())
              + pieces.get(random.nextInt(pieces.size()))
              + Rig.EXAMPLE.substring(word.end());
      try (Operator operator = new Operator((screen, options) -> () -> {}, () -> 0)) {
        FileReading reading = read(text, operator);
        assertThat(reading.faults()).as(text).noneMatch(fault -> fault.contains("throws"));
        if (reading.faults().isEmpty()) {
          operator.run(Map.of("boiler", reading.plan(operator)), Set.of());
          ran++;
        }
      }
    }
    assertThat(ran).isGreaterThan(5);
  }

  private void add(String name, Glasses glass, String keys, boolean simulated)
      throws IOException, Refusal {
    Path table = Files.writeString(folder.resolve(name + ".csv"), glass.table(keys));
    var setup =
        Stack.read(
                Map.of(
                    "name", name, "bus", "main", "chip", glass.chip(), "panel", table.toString()))
            .setup();
    devices.add(
        new PanelDevice(
            new DrawingContext(name, setup.panel().face(setup.keys()), setup.panel(), 0, false),
            simulated));
  }

  private FileReading read(String text) throws IOException {
    return read(text, new OperatorComponent());
  }

  private FileReading read(String text, SectionReader<?> reader) throws IOException {
    Files.writeString(folder.resolve("service.pin"), "2468");
    try (org.faceplate.alarms.AlarmHost alarms =
        org.faceplate.alarms.AlarmHost.inMemory(new VirtualTime())) {
      return FileReading.read(
          Files.writeString(folder.resolve("boiler.hmi.yaml"), text),
          new TestMachine().drivers(),
          List.of(reader, alarms.reader()),
          devices);
    }
  }
}
