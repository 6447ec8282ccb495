package org.faceplate.it.pins;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.support.internal.time.Time;
import org.faceplate.testkit.internal.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** An app's calls race with the manager, on real threads. */
@Timeout(120)
class ScreenRacesTest {
  private static final int ROUNDS = 1000;

  private final Stack stack = new Stack(Time.system());
  private final TestScreen reading = new TestScreen("READING");
  private final TestScreen alarm = new TestScreen("FIRE");
  private Display display;

  @BeforeEach
  void start() throws Exception {
    display =
        stack
            .device(
                Rig.setup("lc75854", Rig.example("demo/front")),
                stack.bus(stack.lines(Map.of("name", "main", "chips", "lc75854"))))
            .display();
    alarm.active = false;
    stack.screens.put(reading, reading, Map.of());
    stack.screens.put(alarm, alarm, Map.of("faceplate.screen.priority", "ALARM"));
    while (reading.handle.equals(ScreenHandle.NONE) || alarm.handle.equals(ScreenHandle.NONE)) {
      display.refresh().getFailure();
    }
    assertThat(settledText()).isEqualTo("READING");
  }

  @AfterEach
  void stop() {
    stack.close();
  }

  @Test
  void anAcknowledgedAlarmThatEndsAndIsRaisedComesBack() throws Exception {
    for (int i = 0; i < ROUNDS; i++) {
      alarm.setActive(false);
      alarm.active = true;
      alarm.handle.raise();
      assertThat(settledText()).as("round %d", i).isEqualTo("FIRE");
      press();
      assertThat(settledText()).as("round %d", i).isEqualTo("READING");
    }
  }

  @Test
  void aBriefAlarmIsShownUntilItIsAcknowledged() throws Exception {
    for (int i = 0; i < ROUNDS; i++) {
      alarm.active = true;
      alarm.handle.show();
      alarm.setActive(false);
      assertThat(settledText()).as("round %d", i).isEqualTo("FIRE");
      press();
      assertThat(settledText()).as("round %d", i).isEqualTo("READING");
    }
  }

  @Test
  void whatIsShownAndThenDismissedIsGone() throws Exception {
    alarm.active = true;
    for (int i = 0; i < ROUNDS; i++) {
      alarm.handle.show();
      alarm.handle.dismiss();
      assertThat(settledText()).as("round %d", i).isEqualTo("READING");
    }
  }

  @Test
  void keysReachAScreenWhileCallbacksOfPromisesBlock() throws Exception {
    Semaphore gate = new Semaphore(0);
    Semaphore keys = new Semaphore(0);
    TestScreen listening =
        new TestScreen("KEYS") {
          @Override
          public void onKey(KeyEvent event) {
            keys.release();
          }
        };
    for (int i = 0; i < 20; i++) {
      reading.handle.update().onResolve(gate::acquireUninterruptibly);
      display.refresh().onResolve(gate::acquireUninterruptibly);
    }
    stack.screens.put(listening, listening, Map.of("faceplate.screen.priority", "NOTICE"));
    do {
      press();
    } while (!keys.tryAcquire(10, MILLISECONDS));
    assertThat(gate.availablePermits()).isZero();
    gate.release(40);
  }

  private void press() {
    stack.screens.onKey(
        new KeyEvent(
            "front", "ENTER", KeyEventType.PRESS, stack.time.wall(), 0, Duration.ZERO, false));
  }

  /** Waits until both screens have answered, and the outcome is on the wire. */
  private String settledText() throws Exception {
    alarm.handle.update().getValue();
    reading.handle.update().getValue();
    display.update(picture -> {}).getValue();
    return stack.bench.glass("front").text().strip();
  }
}
