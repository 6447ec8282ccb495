package org.faceplate.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.Test;

class OverheatAlarmTest {
  private static final Duration READING = Duration.ofSeconds(1);

  @Test
  void theAlarmComesBackEachTimeThatTheWaterOverheats() {
    Boiler boiler = new Boiler();
    boiler.stop();
    try (SimulatedPanel panel = SimulatedPanel.start(Map.of("chip", "lc75817"))) {
      panel.addScreen(new OverheatAlarm(boiler), Map.of("faceplate.screen.priority", "ALARM"));
      for (int round = 0; round < 3; round++) {
        // The manager gets no time in between, and so never sees the water cool.
        while (boiler.celsius() > Boiler.LIMIT) {
          boiler.tick();
        }
        boiler.jamThermostat();
        while (boiler.celsius() <= Boiler.LIMIT) {
          boiler.tick();
        }
        assertThat(panel.glass().text()).startsWith("TOO HOT");
        panel.advance(READING);
        panel.press("KD1");
        assertThat(panel.glass().text()).isBlank();
      }
    }
  }
}
