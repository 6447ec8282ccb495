package org.faceplate.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faceplate.api.alarm.AlarmState.NORMAL;
import static org.faceplate.api.alarm.AlarmState.UNACKNOWLEDGED;

import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.Watch;
import org.faceplate.api.tag.WriteResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

class MachineCommandsTest {
  private static final Instant NOW = Instant.parse("2026-01-02T03:04:05.678Z");

  private final class FixedTag implements Tag {
    final TagInfo info;
    final Reading reading;
    List<Reading> passing = List.of();
    WriteResult answer = WriteResult.SAVED;

    FixedTag(
        String name, TagInfo.Kind kind, String unit, Map<Long, String> states, Reading reading) {
      this.reading = reading;
      info =
          new TagInfo(
              name,
              Optional.of("plc"),
              kind,
              unit,
              OptionalInt.empty(),
              states,
              name.equals("temp") ? TagInfo.Access.READ : TagInfo.Access.WRITE,
              Optional.empty(),
              Optional.empty(),
              false);
      tags.put(name, this);
    }

    @Override
    public TagInfo info() {
      return info;
    }

    @Override
    public Reading read() {
      return reading;
    }

    @Override
    public Watch watch(Consumer<Reading> watcher) {
      passing.forEach(watcher);
      return () -> {};
    }

    @Override
    public Promise<WriteResult> write(Object value) {
      asked.add(value);
      return Promises.resolved(answer);
    }

    @Override
    public Map<String, String> details() {
      return Map.of("raw", "00D7");
    }
  }

  private final TreeMap<String, Tag> tags = new TreeMap<>();
  private final List<Object> asked = new ArrayList<>();
  private final Alarm hot = alarm("hot", UNACKNOWLEDGED, false);
  private final Alarm link = alarm("link", NORMAL, true);
  private final FixedTag temp =
      new FixedTag("temp", TagInfo.Kind.NUMBER, "°C", Map.of(), number("21.5"));
  private final FixedTag mode =
      new FixedTag("mode", TagInfo.Kind.NUMBER, "", Map.of(1L, "AUTO"), number("1"));
  private final Registry registry = new Registry();
  private final List<Command> commands =
      Stream.of(
              new TagCommands(registry).all(),
              new AlarmCommands(registry).all(),
              new AwaitCommands(registry).all())
          .flatMap(List::stream)
          .toList();

