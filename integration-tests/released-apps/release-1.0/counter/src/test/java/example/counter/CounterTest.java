package example.counter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.Test;

class CounterTest {
  @Test
  void onlyALongPressResets() {
    try (SimulatedPanel panel = SimulatedPanel.start("lc75817", Path.of("../gateway/front.csv"))) {
      panel.addScreen(new Counter());
      panel.press("UP");
      panel.press("DOWN");
      assertEquals("PARTS      1", panel.glass().text());
      panel.press("DOWN", Duration.ofSeconds(2));
      assertEquals("PARTS      0", panel.glass().text());
    }
  }
}
