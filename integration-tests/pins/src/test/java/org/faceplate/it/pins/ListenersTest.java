package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.keys.KeyAdmin;
import org.faceplate.keys.Locks;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.Time;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Listeners on real threads, with the chip, the bus and the driver on virtual time. */
@Timeout(120)
class ListenersTest {
  private final KeyAdmin admin = new KeyAdmin(Time.system(), new Locks(null, ""));
  private Rig rig;

  @BeforeEach
  void start() throws Refusal {
    rig = Rig.of("lc75854", Rig.example("demo/front"));
    admin.addKeypad(rig.device.keypad());
  }

  @AfterEach
  void stop() {
    admin.close();
    rig.close();
  }

  @Test
  void aListenerThatBlocksForSixSecondsStallsNoOtherAndGetsItsOwnAfterwards() throws Exception {
    Semaphore gate = new Semaphore(0);
    List<String> slow = new CopyOnWriteArrayList<>();
    admin.addListener(
        event -> {
          gate.acquireUninterruptibly();
          slow.add(Rig.describe(event));
        },
        Map.of("faceplate.key.types", "PRESS"));
    BlockingQueue<String> quick = new LinkedBlockingQueue<>();
    admin.addListener(
        event -> quick.add(Rig.describe(event)), Map.of("faceplate.key.types", "PRESS"));

    for (int i = 0; i < 24; i++) {
      rig.press("UP", 100);
      assertThat(quick.take()).isEqualTo("UP PRESS");
    }
    assertThat(slow).isEmpty();
    gate.release(24);
    admin.delivered().getValue();

    assertThat(slow).hasSize(24);
  }

  @Test
  void aThousandPressesAlternateStrictlyEvenForAListenerThatThrows() throws Exception {
    StringBuilder heard = new StringBuilder();
    admin.addListener(
        event -> {
          heard.append(event.type() == KeyEventType.PRESS ? "v" : "^");
          throw new IllegalStateException("an app's bug");
        },
        Map.of("faceplate.key.types", new String[] {"PRESS", "RELEASE"}));

    for (int i = 1; i <= 1000; i++) {
      rig.press("DOWN", 40);
      // Virtual time presses faster than any listener's queue is meant for.
      if (i % 100 == 0) {
        admin.delivered().getValue();
      }
    }

    assertThat(heard.toString()).isEqualTo("v^".repeat(1000));
  }

  @Test
  void theStatusNamesWhatAFilterHasMisspelt() {
    admin.addListener(event -> {}, Map.of("component.name", "good", "faceplate.key.keys", "up"));
    admin.addListener(
        event -> {}, Map.of("component.name", "lost", "faceplate.key.device", "frnt"));
    admin.addListener(
        event -> {},
        Map.of("component.name", "odd", "faceplate.key.keys", "OK", "faceplate.key.types", "TAP"));

    Map<String, String> details =
        new Snapshot(admin.reports())
            .find(Report.Kind.SERVICE, "faceplate.keys")
            .orElseThrow()
            .details();

    assertThat(details)
        .containsOnlyKeys("listeners", "lost", "odd")
        .containsEntry("lost", "no keypad is called frnt; use front");
    assertThat(details.get("odd"))
        .contains(
            "no keypad has OK; use BACK, DOWN,", "no type of event is called TAP; use PRESS,");
  }

  @Test
  void aListenerGetsOnlyItsDeviceKeysAndTypes() throws Exception {
    List<String> heard = new CopyOnWriteArrayList<>();
    admin.addListener(
        event -> heard.add(Rig.describe(event)),
        Map.of(
            "faceplate.key.device",
            "front",
            "faceplate.key.keys",
            List.of("up", "BACK"),
            "faceplate.key.types",
            "release"));
    admin.addListener(event -> heard.add("elsewhere"), Map.of("faceplate.key.device", "back"));

    Stream.of("UP", "DOWN", "BACK").forEach(key -> rig.press(key, 100));
    admin.delivered().getValue();

    assertThat(heard).containsExactly("UP RELEASE", "BACK RELEASE");
  }
}
