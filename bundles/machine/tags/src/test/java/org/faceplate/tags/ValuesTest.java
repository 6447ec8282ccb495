package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.status.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest extends OnPaper {
  /** The words are those of Python's struct.pack, with the bytes then put into each order. */
  @ParameterizedTest
  @CsvSource({
    "int16, ABCD, FFFE, -2",
    "uint16, ABCD, FFFE, 65534",
    "uint16, BADC, 3412, 4660",
    "int32, ABCD, F8A4 32EB, -123456789",
    "int32, CDAB, 32EB F8A4, -123456789",
    "int32, BADC, A4F8 EB32, -123456789",
    "int32, DCBA, EB32 A4F8, -123456789",
    "uint32, ABCD, FFFF FFFF, 4294967295",
    "int64, ABCD, 8000 0000 0000 0000, -9223372036854775808",
    "uint64, ABCD, FFFF FFFF FFFF FFFF, 18446744073709551615",
    "uint64, CDAB, 0708 0506 0304 0102, 72623859790382856",
    "uint64, DCBA, 0807 0605 0403 0201, 72623859790382856",
    "float32, ABCD, 41A8 CCCD, 21.1",
    "float32, CDAB, CCCD 41A8, 21.1",
    "float64, ABCD, 4035 1999 9999 999A, 21.1",
    "float64, BADC, 3540 9919 9999 9A99, 21.1",
    "'text, length: 3', CDAB, 4142 4300, ABC",
    "'text, length: 4', BADC, 4241 0043, ABC"
  })
  void oneCodecServesBothWays(String type, String order, String words, String value)
      throws Exception {
    Registers raw =
        Registers.of(
            Stream.of(words.split(" ")).mapToInt(word -> Integer.parseInt(word, 16)).toArray());
    save(HEAD + "  t: {from: plc, at: r1, write: true, order: " + order + ", type: " + type + "}");
    plc().give("r1", raw);
    assertThat(shown("t")).isEqualTo("GOOD " + value);
    assertThat(write("t", value)).isEqualTo(WriteResult.SAVED);
    assertThat(plc().sent.get(0).raw()).isEqualTo(raw);
  }

  @Test
  void everyTenthIsWrittenAsItsOwnCount() throws Exception {
    save(HEAD + "  t: {from: plc, at: r1, type: int16, scale: 0.1, write: true}");
    for (int count = 0; count < 1000; count++) {
      write("t", count / 10.0);
      assertThat(plc().sent.get(count).raw()).isEqualTo(Registers.of(count));
      assertThat(shown("t")).isEqualTo("GOOD " + count / 10 + "." + count % 10);
    }
  }

  @Test
  void aSourcesOrderLeavesOneRegisterAlone() {
    save(
        """
        format: 1
        sources: {plc: {type: paper, order: DCBA}}
        tags: {t: {from: plc, at: r1, type: uint16, scale: 0.5, offset: -40}}\
        """);
    plc().give("r1", Registers.of(0x0100));
    assertThat(shown("t")).isEqualTo("GOOD 88.0");
  }

  @Test
  void aTagStartsBadGoesStaleAndTellsItsWatchers() {
    save(HEAD + "  t: {from: plc, at: v1}");
    List<String> seen = new ArrayList<>();
    tag("t").watch(reading -> seen.add(reading.quality() + " " + reading.number().orElse(null)));
    plc().give("v1", 21.1f);
    pass(4900);
    plc().give("v1", 21.1f);
    pass(4900);
    assertThat(shown("t")).isEqualTo("GOOD 21.1");
    pass(300);
    assertThat(seen).containsExactly("BAD null", "GOOD 21.1", "STALE null");
    assertThat(tag("t").read().lastKnown()).contains(new BigDecimal("21.1"));
  }

  @Test
  void anOldValueIsStaleThoughNoTimerHasRunAndWhateverTheWallClockDoes() {
    save(HEAD + "  t: {from: plc, at: v1}");
    plc().give("v1", 1);
    time.stepWall(Duration.ofDays(-1));
    time.waitUntil(time.nanos() + Duration.ofSeconds(6).toNanos());
    assertThat(shown("t")).isEqualTo("STALE no value has come for 5 s");
  }

  @Test
  void aSignOfLifeRefreshesOnlyValuesOfKnownAge() {
    save(
        HEAD + "  t: {from: plc, at: v1}\n  old: {from: plc, at: v2}\n  none: {from: plc, at: v3}");
    plc().give("v1", 1);
    plc().sink.oldValue(plc().place("v2"), 2);
    pass(6000);
    plc().sink.unchanged();
    assertThat(Stream.of("t", "old", "none").map(this::shown))
        .containsExactly("GOOD 1", "STALE its age is unknown", "BAD no value has come yet");
  }

  @Test
  void whatIsNoValueSpoilsOnlyItsOwnTag() {
    save(
        HEAD
            + """
              marked: {from: plc, at: r1, type: int16, invalid: [0x8000, 32767]}
              nan: {from: plc, at: r2, type: float32, order: ABCD}
              word: {from: plc, at: v1}
              huge: {from: plc, at: v2}
              wide: {from: plc, at: v3, type: int16}
              short: {from: plc, at: r3, type: int32, order: ABCD}
              missing: {from: plc, at: v4}
              fine: {from: plc, at: b1}
            """);
    plc().give("r1", Registers.of(0x8000));
    plc().give("r2", Registers.of(0x7FC0, 0));
    plc().give("v1", "12");
    plc().give("v2", new BigDecimal("1E+999999999"));
    plc().give("v3", 70000);
    plc().give("r3", Registers.of(1));
    plc().sink.bad(plc().place("v4"), "no such place");
    plc().give("b1", true);
    assertThat(
            Stream.of("marked", "nan", "word", "huge", "wide", "short", "missing").map(this::shown))
        .allMatch(text -> text.startsWith("BAD ") && !text.contains("yet"));
    assertThat(shown("fine")).isEqualTo("GOOD true");
    assertThat(report("source:plc").code()).isEqualTo(ReasonCode.TAGS_BAD);
    assertThat(report("source:plc").counters()).containsEntry("tags", 8L).containsEntry("good", 1L);
  }

  @Test
  void aSourceThatIsDownMakesItsTagsBadUntilTheirNextValue() {
    save(HEAD + "  t: {from: plc, at: v1}");
    Tag tag = tag("t");
    plc().give("v1", 1);
    plc().sink.status(new Status(State.OFFLINE, ReasonCode.IO_FAILED, "no answer"));
    plc().give("v1", 2);
    assertThat(shown("t")).isEqualTo("BAD plc is OFFLINE: no answer");
    plc().sink.status(Status.online(""));
    plc().sink.unchanged();
    assertThat(shown("t")).isEqualTo("BAD no value has come yet");
    plc().give("v1", 1);
    assertThat(tag.read().isGood()).isTrue();
    assertThat(tag.details())
        .containsEntry("raw", "1")
        .containsEntry("address", "place v1")
        .containsEntry("age", "0 ms");
  }
}
