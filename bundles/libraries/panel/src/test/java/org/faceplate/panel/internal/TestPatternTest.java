package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faceplate.spi.chip.SegmentPosition;
import org.junit.jupiter.api.Test;

class TestPatternTest {
  @Test
  void itNumbersTheCharactersAndThenShowsEveryDigitAndLetter() {
    List<TestPattern> patterns = TestPattern.of(Tables.clean(Tables.FOUR_DIGITS));
    assertThat(patterns)
        .extracting(TestPattern::description)
        .hasSize(10)
        .startsWith("main should read \"1234\"", "main should read \"0123\"")
        .endsWith("main should read \"WXYZ\"");
    assertThat(patterns.get(0).lit())
        .filteredOn(site -> site.pin() <= 8)
        .containsExactlyInAnyOrder(new SegmentPosition(8, 1), new SegmentPosition(8, 3));
  }

  @Test
  void aHalfDigitSkipsNothingAndGlassWithoutCharactersHasNoPattern() {
    assertThat(TestPattern.of(Panels.of(List.of("B+C", Panels.SEVEN), "")))
        .extracting(TestPattern::description)
        .hasSize(37)
        .startsWith(
            "main should read \"12\"", "main should read \" 0\"", "main should read \" 1\"");
    assertThat(TestPattern.of(Panels.of(List.of("B+C"), ""))).hasSize(1);
    assertThat(TestPattern.of(Panels.MATRIX)).isEmpty();
  }
}
