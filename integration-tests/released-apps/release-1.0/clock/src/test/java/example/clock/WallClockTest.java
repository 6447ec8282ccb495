package example.clock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.Test;

class WallClockTest {
  @Test
  void itShowsATimeUntilAnotherAppComes() {
    try (SimulatedPanel panel = SimulatedPanel.start("lc75817", Path.of("../gateway/front.csv"))) {
      panel.addScreen(new WallClock());
      assertTrue(panel.glass().text().matches("[0-2][0-9]:[0-5][0-9]:[0-5][0-9] +"));
      panel.addScreen(picture -> picture.text("BUSY"));
      assertEquals("BUSY", panel.glass().text().strip());
    }
  }
}
