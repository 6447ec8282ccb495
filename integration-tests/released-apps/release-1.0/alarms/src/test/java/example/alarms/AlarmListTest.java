package example.alarms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AlarmListTest {
  private static final Duration READING = Duration.ofSeconds(1);

  private final SimulatedPanel panel =
      SimulatedPanel.start("lc75817", Path.of("../gateway/front.csv"));
  private final AlarmList alarms = new AlarmList();

  @BeforeEach
  void start() {
    panel.addScreen(picture -> picture.text("IDLE"));
    panel.addScreen(alarms);
  }

  @AfterEach
  void stop() {
    panel.close();
  }

  @Test
  void eachAlarmIsAcknowledgedByItselfAndTheLastEndsTheBuzzer() {
    alarms.raise("LEAK");
    alarms.raise("FIRE");
    panel.advance(READING);
    panel.press("DOWN");
    assertEquals("2/2 FIRE", text());

    panel.press("ENTER");
    assertEquals("1/1 LEAK", text());
    assertTrue(panel.glass().outputs().get("BUZZER"));

    panel.advance(READING);
    panel.press("ENTER");
    assertEquals("IDLE", text());
    assertFalse(panel.glass().outputs().get("BUZZER"));
  }

  @Test
  void anAlarmThatComesDuringAKeystrokeIsNeitherLostNorAcknowledged() {
    for (int millis = 0; millis < 40; millis++) {
      alarms.raise("OLD");
      panel.advance(READING);
      panel.hold("ENTER");
      panel.advance(Duration.ofMillis(millis));
      alarms.raise("NEW");
      panel.advance(READING);
      panel.release("ENTER");
      assertEquals("1/1 NEW", text());
      panel.press("ENTER");
    }
  }

  @Test
  void aKeyThatWasAlreadyGoingDownAcknowledgesNothing() {
    panel.hold("ENTER");
    alarms.raise("FIRE");
    panel.advance(READING);
    panel.release("ENTER");
    assertEquals("1/1 FIRE", text());
  }

  private String text() {
    return panel.glass().text().strip();
  }
}
