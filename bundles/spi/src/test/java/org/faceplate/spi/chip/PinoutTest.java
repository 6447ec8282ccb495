package org.faceplate.spi.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PinoutTest {
  @Test
  void reversedCommonsRunFromTheLastToTheFirstOnEachPin() {
    Pinout pinout = Pinout.of("chip", 3, 2).withCommonsReversed();

    assertThat(Stream.of(1, 3, 4).map(pinout::site))
        .containsExactly(
            new SegmentPosition(1, 3), new SegmentPosition(1, 1), new SegmentPosition(2, 3));
  }
}
