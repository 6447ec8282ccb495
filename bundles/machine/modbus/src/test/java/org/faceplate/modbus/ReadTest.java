package org.faceplate.modbus;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.modbus.TestLine.SECOND;
import static org.faceplate.modbus.TestSource.range;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.runtime.State;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.spi.source.Registers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Joining reads, and splitting those that are refused. A request is function:address+count. */
class ReadTest {
  private final TestLine line = new TestLine(Kind.TCP);
  private final TestDevice device = line.device(1);

  @Test
  void aThousandNeighbouringRegistersTakeEightRequests() {
    Arrays.setAll(device.holding, i -> 0xFFFF - i);
    TestSource source = line.source(1, "", range("holding", 0, 1000));
    line.settle();

    assertThat(line.round()).hasSize(8).allMatch(request -> request.endsWith("+125"));
    for (int i = 0; i < 1000; i++) {
      assertThat(source.shown("holding " + i)).isEqualTo(String.format("%04X", 0xFFFF - i));
    }
  }

  @Test
  void bitsAreReadUpTo2000AtATime() {
    Arrays.setAll(device.coils, i -> i % 3 == 0 ? 1 : 0);
    TestSource source = line.source(1, "", range("coil", 5, 2001));
    line.settle();

    assertThat(line.round()).containsExactly("1:5+2000", "1:2005+1");
    IntStream.range(5, 2006)
        .forEach(i -> assertThat(source.shown("coil " + i)).isEqualTo("" + (i % 3 == 0)));
  }

  @Test
  void aHoleIsNotReadAndTablesStayApart() {
    line.source(
        1,
        "",
        "holding 3",
        "holding 0*2",
        "holding 4 bit 1",
        "holding 4 bit 2",
        "input 5",
        "discrete 6",
        "coil 7");
    line.settle();

    assertThat(line.round()).containsExactlyInAnyOrder("3:0+2", "3:3+2", "4:5+1", "2:6+1", "1:7+1");
  }

  @Test
  void aValueIsNeverSplit() {
    line.source(
        1,
        "",
        IntStream.range(0, 63).mapToObj(i -> "holding " + 2 * i + "*2").toArray(String[]::new));
    line.settle();

    assertThat(line.round()).containsExactly("3:0+124", "3:124+2");
  }

  @Test
  void bitZeroIsTheLowest() {
    device.holding[10] = 0x8101;
    TestSource source = line.source(1, "", range("holding 10 bit", 0, 16));
    line.settle();

    assertThat(
            IntStream.range(0, 16)
                .filter(bit -> source.shown("holding 10 bit " + bit).equals("true")))
        .containsExactly(0, 8, 15);
  }

  @Test
  void forAnyTagsOnlyTheirOwnRegistersAreReadAndOnlyTheWrongOnesGoBad() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      TestLine own = new TestLine(Kind.TCP);
      Set<Integer> lacking = random.ints(random.nextInt(4), 0, 200).boxed().collect(toSet());
      own.device(1).lacks = lacking::contains;
      Arrays.setAll(own.device(1).holding, i -> i);
      String[] tags =
          random
              .ints(80, 0, 200)
              .mapToObj(i -> "holding " + i + "*" + (1 << random.nextInt(4)))
              .distinct()
              .toArray(String[]::new);
      int longest = 8 + random.nextInt(118);
      TestSource source = own.source(1, "max-registers: " + longest, tags);
      own.run(SECOND);

