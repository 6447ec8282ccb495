package org.faceplate.plugins.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormFieldTest {
  @ParameterizedTest
  @CsvSource({
    "ce, CE pin",
    "clock.khz, Clock (kHz)",
    "sleep.after.ms, Sleep after (ms)",
    "tls.ca, TLS CA",
    "s, S"
  })
  void aLabelReadsAsAnEngineerWouldWriteIt(String key, String label) {
    assertThat(new FormField(Setting.text(key, "")).getName()).isEqualTo(label);
  }

  @Test
  void theDutyIsADropDownWhoseEntriesHaveLabels() {
    FormField duty = new FormField(ChipSettings.duty("1/4", "1/3"));

    assertThat(duty.getOptionLabels()).containsExactly("1/4", "1/3");
    assertThat(duty.getDefaultValue()).containsExactly("1/4");
  }

  @Test
  void aChoiceWithoutADefaultCanBeSavedUnset() {
    Setting<Boolean> flag = Setting.flag("invert", "");
    FormField field = new FormField(flag);

    assertThat(field.getOptionLabels()).containsExactly("(not set)", "true", "false");
    assertThat(new Settings(Map.of("invert", field.getDefaultValue()[0])).find(flag)).isEmpty();
  }
}
