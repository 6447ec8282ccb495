package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.modbus.TestLine.MS;
import static org.faceplate.modbus.TestLine.SECOND;

import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.modbus.TestLine.Exchange;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.spi.source.Registers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What goes on the wire and when, and which answers are believed. */
class FramingTest {
  private final Set<String> seen = new HashSet<>();

  /** Register 0 holds 100, and register 7 holds 7. Their answers look alike. */
  private TestSource twoRegisters(TestLine line, String options) {
    line.device(1).holding[0] = 100;
    line.device(1).holding[7] = 7;
    TestSource source = line.source(1, options, "holding 0", "holding 7");
    source.onValue = (address, raw) -> seen.add(address.start() + "=" + ((Registers) raw).get(0));
    return source;
  }

  /** The frames are those that libmodbus sends for the same read. */
  @ParameterizedTest
  @CsvSource({"RTU, 1103006b00037687", "TCP, 0001000000061103006b0003"})
  void aReadIsFramedAsTheSpecificationSays(Kind kind, String frame) {
    TestLine line = new TestLine(kind);
    line.source(17, "", "holding 107*3");
    line.turn();

    assertThat(HexFormat.of().formatHex(line.sent.get(0).frame)).isEqualTo(frame);
  }

  @ParameterizedTest
  @EnumSource
  void anAnswerLateByUpToTwiceTheTimeOutIsNeverTakenForTheNext(Kind kind) {
    for (long delay = 990 * MS; delay <= 2 * SECOND; delay += 10 * MS) {
      lateOnce(kind, delay);
    }
    assertThat(seen).containsExactlyInAnyOrder("0=100", "7=7");
  }

  /** This is the limit that the manual states, and it shows that the test above can fail. */
  @Test
  void onRtuALaterAnswerCannotBeToldFromTheNext() {
    lateOnce(Kind.RTU, 2010 * MS);
    assertThat(seen).contains("7=100");
  }

  private void lateOnce(Kind kind, long delay) {
    TestLine line = new TestLine(kind);
    twoRegisters(line, "");
    line.trouble = exchange -> exchange.delay = line.sent.size() == 1 ? delay : 50 * MS;
    line.run(8 * SECOND);
  }

  @Test
  void anAnswerOwedToThePortsLastOwnerIsDropped() {
    TestLine line = new TestLine(Kind.RTU);
    twoRegisters(line, "");
    line.trouble = exchange -> exchange.delay = 240 * MS;
    line.arrive(1900 * MS, line.frame(null, 1, new byte[] {3, 2, 0, 55}));
    line.settle();

    assertThat(seen).containsExactlyInAnyOrder("0=100", "7=7");
  }