      Set<Integer> wanted =
          source.addresses().stream()
              .flatMap(at -> IntStream.range(at.start(), at.end()).boxed())
              .collect(toSet());
      for (TestLine.Exchange read : own.sent) {
        int count = read.pdu[4];
        assertThat(count).isLessThanOrEqualTo(longest);
        assertThat(IntStream.range(read.start(), read.start() + count).allMatch(wanted::contains))
            .as("seed %s, %s", seed, read)
            .isTrue();
      }
      for (String tag : tags) {
        int[] words =
            IntStream.range(source.address(tag).start(), source.address(tag).end()).toArray();
        assertThat(source.shown(tag))
            .as("seed %s, %s", seed, tag)
            .startsWith(
                IntStream.of(words).anyMatch(lacking::contains)
                    ? "BAD"
                    : Registers.of(words).toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRefusedReadSpoilsOnlyTheWrongTagAndHealsLater(Kind kind) {
    TestLine own = new TestLine(kind);
    TestSource source = own.source(1, "", range("holding", 0, 20));
    own.settle();
    own.device(1).lacks = address -> address == 7;
    own.settle();

    assertThat(source.everBad).containsExactly(source.address("holding 7"));
    // On RTU the library would call it 0xFFFFFF83 [UNKNOWN].
    assertThat(source.shown("holding 7"))
        .contains("holding 7 on the wire", "exception 2, illegal data address");

    own.run(60 * SECOND);
    assertThat(own.round())
        .filteredOn(request -> !request.equals("3:7+1"))
        .containsExactly("3:0+7", "3:8+12");

    own.device(1).lacks = address -> false;
    own.run(10 * SECOND);
    assertThat(source.bad()).isEmpty();
    assertThat(source.statuses).hasSize(1);
    own.run(61 * SECOND);
    assertThat(own.round()).containsExactly("3:0+20");
  }

  @Test
  void aDeviceThatTakesOnlyShortReadsLosesNoTag() {
    device.longestRead = 16;
    TestSource source = line.source(1, "", range("holding", 0, 100));
    line.run(130 * SECOND);

    assertThat(source.bad()).isEmpty();
    assertThat(source.everBad).isEmpty();
    assertThat(source.statuses).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void anAddressThatIsMetWithSilenceSpoilsOnlyItsTag(Kind kind) {
    TestLine own = new TestLine(kind);
    own.device(1).ignores = address -> address == 2;
    TestSource source =
        own.source(1, "", "holding 0", "holding 1", "holding 2", "holding 3", "holding 9");
    own.run(30 * SECOND);
    source.statuses.clear();
    own.run(120 * SECOND);

    assertThat(source.bad()).containsExactly("holding 2");
    assertThat(source.shown("holding 2")).contains("answers other reads but not this one");
    assertThat(source.statuses).isEmpty();
  }

  @Test
  void aMissingTableIsNotSplit() {
    device.refuses = function -> function == 4 ? 1 : 0;
    TestSource source = line.source(1, "", "input 0", "input 1", "holding 0");
    line.run(SECOND);

    assertThat(source.bad()).containsExactly("input 0", "input 1");
    assertThat(source.shown("input 1")).contains("does not take function 4");
    assertThat(line.requests()).containsOnly("4:0+2", "3:0+1");
  }

  @Test
  void aDeviceMayBeBusyOnceButNotForLong() {
    TestSource source = line.source(1, "", "holding 0", "holding 1");
    line.settle();
    line.once(exchange -> exchange.changePdu = pdu -> new byte[] {(byte) 0x83, 6});
    line.run(SECOND);
    assertThat(source.everBad).isEmpty();

    device.refuses = function -> 6;
    line.run(SECOND);
    assertThat(source.shown("holding 1")).contains("exception 6, device busy");
    assertThat(line.requests()).containsOnly("3:0+2");
  }

  @Test
  void roundsKeepTheirBeatAndAreCounted() {
    TestSource source = line.source(1, "", "holding 0", "holding 5");
    line.run(10 * SECOND);

    assertThat(source.connection.counters())
        .containsEntry("rounds", 40L)
        .containsEntry("requests", 80L)
        .containsEntry("rounds.slow", 0L);
    line.trouble = exchange -> exchange.delay = SECOND / 2;
    line.run(10 * SECOND);
    assertThat(source.counter("rounds.slow")).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"TCP, 1", "RTU, 1", "TCP, 2", "RTU, 2"})
  void manyIgnoredAddressesLeaveTheOtherTagsFresh(Kind kind, int apart) {
    TestLine own = new TestLine(kind);
    own.device(1).ignores = address -> address >= 100;
    String[] tags =
        IntStream.range(0, 17)
            .mapToObj(i -> "holding " + (i == 0 ? 0 : 100 + apart * i))
            .toArray(String[]::new);
    TestSource source = own.source(1, "", tags);
    own.run(300 * SECOND);

    assertThat(source.bad()).hasSize(16).doesNotContain("holding 0");
    assertThat(source.longestGap).isLessThan(own.plan(1, "").freshFor().orElseThrow().toNanos());
    assertThat(source.statuses).hasSize(1);
  }

  @Test
  void aUnitThatDiesJustAfterALostAnswerIsSoonOffline() {
    TestSource source =
        line.source(
            1,
            "",
            Stream.concat(Stream.of(range("holding", 0, 100)), Stream.of("holding 200"))
                .toArray(String[]::new));
    line.settle();
    line.round();
    line.once(exchange -> exchange.answered = false);
    line.turn();
    line.turn();
    device.dead = true;
    line.run(5 * SECOND);

    assertThat(source.status.state()).isEqualTo(State.OFFLINE);
  }
}
