package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test kit, used as an app's own test would. */
class SimulatedPanelTest {
  @ParameterizedTest
  @CsvSource({"lc75854,front,'       1'", "lc75817,matrix,'           1'"})
  void anAppIsTestedWithoutAFramework(String chip, String table, String padded) {
    try (SimulatedPanel panel =
        SimulatedPanel.start(chip, Rig.EXAMPLES.resolve("demo/" + table + ".csv"))) {
      AtomicInteger count = new AtomicInteger();
      panel.addListener(
          event -> panel.display().update(picture -> picture.number(count.incrementAndGet())),
          Map.of("faceplate.key.keys", "up", "faceplate.key.types", "CLICK"));
      panel.press("UP");
      panel.press("DOWN");
      assertThat(panel.glass().text()).isEqualTo(padded);

      panel.addScreen(
          picture -> picture.text("HELLO"), Map.of("faceplate.screen.duration.ms", 1000));
      assertThat(panel.glass().text()).startsWith("HELLO");
      panel.advance(Duration.ofMillis(1100));
      assertThat(panel.glass().text()).isBlank();
    }
  }
}
