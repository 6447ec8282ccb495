package org.faceplate.it.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.transport.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the comparison fair, and the one measure that needs no clock. */
class BaselineTest {
  private final List<String> sent = new ArrayList<>();
  private byte[] shifted = new byte[8];
  private int clocks;
  private boolean data;

  @ParameterizedTest
  @ValueSource(ints = {7, 23_456_789})
  void theBaselineSendsTheSameFrameAsFaceplate(int number) throws Refusal {
    new Baseline(this::chipEnable, this::clock, high -> data = high, () -> {}).show(number);
    VirtualTime time = new VirtualTime();
    try (Stack stack = new Stack(time)) {
      Bus bus = stack.bus(new FreeLines(500));
      Radio.on(stack, bus, Map.of()).update(picture -> picture.number(number, 0));
      time.settle();
      assertThat(bus.recent(9)).map(Transfer::toString).hasSize(4).isEqualTo(sent);
    }
  }

  /** The last two digits lie in the fourth transfer, and the two before them in the third. */
  @Test
  void aCounterSendsOnlyTheTransfersThatChange() throws Refusal {
    assertThat(WireBytes.ofBaseline()).isEqualTo(10_000 * 4 * 8);
    assertThat(WireBytes.ofFaceplate(Map.of("refresh.ms", 0), step -> step))
        .isEqualTo((10_000 + 100) * 8);
    assertThat(WireBytes.ofFaceplate(Map.of("refresh.ms", 0), step -> 9999)).isZero();
  }

  private void clock(boolean high) {
    if (high && data) {
      Bits.set(shifted, clocks);
    }
    clocks += high ? 1 : 0;
  }

  private void chipEnable(boolean high) {
    if (!high) {
      sent.add(Transfer.of(0, shifted[0], false, Arrays.copyOfRange(shifted, 1, 8)).toString());
      shifted = new byte[8];
      clocks = 0;
    }
  }
}
