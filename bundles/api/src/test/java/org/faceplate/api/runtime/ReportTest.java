package org.faceplate.api.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  @ParameterizedTest
  @CsvSource({"ONLINE,OK", "OFFLINE,UNSPECIFIED"})
  void theConstructorOfRelease10StillWorks(State state, String code) {
    Report report = new Report(Report.Kind.BUS, "main", state, "why", false, Map.of(), Map.of());
    assertThat(report.code()).isEqualTo(new ReasonCode(code));
    assertThat(report.facts()).isEqualTo(Report.Facts.NONE);
  }

  @Test
  void eachCodeIsCalledWhatItsConstantIs() throws IllegalAccessException {
    for (java.lang.reflect.Field constant : ReasonCode.class.getFields()) {
      assertThat(constant.get(null)).hasToString(constant.getName());
    }
    assertThatThrownBy(() -> new ReasonCode("two words")).hasMessageContaining("as in BUS_MISSING");
  }
}
