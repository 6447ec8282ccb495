package example.pump;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.testkit.SimulatedPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PumpStationTest {
  private static final Duration READING = Duration.ofSeconds(1);

  private final SimulatedPanel panel =
      SimulatedPanel.start("lc75817", Path.of("../pump/keypad.csv"));
  private final PumpStation station = new PumpStation();
  private final PumpStation.Menus menus = new PumpStation.Menus(station);

  @BeforeEach
  void start() {
    List.of(station, menus, new PumpStation.Readings(station, menus)).forEach(panel::addScreen);
  }

  @AfterEach
  void stop() {
    panel.close();
  }

  @Test
  void bothReadingsAreShownOnceTheyAreKnown() {
    assertEquals("------------", after(""));
    station.measured(3.25, 40);
    panel.advance(READING);
    assertEquals("LEVEL    3.3", after(""));
    assertEquals("FLOW    40.0", after("DOWN"));
  }

  @Test
  void theModeIsChosenAndItsItemShowsIt() {
    assertEquals("MODE AUTO", after("ENTER"));
    assertEquals("MODE HAND", after("ENTER DOWN ENTER"));
    assertEquals("HAND", station.mode);
  }

  @Test
  void theTimeAndTheLimitAreBehindThePin() {
    assertEquals("WRONG", after("ENTER DOWN ENTER 1 1 1 1 ENTER"));
    assertEquals("START", after("2 4 6 8 ENTER"));
    assertEquals("21:05", after("ENTER 2 1 0 5"));
    assertEquals("3.8", after("ENTER DOWN ENTER 3 8"));
    assertEquals("LIMIT", after("ENTER"));
    assertEquals(LocalTime.of(21, 5), station.start);
    assertEquals(3.8, station.limit);
  }

  @Test
  void alarmsSoundUntilEachIsAcknowledgedAndTheMenuLocksBehindThem() {
    assertEquals("START", after("ENTER DOWN ENTER 2 4 6 8 ENTER"));
    station.mode = "HAND";
    station.measured(5, 0);
    station.measured(4, 40);
    panel.advance(Duration.ofMinutes(2));

    assertEquals("NO FLOW", after("ENTER"));
    assertTrue(panel.glass().outputs().get("BUZZER"));
    panel.advance(READING);
    assertEquals("LEVEL    4.0", after("ENTER"));
    assertFalse(panel.glass().outputs().get("BUZZER"));
  }

  private String after(String keys) {
    Stream.of(keys.split(" ")).filter(key -> !key.isEmpty()).forEach(panel::press);
    return panel.glass().text().strip();
  }
}
