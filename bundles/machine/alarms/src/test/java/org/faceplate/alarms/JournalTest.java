package org.faceplate.alarms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("FutureReturnValueIgnored")
class JournalTest {
  /** Later releases must go on reading this. The checksums are from Python's zlib. */
  private static final String FORMAT_1 =
      """
      faceplate-journal 1
      306517f0\trecord\t7\t1000\tnote\tWRITTEN\t\ta\\tb\\\\
      1fc0e552\talarm\thot\tFILE\tboiler\thot\t90 °C\tHIGH\tUNACKNOWLEDGED\tfalse\t8\t\
      record\t8\t2000\thot\tRAISED\t90 °C
      5ea468bf\talarm\thot\tFILE\tboiler\thot\t90 °C\tHIGH\tUNACKNOWLEDGED\ttrue\t8
      """;

  private final VirtualTime time = new VirtualTime();

  @TempDir Path folder;

  @Test
  void readsFormat1() throws IOException {
    Files.writeString(file(), FORMAT_1);
    AlarmHost host = open();

    assertThat(host.alarms().all())
        .containsExactly(
            new Alarm(
                "hot",
                "90 °C",
                AlarmPriority.HIGH,
                AlarmState.UNACKNOWLEDGED,
                true,
                true,
                8,
                Optional.of("boiler")));
    assertThat(host.journal().latest(9))
        .containsExactly(
            new JournalRecord(
                7, Instant.ofEpochSecond(1), "note", "WRITTEN", List.of("", "a\tb\\")),
            new JournalRecord(8, Instant.ofEpochSecond(2), "hot", "RAISED", List.of("90 °C")));
  }

  @Test
  void anyTextComesBackAsItWasReported() {
    AlarmHost host = open();
    host.journal().append("a\nb", "NOTE", List.of("\\n\r\n\t\\", "", "\0é😀", "\ud83d", ""));
    time.advance(Duration.ofNanos(1_234_567));
    host.journal().append("", "NOTE", List.of("😀".repeat(999)));
    host.close();

    assertThat(open().journal().latest(9)).hasSize(2).isEqualTo(host.journal().latest(9));
  }

  @Test
  void isBoundedAndOrderedBySequenceAndKeepsAnAlarmThatIsOlderThanItsRecords() throws IOException {
    AlarmHost host = open();
    host.alarms().raise("old", "", AlarmPriority.LOW);
    for (int i = 0; i < 99; i++) {
      time.stepWall(Duration.ofHours(-1));
      host.journal().append("n", "NOTE", List.of());
      time.settle();
      assertThat(Files.readAllLines(file())).hasSizeLessThanOrEqualTo(23);
    }
    host.close();
    host = open();

    assertThat(host.journal().latest(99)).hasSize(10).first().returns(91L, JournalRecord::sequence);
    assertThat(host.journal().latest(2))
        .extracting(JournalRecord::sequence)
        .containsExactly(99L, 100L);
    assertThat(host.journal().latest(-1)).isEmpty();
    assertThat(host.alarms().all()).extracting(Alarm::name).containsExactly("old");
  }

  @Test
  void aLastRecordThatIsTornAnywhereIsDroppedWithARemark() throws IOException {
    byte[] whole = FORMAT_1.getBytes(UTF_8);
    int lastLine = FORMAT_1.lines().toList().get(3).getBytes(UTF_8).length + 1;
    for (int cut = 1; cut < lastLine; cut++) {
      Files.write(file(), Arrays.copyOf(whole, whole.length - cut));
      AlarmHost host = open();
      assertThat(host.reports().get(0).details())
          .containsEntry("remark", "a torn last record was dropped");
      host.journal().append("n", "NOTE", List.of());
      host.close();

      assertThat(events(open())).containsExactly("WRITTEN", "RAISED", "REPAIRED", "NOTE");
    }
  }

  @Test
  void aDamagedLineCostsOnlyItselfAndTheOldFileIsKept() throws IOException {
    String damaged = FORMAT_1.replace("note", "nose");
    Files.writeString(file(), damaged);
    AlarmHost host = open();

    assertThat(events(host)).containsExactly("RAISED", "REPAIRED");
    assertThat(host.alarms().all()).hasSize(1);
    assertThat(folder.resolve("journal.damaged")).usingCharset(UTF_8).hasContent(damaged);
  }

  @Test
  void aNewerFormatIsNeverOverwritten() throws IOException {
    Files.writeString(file(), "faceplate-journal 2\nanything");
    AlarmHost host = open();
    host.alarms().raise("door", "", AlarmPriority.LOW);
    time.advance(Duration.ofMinutes(1));

    assertThat(host.alarms().all()).hasSize(1);
    assertThat(host.reports().get(0).code()).isEqualTo(ReasonCode.STATE_NOT_KEPT);
    assertThat(host.reports().get(0).reason()).contains("has format 2", "newer release");
    host.close();
    assertThat(file()).hasContent("faceplate-journal 2\nanything");
  }

  @Test
  void aFileThatIsDeletedIsWrittenAgain() throws IOException {
    AlarmHost host = open();
    host.journal().append("n", "FIRST", List.of());
    time.settle();
    Files.delete(file());
    host.journal().append("n", "SECOND", List.of());
    time.settle();

    assertThat(events(open())).containsExactly("FIRST", "SECOND");
  }

  @Test
  void csvHasNoFormula() {
    AlarmHost host = open();
    host.journal().append("set", "WRITTEN", List.of("-5.0", "61.5"));
    host.journal().append("@x", "NOTE", List.of("=1+1", " +1", "a,\"b\"\n-c"));
    host.journal().append("x", "NOTE", List.of("-1+1", "a;=1"));
    time.settle();

    assertThat(host.journal().csv())
        .isEqualTo(
            """
            sequence,time,subject,event,detail1,detail2,detail3\r
            1,1970-01-01T00:00:00Z,set,WRITTEN,-5.0,61.5,\r
            2,1970-01-01T00:00:00Z,'@x,NOTE,'=1+1,' +1,\"a,\"\"b\"\"
            '-c\"\r
            3,1970-01-01T00:00:00Z,x,NOTE,'-1+1,\"a;'=1\",\r
            """);
  }

  private AlarmHost open() {
    AlarmHost host = new AlarmHost(time, Optional.of(folder), 10);
    time.settle();
    return host;
  }

  private Path file() {
    return folder.resolve("journal");
  }

  private static List<String> events(AlarmHost host) {
    return host.journal().latest(99).stream().map(JournalRecord::event).toList();
  }
}
