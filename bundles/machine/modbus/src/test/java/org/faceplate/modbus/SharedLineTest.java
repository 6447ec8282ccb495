package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.modbus.TestLine.MS;
import static org.faceplate.modbus.TestLine.SECOND;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.modbus.UnitPhase.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Outages, and several units on one serial line or behind one gateway. */
class SharedLineTest {
  private static List<Long> waits(TestLine line, int unit) {
    List<Long> times =
        line.sent.stream()
            .filter(exchange -> exchange.unit == unit)
            .map(exchange -> exchange.time)
            .toList();
    return IntStream.range(1, times.size()).mapToObj(i -> times.get(i) - times.get(i - 1)).toList();
  }

  @ParameterizedTest
  @EnumSource
  void aDeadUnitBacksOffToAtMostTenSecondsAndItsNeighbourStaysFresh(Kind kind) {
    TestLine line = new TestLine(kind);
    TestSource live = line.source(1, "", "holding 0", "holding 5", "coil 0");
    TestSource dying = line.source(2, "", "holding 0", "holding 5", "coil 0");
    line.settle();
    line.device(2).dead = true;
    line.run(300 * SECOND);

    assertThat(dying.status.state()).isEqualTo(State.OFFLINE);
    assertThat(dying.status.code().name()).isEqualTo("NO_ANSWER");
    assertThat(dying.status.reason()).startsWith("unit 2 at ");
    assertThat(waits(line, 2))
        .allMatch(wait -> wait <= 10 * SECOND)
        .last()
        .matches(wait -> wait >= 7 * SECOND);
    assertThat(live.statuses).hasSize(1);
    assertThat(live.longestGap).isLessThan(line.plan(1, "").freshFor().orElseThrow().toNanos());
    assertThat(live.counter("rounds")).isGreaterThan(800);

    line.device(2).dead = false;
    line.run(10 * SECOND);
    assertThat(dying.bad()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void tenDeadUnitsStarveNobody(Kind kind) {
    TestLine line = new TestLine(kind);
    TestSource live = line.source(1, "", "holding 0", "holding 5", "coil 0");
    for (int unit = 2; unit <= 11; unit++) {
      line.device(unit).dead = true;
      line.source(unit, "", "holding 0");
    }
    line.run(90 * SECOND);
    live.longestGap = 0;
    line.sent.clear();
    line.run(300 * SECOND);

    assertThat(live.longestGap).isPositive().isLessThan(2500 * MS);
    assertThat(IntStream.rangeClosed(2, 11)).allMatch(unit -> waits(line, unit).size() > 10);
  }

  @Test
  void aUnitWithLongRoundsStarvesNeitherASmallOneNorADeadOne() {
    TestLine line = new TestLine(Kind.RTU, 9600);
    line.source(
        1, "", IntStream.range(0, 1000).mapToObj(i -> "holding " + 2 * i).toArray(String[]::new));
    TestSource small = line.source(2, "", "holding 0");
    line.device(3).dead = true;
    line.source(3, "", "holding 0");
    line.run(120 * SECOND);

    assertThat(small.longestGap).isPositive().isLessThan(2500 * MS);
    assertThat(waits(line, 3)).isNotEmpty().allMatch(wait -> wait <= 10 * SECOND);
  }

  @Test
  void aGatewaySaysThatItsUnitIsDeadAndKeepsItsConnection() {
    TestLine line = new TestLine(Kind.TCP);
    line.device(2).refuses = function -> 11;
    TestSource live = line.source(1, "", "holding 0");
    TestSource dead = line.source(2, "", "holding 0", "holding 1");
    line.run(60 * SECOND);

    assertThat(dead.statuses)
        .singleElement()
        .asString()
        .contains("OFFLINE", "NO_ANSWER", "the gateway got no answer");
    assertThat(dead.counter("requests")).isBetween(6L, 15L);
    assertThat(live.bad()).isEmpty();
    assertThat(line.opens).isOne();
  }

  @ParameterizedTest
  @EnumSource
  void afterAnUnpluggedLineReturnsEvenASlowPollHasAllItsValuesAtOnce(Kind kind) {
    TestLine line = new TestLine(kind);
    TestSource source = line.source(1, "poll: 1min", "holding 0", "holding 5", "coil 0");
    line.settle();
    line.unplugged = true;
    line.run(90 * SECOND);
    assertThat(source.status.code()).isEqualTo(ReasonCode.IO_FAILED);
    assertThat(source.bad()).hasSize(3);

    line.unplugged = false;
    line.run(10 * SECOND);
    assertThat(source.bad()).isEmpty();
    assertThat(source.counter("io.failures")).isBetween(5L, 12L);
  }

  @Test
  void whateverOneSourceThrowsIsItsStatusAlone() {
    TestLine line = new TestLine(Kind.TCP);
    TestSource live = line.source(1, "", "holding 0");
    TestSource broken = line.source(2, "", "holding 0");
    line.trouble =
        exchange -> {
          if (exchange.unit == 2) {
            throw new StackOverflowError();
          }
        };
    line.run(10 * SECOND);

    assertThat(broken.status.code()).isEqualTo(ReasonCode.PLUGIN_FAILED);
    assertThat(live.longestGap).isPositive().isLessThan(300 * MS);
  }

  @Test
  void aUnitIsUpWhileOneOfItsLastTwoRequestsWasAnswered() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      UnitPhase phase = UnitPhase.STARTING;
      boolean last = false;
      for (int step = 0; step < 50; step++) {
        Event event = Event.values()[random.nextInt(3)];
        boolean answered = event == Event.ANSWER;
        phase = phase.after(event);
        assertThat(phase.isUp()).isEqualTo(answered || (last && event == Event.MISS));
        assertThat(phase.isFailing()).isEqualTo(!answered);
        last = answered;
      }
    }
  }
}
