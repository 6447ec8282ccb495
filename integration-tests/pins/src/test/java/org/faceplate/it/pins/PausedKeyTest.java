package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Future;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.testkit.internal.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A key goes to the screen that it was pressed on, wherever a busy machine holds its thread up. */
class PausedKeyTest {
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final VirtualTime clock = new VirtualTime();
  private final PausingTime time = new PausingTime();
  private final Stack stack = new Stack(time);
  private final TestScreen reading = new TestScreen("READING");
  private final TestScreen alarm = new TestScreen("FIRE");

  @BeforeEach
  void start() throws Exception {
    stack.device(
        Rig.setup("lc75854", Rig.example("demo/front")),
        stack.bus(stack.lines(Map.of("name", "main", "chips", "lc75854"))));
    alarm.active = false;
    stack.screens.put(reading, reading, Map.of());
    stack.screens.put(alarm, alarm, Map.of("faceplate.screen.priority", "ALARM"));
    clock.advance(Duration.ofSeconds(1));
  }

  @AfterEach
  void stop() {
    stack.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void aKeyPressedOnAnAlarmAcknowledgesIt(int readingsBeforePause) {
    raise();
    deliver(press(), readingsBeforePause);

    assertThat(text()).isEqualTo("READING");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void aKeyPressedJustBeforeAnAlarmDoesNot(int readingsBeforePause) {
    KeyEvent early = press();
    raise();
    deliver(early, readingsBeforePause);

    assertThat(text()).isEqualTo("FIRE");
  }

  private void raise() {
    alarm.active = true;
    alarm.handle.raise();
    clock.advance(PAUSE.dividedBy(2));
    assertThat(text()).isEqualTo("FIRE");
  }

  private KeyEvent press() {
    return new KeyEvent(
        "front", "ENTER", KeyEventType.PRESS, clock.wall(), 0, Duration.ZERO, false);
  }

  private void deliver(KeyEvent event, int readingsBeforePause) {
    time.untilPause = readingsBeforePause;
    stack.screens.onKey(event);
    clock.advance(Duration.ofSeconds(1));
  }

  private String text() {
    return stack.bench.glass("front").text().strip();
  }

  /** Lets time pass once, just before one of its clocks is read. */
  private final class PausingTime implements Time {
    long untilPause = -1;

    @Override
    public long nanos() {
      pauseIfDue();
      return clock.nanos();
    }

    @Override
    public Instant wall() {
      pauseIfDue();
      return clock.wall();
    }

    @Override
    public long waitUntil(long nanos) {
      return clock.waitUntil(nanos);
    }

    @Override
    public void await(Future<?> work, Duration patience) {
      clock.await(work, patience);
    }

    @Override
    public Worker worker(String name) {
      return clock.worker(name);
    }

    @Override
    public Pool pool(String name) {
      return clock.pool(name);
    }

    private void pauseIfDue() {
      if (untilPause-- == 0) {
        clock.waitUntil(clock.nanos() + PAUSE.toNanos());
      }
    }
  }
}
