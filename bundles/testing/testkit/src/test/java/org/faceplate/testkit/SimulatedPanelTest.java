package org.faceplate.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.KeyFilter;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test kit, used as an app's own test would. */
class SimulatedPanelTest {
  private static final Path EXAMPLES = Path.of("../../../features/felix/src/main/gateway/examples");

  @ScreenOptions(device = "front", duration_ms = 1000)
  private static final class Greeting implements Screen {
    @Override
    public void draw(Picture picture) {
      picture.text("HELLO");
    }
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored")
  void aTestSeesTheAlarmsThatItsAppRaises() {
    try (SimulatedPanel panel = SimulatedPanel.start(Map.of("chip", "lc75817"))) {
      Alarms ofTheApp = panel.alarms();
      ofTheApp.raise("door", "DOOR OPEN", AlarmPriority.HIGH);

      assertThat(panel.alarms().all()).extracting(Alarm::text).containsExactly("DOOR OPEN");
      ofTheApp.clear("door");
      assertThat(panel.journal().latest(9))
          .extracting(JournalRecord::event)
          .containsExactly("RAISED", "RETURNED");
    }
  }

  @Test
  void whatAnAppThrowsFailsItsTest() {
    try (SimulatedPanel panel = SimulatedPanel.start(Map.of("chip", "lc75817", "name", "desk"))) {
      assertThatThrownBy(() -> panel.addScreen(new Greeting()))
          .hasMessageContaining("this panel is called desk");
      assertThatThrownBy(
              () -> panel.addScreen(picture -> {}, Map.of("faceplate.screen.acknowledge", "ENTR")))
          .hasMessageContaining("acknowledged by [ENTR], and this panel has only [KD1,");
      assertThatThrownBy(() -> panel.addScreen(picture -> picture.icon("NONE", true)))
          .hasRootCauseInstanceOf(IllegalArgumentException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"lc75854,front,'       1'", "lc75817,matrix,'           1'"})
  void anAppIsTestedWithoutAFramework(String chip, String table, String padded) {
    try (SimulatedPanel panel =
        SimulatedPanel.start(chip, EXAMPLES.resolve("demo/" + table + ".csv"))) {
      AtomicInteger count = new AtomicInteger();
      @KeyFilter(keys = "up", types = KeyEventType.CLICK)
      class Counter implements KeyListener {
        @Override
        public void onKey(KeyEvent event) {
          panel.display().update(picture -> picture.number(count.incrementAndGet()));
        }
      }
      panel.addListener(new Counter());
      panel.press("UP");
      panel.press("DOWN");
      assertThat(panel.glass().text()).isEqualTo(padded);

      panel.addScreen(new Greeting());
      assertThat(panel.glass().text()).startsWith("HELLO");
      panel.advance(Duration.ofMillis(1100));
      assertThat(panel.glass().text()).isBlank();
    }
  }
}
