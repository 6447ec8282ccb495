package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faceplate.modbus.TestLine.MS;
import static org.faceplate.modbus.TestLine.SECOND;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.faceplate.modbus.TestLine.Exchange;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.WriteAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A write is sent once, is never kept through an outage, and is read back. */
class WriteTest {
  private static final Registers VALUE = Registers.of(615);

  private TestLine line;
  private TestSource source;

  private void start(Kind kind, String options, String... tags) {
    line = new TestLine(kind);
    source = line.source(1, options, tags);
    line.settle();
  }

  private WriteAnswer write(String at, Object raw) {
    CompletableFuture<WriteAnswer> answer = source.write(at, raw);
    line.run(line.plan(1, "").writeTime().toNanos());
    assertThat(answer).isCompleted();
    return answer.join();
  }

  private List<String> writes() {
    return line.sent.stream()
        .filter(Exchange::isWrite)
        .map(exchange -> HexFormat.of().formatHex(exchange.pdu))
        .toList();
  }

  /** The PDUs for functions 5, 6 and 16 with two registers are the specification's examples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poll: 1s               | coil 172        | true   | 0500acff00
          poll: 1s               | coil 172        | false  | 0500ac0000
          function-15-only: true | coil 172        | true   | 0f00ac00010101
          poll: 1s               | holding 1       | 3      | 0600010003
          function-16-only: true | holding 1       | 3      | 1000010001020003
          poll: 1s               | holding 1*2     | 10 258 | 100001000204000a0102
          function-22: true      | holding 4 bit 9 | true   | 160004fdff0200
          function-22: true      | holding 4 bit 0 | false  | 160004fffe0000
          """)
  void eachKindOfValueHasItsFunction(String options, String at, String value, String pdu) {
    Object raw =
        value.matches("true|false")
            ? Boolean.valueOf(value)
            : Registers.of(Stream.of(value.split(" ")).mapToInt(Integer::parseInt).toArray());
    for (Kind kind : Kind.values()) {
      start(kind, options, at);
      assertThat(write(at, raw)).isEqualTo(new WriteAnswer.ReadBack(raw));
      assertThat(writes()).containsExactly(pdu);
    }
  }

  @Test
  void aBitIsWrittenWithoutUndoingWhatThePlcDidToItsNeighbours() {
    start(Kind.TCP, "function-22: true", "holding 4 bit 1");
    line.trouble = exchange -> line.device(1).holding[4] |= exchange.isWrite() ? 0x4000 : 0;
    write("holding 4 bit 1", true);

    assertThat(line.device(1).holding[4]).isEqualTo(0x4002);
  }

  @Test
  void whatDoesNotFitIsNotSent() {
    start(Kind.TCP, "", "holding 0", "holding 4 bit 1", "input 0", "coil 0");

    // The library would send 70000 as 4464.
    assertThatThrownBy(() -> Registers.of(70_000)).hasMessageContaining("does not fit");
    assertThat(
            List.of(
                write("holding 0", 70_000),
                write("holding 0", Registers.of(1, 4464)),
                write("holding 4 bit 1", true),
                write("holding 4 bit 1", VALUE),
                write("input 0", VALUE),
                write("coil 0", VALUE)))
        .hasOnlyElementsOfType(WriteAnswer.Refused.class);
    assertThat(writes()).isEmpty();
  }

  @Test
  void whatTheDeviceMadeOfItReachesTheSinkBeforeTheAnswer() {
    start(Kind.RTU, "poll: 1h", "holding 0");
    line.device(1).stores = word -> Math.min(word, 0x100);
    CompletableFuture<String> seen =
        source
            .write("holding 0", VALUE)
            .thenApply(answer -> answer + " " + source.shown("holding 0"));
    line.run(SECOND);

    assertThat(seen).isCompletedWithValue("ReadBack[raw=0100] 0100");
  }

  @Test
  void aCommandIsNotReadBack() {
    start(Kind.TCP, "poll: 1h", "coil 0");
    CompletionStage<WriteAnswer> answer =
        source.connection.write(source.address("coil 0"), true, false);
    line.run(SECOND);

    assertThat(answer.toCompletableFuture()).isCompletedWithValue(new WriteAnswer.Accepted());
    assertThat(line.sent).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aSlowWriteIsUnknownAndIsNotSentAgain(Kind kind) {
    start(kind, "poll: 1h", "holding 0");
    line.once(exchange -> exchange.delay = 1500 * MS);

    assertThat(write("holding 0", VALUE))
        .isInstanceOf(WriteAnswer.Unknown.class)
        .asString()
        .contains("no answer within 1 s");
    line.run(60 * SECOND);
    assertThat(writes()).hasSize(1);
    assertThat(source.shown("holding 0")).isEqualTo("0267");
  }

  @ParameterizedTest
  @EnumSource
  void aWriteThatIsConfirmedWronglyOrNotReadBackIsUnknown(Kind kind) {
    start(kind, "poll: 1h", "holding 0");
    line.once(exchange -> exchange.changePdu = pdu -> new byte[] {6, 0, 1, 2, 0x67});
    assertThat(write("holding 0", VALUE))
        .isInstanceOf(WriteAnswer.Unknown.class)
        .asString()
        .contains("confirms another write");

    line.device(1).refuses = function -> function == 3 ? 2 : 0;
    assertThat(write("holding 0", VALUE))
        .isInstanceOf(WriteAnswer.Unknown.class)
        .asString()
        .contains("accepted, but not read back");
  }

  @ParameterizedTest
  @CsvSource({
    "1, Refused, try function-16-only: true",
    "2, Refused, illegal data address",
    "3, Refused, does not take that value",
    "4, Unknown, device failure",
    "5, Unknown, needs more time",
    "6, Refused, device busy",
    "10, Refused, gateway path unavailable",
    "11, Unknown, the gateway got no answer",
    "200, Refused, exception 200"
  })
  void anExceptionIsGivenInWords(int code, String outcome, String words) {
    for (Kind kind : Kind.values()) {
      start(kind, "", "holding 0");
      line.device(1).refuses = function -> function == 6 ? code : 0;

      assertThat(write("holding 0", VALUE)).asString().startsWith(outcome).contains(words);
      assertThat(writes()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsKeptThroughAnOutage(Kind kind) {
    start(kind, "", "holding 0");
    line.device(1).dead = true;
    List<CompletableFuture<WriteAnswer>> answers = new ArrayList<>();
    line.once(exchange -> answers.add(source.write("holding 0", VALUE)));
    line.run(10 * SECOND);
    answers.add(source.write("holding 0", VALUE));

    assertThat(answers)
        .hasSize(2)
        .allSatisfy(
            answer ->
                assertThat(answer.getNow(null))
                    .asString()
                    .contains("Refused", "not sent", "no answer"));
    line.device(1).dead = false;
    line.run(30 * SECOND);
    assertThat(source.bad()).isEmpty();
    assertThat(writes()).isEmpty();
  }

  @Test
  void aWriteBeforeTheFirstAnswerOrAfterTheCloseIsRefused() {
    line = new TestLine(Kind.TCP);
    source = line.source(1, "", "holding 0");
    assertThat(write("holding 0", VALUE)).asString().contains("Refused", "not answered yet");

    CompletableFuture<WriteAnswer> waiting = source.write("holding 0", VALUE);
    source.connection.close();
    assertThat(List.of(waiting.getNow(null), write("holding 0", VALUE)))
        .allMatch(answer -> answer.toString().contains("was closed"));
    assertThat(writes()).isEmpty();
  }

  @Test
  void aWriteOutwaitsADeadNeighbourButNotOneWithAFarLongerTimeOut() {
    start(Kind.RTU, "", "holding 0");
    for (String timeout : List.of("1s", "20s")) {
      line.device(2).dead = true;
      TestSource neighbour = line.source(2, "timeout: " + timeout, "holding 0");
      List<CompletableFuture<WriteAnswer>> answers = new ArrayList<>();
      line.trouble =
          exchange -> {
            if (exchange.unit == 2 && answers.isEmpty()) {
              answers.add(source.write("holding 0", VALUE));
            }
          };
      line.run(45 * SECOND);
      neighbour.connection.close();
      line.run(45 * SECOND);

      assertThat(answers.get(0).getNow(null))
          .asString()
          .contains(timeout.equals("1s") ? "ReadBack" : "the line was busy");
      assertThat(writes()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConnectionThatWasLostWhileIdleCostsNoWrite(Kind kind) {
    start(kind, "poll: 1h", "holding 0");
    line.cut();

    assertThat(write("holding 0", VALUE)).isEqualTo(new WriteAnswer.ReadBack(VALUE));
  }

  @Test
  void aFloodOfWritesIsBoundedAndStarvesNoRead() {
    start(Kind.RTU, "", "holding 0", "input 0");
    List<CompletableFuture<WriteAnswer>> answers =
        Stream.generate(() -> source.write("holding 0", VALUE)).limit(1001).toList();
    assertThat(answers.get(1000).getNow(null)).asString().contains("1000 writes are waiting");
    line.run(10 * SECOND);

    assertThat(answers).allMatch(CompletableFuture::isDone);
    assertThat(source.longestGap).isLessThan(300 * MS);
  }
}