  @Test
  void afterATimeOutTcpClosesItsConnectionAndRtuKeepsQuiet() {
    for (Kind kind : Kind.values()) {
      TestLine line = new TestLine(kind);
      TestSource source = twoRegisters(line, "");
      line.settle();
      line.once(exchange -> exchange.answered = false);
      line.run(5 * SECOND);

      assertThat(line.opens).isEqualTo(kind == Kind.TCP ? 2 : 1);
      assertThat((line.sent.get(1).time - line.sent.get(0).time) / (100 * MS))
          .isEqualTo(kind == Kind.TCP ? 10 : 20);
      assertThat(source.counter("timeouts")).isOne();
      assertThat(source.statuses).as("one lost answer is no outage").hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMalformedAnswerIsDroppedWithItsCause(Kind kind) {
    Map<String, Consumer<Exchange>> faults = new LinkedHashMap<>();
    // The library accepts the first.
    faults.put("4 bytes in place of 6", e -> e.changePdu = pdu -> new byte[] {3, 2, 0, 9});
    faults.put("function 4 in place of 3", e -> e.changePdu = pdu -> new byte[] {4, 4, 0, 9, 0, 9});
    faults.put("function 132 in place of 3", e -> e.changePdu = pdu -> new byte[] {(byte) 0x84, 2});
    faults.put("broke off after 5 bytes", e -> e.changeFrame = frame -> Arrays.copyOf(frame, 5));
    faults.put(
        "came from unit 2",
        e ->
            e.changeFrame =
                frame -> new TestLine(kind).frame(frame, 2, new byte[] {3, 4, 0, 9, 0, 9}));
    if (kind == Kind.TCP) {
      faults.put("belongs to another request", e -> e.changeFrame = frame -> flip(frame, 1));
      faults.put("no Modbus TCP frame", e -> e.changeFrame = frame -> flip(frame, 3));
      faults.put("byte count is wrong", e -> e.changeFrame = frame -> flip(frame, 8));
      faults.put(
          "longer than its header says", e -> e.changeFrame = frame -> Arrays.copyOf(frame, 20));
    } else {
      faults.put("checksum is wrong", e -> e.changeFrame = frame -> flip(frame, 4));
      faults.put("no Modbus RTU frame", e -> e.changeFrame = frame -> flip(frame, 1));
      faults.put(
          "longer than was asked for",
          e -> e.changeFrame = frame -> flip(Arrays.copyOf(frame, 300), 2));
    }
    faults.forEach(
        (cause, fault) -> {
          TestLine line = new TestLine(kind);
          line.trouble = fault;
          TestSource source = line.source(1, "", "holding 0*2");
          line.run(10 * SECOND);

          assertThat(source.statuses)
              .as(cause)
              .isNotEmpty()
              .allMatch(status -> status.code().name().equals("BAD_ANSWER"));
          assertThat(source.status.reason()).contains(cause);
          assertThat(source.counter("answers.bad")).isEqualTo(line.sent.size());
        });
  }

  private static byte[] flip(byte[] frame, int index) {
    frame[index] ^= (byte) 0x70;
    return frame;
  }

  @ParameterizedTest
  @EnumSource
  void anAnswerMayComeInPiecesAsFromAUsbAdapter(Kind kind) {
    TestLine line = new TestLine(kind);
    line.trouble = exchange -> exchange.inPieces = true;
    twoRegisters(line, "");
    line.settle();

    assertThat(seen).containsExactlyInAnyOrder("0=100", "7=7");
  }

  /** The serial line's specification asks for 3.5 characters of 11 bits, or 1750 µs above 19200. */
  @ParameterizedTest
  @CsvSource({
    "1200, 0, 32083",
    "9600, 0, 4010",
    "19200, 0, 2005",
    "115200, 0, 1750",
    "115200, 30, 30000"
  })
  void framesAreApartByTheLinesSilence(int baud, int pause, long micros) {
    TestLine line = new TestLine(Kind.RTU, baud);
    twoRegisters(line, "pause: " + pause + "ms");
    line.run(3 * SECOND);

    long answerEnded = line.sent.get(0).time + (8 + 7) * (11 * SECOND / baud) + 2 * MS;
    assertThat((line.sent.get(1).time - answerEnded) / 1000).isBetween(micros, micros + 5);
  }

  @Test
  void aSlowLinesOwnTimeDoesNotCountAgainstTheTimeOut() {
    TestLine line = new TestLine(Kind.RTU, 1200);
    TestSource source = line.source(1, "timeout: 100ms", "holding 0*125");
    line.run(20 * SECOND);

    assertThat(source.bad()).isEmpty();
    assertThat(source.longestGap)
        .isBetween(2 * SECOND, line.plan(1, "timeout: 100ms").freshFor().orElseThrow().toNanos());
  }

  @Test
  void nothingIsSentIntoALineThatNeverFallsSilent() {
    TestLine line = new TestLine(Kind.RTU, 9600);
    line.arrive(0, new byte[10_000]);
    TestSource source = twoRegisters(line, "");
    line.run(10 * SECOND);

    assertThat(line.sent).isEmpty();
    assertThat(source.status.reason()).contains("never falls silent");
    line.run(12 * SECOND);
    assertThat(source.bad()).isEmpty();
  }

  @Test
  void transactionIdsWrapRound() {
    TestLine line = new TestLine(Kind.TCP);
    TestSource source = twoRegisters(line, "");
    while (line.sent.size() < 66_000) {
      line.turn();
    }
    assertThat(source.counter("answers.bad")).isZero();
  }
}
