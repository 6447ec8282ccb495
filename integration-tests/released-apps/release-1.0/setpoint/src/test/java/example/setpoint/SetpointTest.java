package example.setpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.Test;

class SetpointTest {
  @Test
  void upRaisesTheSetpoint() {
    try (SimulatedPanel panel = SimulatedPanel.start("lc75817", Path.of("../gateway/front.csv"))) {
      panel.addListener(new Setpoint(panel.display()));
      panel.press("UP");
      assertEquals("60.5", panel.glass().text().strip());
    }
  }
}
