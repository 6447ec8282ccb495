package org.faceplate.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.faceplate.alarms.AlarmHost;
import org.faceplate.alarms.rules.AlarmsSection;
import org.faceplate.alarms.rules.Rule;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.file.FileReading;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the text, a condition works or is refused, and a journal opens. */
class AlarmsTest {
  private static final String FILE =
      """
      format: 1
      tags:
        temp: {keep: 20}
        mode: {keep: 1, states: {0: OFF, 1: AUTO}}
        pump: {keep: true}
        batch: {keep: A7, type: text, length: 8}
      alarms:
        a: {when: '%s'}
      """;
  private static final Map<String, Object> VALUES =
      Map.of("temp", BigDecimal.TEN, "mode", BigDecimal.ONE, "pump", true, "batch", "A7");

  @TempDir static Path folder;

  static Stream<byte[]> conditions() {
    return Stream.of(
            "mode = AUTO and pump and not (temp >= 0x10 or temp < -1.5e2)",
            "batch != \"A 7\" or pump = 1 and true",
            "20 < temp < 90 && !pump",
            "(".repeat(500))
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("conditions")
  @FuzzTest(maxDuration = "2m")
  void condition(byte[] bytes) throws IOException {
    String text =
        new String(bytes, UTF_8).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ").replace("'", "''");
    AlarmsSection reader = new AlarmsSection();
    FileReading reading =
        FileReading.read(
            Files.writeString(folder.resolve("a.hmi.yaml"), FILE.formatted(text)),
            List.of(),
            List.of(reader));

    // The host turns what a reader throws into a fault of the section, which is on line 7.
    assertThat(reading.faults()).noneMatch(fault -> fault.matches("(?s)[^:]*yaml:[1-7]: .*"));
    if (reading.faults().isEmpty()) {
      List<Rule> rules = reading.plan(reader);
      assertThat(rules).hasSize(1);
      assertThat(VALUES.keySet()).containsAll(rules.get(0).trigger().tags());
      assertThat(
              rules.get(0).trigger().evaluate(tag -> Optional.ofNullable(VALUES.get(tag)), false))
          .isPresent();
    }
  }

  static Stream<byte[]> journals() {
    return Stream.of(
            "record\t7\t1000\tnote\tWRITTEN\t\ta\\tb\nalarm\tx",
            "alarm\thot\tFILE\tb\thot\tHOT\tHIGH\tRETURNED\tfalse\t8\trecord\t8\t2000\thot\tRAISED")
        .map(text -> text.getBytes(UTF_8));
  }

  /** Each line gets its right checksum, which a fuzzer would never find. */
  @MethodSource("journals")
  @FuzzTest(maxDuration = "2m")
  void journal(byte[] bytes) throws IOException {
    StringBuilder file = new StringBuilder("faceplate-journal 1\n");
    for (String line : new String(bytes, UTF_8).lines().toList()) {
      CRC32 sum = new CRC32();
      sum.update(line.getBytes(UTF_8));
      file.append(HexFormat.of().toHexDigits((int) sum.getValue()) + "\t" + line + "\n");
    }
    Files.writeString(folder.resolve("journal"), file);
    AlarmHost first = new AlarmHost(new VirtualTime(), folder);
    first.close();

    try (AlarmHost second = new AlarmHost(new VirtualTime(), folder)) {
      assertThat(second.alarms().all()).isEqualTo(first.alarms().all());
      assertThat(second.journal().csv()).isEqualTo(first.journal().csv());
    }
  }
}