  @BeforeEach
  void start() {
    new FixedTag("pump", TagInfo.Kind.FLAG, "", Map.of(), Reading.bad("no\nanswer", NOW));
    new FixedTag(
        "rain",
        TagInfo.Kind.NUMBER,
        "mm",
        Map.of(),
        new Reading(Quality.STALE, Optional.of(BigDecimal.TEN), "too old", NOW));
    registry.tags = () -> tags;
    files("plant");
    registry.alarms =
        List.of(
            proxy(
                Alarms.class,
                (self, method, arguments) -> {
                  if (method.getName().equals("all")) {
                    return List.of(hot, link);
                  }
                  asked.add(arguments[0]);
                  return Promises.resolved(
                      method.getName().equals("silence") ? null : hot.equals(arguments[0]));
                }));
    List<JournalRecord> records =
        List.of(
            new JournalRecord(7, NOW, "hot", "RAISED", List.of("TOO HOT")),
            new JournalRecord(8, NOW, "setpoint", "WRITTEN", List.of("60.0", "61.5")));
    registry.journals =
        List.of(
            proxy(
                Journal.class,
                (self, method, arguments) ->
                    method.getName().equals("csv")
                        ? "a,°C\r\n"
                        : records.subList(Math.max(0, 2 - (int) arguments[0]), 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hmi:tags                   | mode GOOD AUTO/pump BAD no answer/rain STALE too old/temp GOOD 21.5 °C
          hmi:tags temp              | temp GOOD 21.5 °C/raw: 00D7
          hmi:write mode AUTO        | mode saved
          hmi:alarms                 | hot UNACKNOWLEDGED "TOO HOT"/link NORMAL "TOO HOT" condition unknown
          hmi:history                | 7 2026-01-02T03:04:05Z hot RAISED/8 2026-01-02T03:04:05Z setpoint WRITTEN 60.0 61.5
          hmi:history 1              | 8 2026-01-02T03:04:05Z setpoint WRITTEN 60.0 61.5
          hmi:export                 | a,°C
          hmi:await-tag temp 21.50 0 | temp GOOD 21.5 °C
          hmi:await-tag temp 20..22  | temp GOOD 21.5 °C
          hmi:await-tag temp -5..    | temp GOOD 21.5 °C
          hmi:await-tag mode auto    | mode GOOD AUTO
          hmi:await-tag pump bad     | pump BAD no answer
          hmi:await-alarm hot unacknowledged | hot UNACKNOWLEDGED "TOO HOT"
          """)
  void prints(String line, String lines) throws Exception {
    assertThat(run(line)).containsExactly(lines.split("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hmi:tags tmep                  | there is no tag "tmep"; did you mean temp?
          hmi:write MODE 1               | did you mean mode?
          hmi:tags velocity              | use mode, pump, rain or temp
          hmi:ack hto                    | there is no alarm "hto"; did you mean hot?
          hmi:ack link                   | link is NORMAL, and needs no acknowledging
          hmi:await-tag temp ..21.4 0.05 | after 0.05 s it is still: temp GOOD 21.5 °C
          hmi:await-tag rain 10 0        | still: rain STALE too old
          hmi:await-tag pump false 0     | still: pump BAD
          hmi:await-tag mode HAND        | use AUTO, a number like 21.5, a range like 20..30, good, stale or bad
          hmi:await-tag temp ..          | WANTED cannot be ".."
          hmi:await-tag tmp good 0       | did you mean temp?
          hmi:await-alarm hot normal 0   | still: hot UNACKNOWLEDGED
          hmi:await-alarm hit normal 0   | did you mean hot?
          """)
  void fails(String line, String message) {
    assertThatThrownBy(() -> run(line)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "hmi:tags, mode pump rain temp --help",
    "hmi:write, mode pump rain --help",
    "hmi:write mode, AUTO",
    "hmi:write pump, true false",
    "hmi:await-tag mode, AUTO good stale bad",
    "hmi:ack, hot --help",
    "hmi:await-alarm, hot link --help",
    "hmi:await-alarm hot, normal unacknowledged acknowledged returned"
  })
  void completes(String typed, String offered) {
    assertThat(new Completions(commands, registry).after(List.of(typed.split(" "))))
        .containsExactly(offered.split(" "));
  }

  @Test
  void aWriteThatIsNotSavedFailsAndIsNotRepeated() {
    mode.answer = WriteResult.refused("too high");
    assertThatThrownBy(() -> run("hmi:write mode 9")).hasMessageContaining("refused: too high");
    mode.answer = WriteResult.unknown("no answer");
    assertThatThrownBy(() -> run("hmi:write mode 2")).hasMessageContaining("unknown whether mode");

    assertThat(asked).containsExactly("9", "2");
  }

  @Test
  void acknowledgesAndSilencesWhatWasNamed() throws Exception {
    run("hmi:ack hot");
    run("hmi:silence hot");
    run("hmi:silence");

    assertThat(asked).containsExactly(hot, List.of(hot), List.of(hot, link));
  }

  @Test
  void aValueThatLastsOnlyAMomentEndsTheWait() throws Exception {
    temp.passing = List.of(number("90"), number("21.5"));

    assertThat(run("hmi:await-tag temp 80..")).containsExactly("temp GOOD 90 °C");
  }

  @Test
  void anAlarmThatHasLeftTheListIsNormal() throws Exception {
    registry.alarms = List.of(proxy(Alarms.class, (self, method, none) -> List.of()));

    assertThat(run("hmi:await-alarm hot normal")).containsExactly("hot NORMAL");
  }

  @Test
  void anExportReplacesNoFile(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("journal.csv");
    run("hmi:export " + file);

    assertThat(Files.readString(file)).isEqualTo("a,°C\r\n");
    assertThatThrownBy(() -> run("hmi:export " + file)).hasMessageContaining("is there already");
  }

  @Test
  void aMissingAlarmServiceIsAFaultOnlyBesideAPanelFile() throws Exception {
    registry.alarms = List.of();
    assertThatThrownBy(() -> run("hmi:alarms")).hasMessageContaining("org.faceplate.alarms");

    files();
    assertThat(run("hmi:alarms")).singleElement().asString().startsWith("there are no alarms");
    assertThat(run("hmi:history")).containsExactly("the journal is empty");
  }

  private List<String> run(String line) throws Exception {
    List<String> words = List.of(line.split(" "));
    List<String> printed = new ArrayList<>();
    commands.stream()
        .filter(command -> command.name().equals(words.get(0)))
        .findFirst()
        .orElseThrow()
        .run(
            new Call(
                words.subList(1, words.size()),
                InputStream.nullInputStream(),
                printed::add,
                Optional.empty()));
    return printed;
  }

  private void files(String... names) {
    Snapshot snapshot =
        new Snapshot(
            Stream.of(names)
                .map(
                    name ->
                        new Report(
                            Report.Kind.SERVICE,
                            name + ".hmi.yaml",
                            State.ONLINE,
                            "",
                            false,
                            Map.of(),
                            Map.of(),
                            ReasonCode.OK,
                            Report.Facts.NONE.asPanelFile(name)))
                .toList());
    registry.runtimes = List.of(proxy(FaceplateRuntime.class, (self, method, none) -> snapshot));
  }

  private static Reading number(String text) {
    return Reading.good(new BigDecimal(text), NOW);
  }

  private static Alarm alarm(String name, AlarmState state, boolean unknown) {
    return new Alarm(
        name, "TOO HOT", AlarmPriority.HIGH, state, unknown, false, 7, Optional.empty());
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
