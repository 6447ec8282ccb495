package example.frost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.faceplate.testkit.SimulatedPanel;
import org.faceplate.testkit.TestTag;
import org.junit.jupiter.api.Test;

class FrostGuardTest {
  @Test
  void onlyAGoodValueIsShown() {
    TestTag temp = TestTag.number("temp").set(21.5);
    TestTag heater = TestTag.flag("heater").writable();
    try (SimulatedPanel panel = SimulatedPanel.start("lc75817", Path.of("../gateway/front.csv"))) {
      panel.addScreen(new FrostGuard(temp, heater));
      assertEquals("21.5", panel.glass().text().strip());
      temp.stale();
      assertTrue(panel.glass().text().strip().matches("-+"));
      panel.press("ENTER");
      assertEquals(List.of(true), heater.writes());
    }
  }
}
