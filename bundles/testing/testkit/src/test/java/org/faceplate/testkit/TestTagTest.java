package org.faceplate.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.WriteResult;
import org.junit.jupiter.api.Test;

class TestTagTest {
  private final TestTag tag = TestTag.number("setpoint").writable(30, 80);

  @Test
  void itBeginsBadAndTellsItsWatchersOfEachChange() {
    List<Quality> seen = new ArrayList<>();
    tag.watch(reading -> seen.add(reading.quality()));
    tag.set(60).set(60).stale().bad("no PLC");
    assertThat(seen).containsExactly(Quality.BAD, Quality.GOOD, Quality.STALE, Quality.BAD);
  }

  @Test
  void aWriteIsCheckedAndChangesTheValueOnlyIfItIsSaved() throws Exception {
    assertThat(tag.write(81).getValue().outcome()).isEqualTo(SaveResult.REFUSED);
    assertThat(tag.write(61.5).getValue()).isEqualTo(WriteResult.SAVED);
    assertThat(tag.answering(WriteResult.unknown("no answer")).write(70).getValue().outcome())
        .isEqualTo(SaveResult.UNKNOWN);
    assertThat(tag.read().number()).contains(new BigDecimal("61.5"));
    assertThat(tag.writes()).containsExactly(new BigDecimal("61.5"), new BigDecimal("70"));
  }
}
