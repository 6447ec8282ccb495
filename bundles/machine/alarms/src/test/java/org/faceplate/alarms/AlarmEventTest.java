package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The four states against a model of two flags, through the whole service. */
class AlarmEventTest {
  private static final String RUN = "run: {tag: pump}";

  @TempDir Path folder;

  private final List<String> history = new ArrayList<>();
  private boolean active;
  private boolean waiting;
  private boolean silenced;
  private int raisings;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void agreesWithTheModel(long seed) {
    Random random = new Random(seed);
    Rig rig = new Rig(folder, RUN);
    Alarm seen = rig.alarm("run");
    int seenAt = 0;
    Boolean pump = false;
    for (int step = 0; step < 300; step++) {
      int action = random.nextInt(40);
      if (action < 14) {
        pump = random.nextBoolean();
        rig.set("pump", pump);
        cause(pump);
      } else if (action < 17) {
        rig.plc.spoil("pump");
        pump = null;
      } else if (action < 25) {
        seen = rig.alarm("run");
        seenAt = raisings;
      } else if (action < 33) {
        boolean counts = waiting && seenAt == raisings;
        assertThat(rig.get(rig.host.alarms().acknowledge(seen))).isEqualTo(counts);
        if (counts) {
          waiting = false;
          history.add("run ACKNOWLEDGED");
        }
      } else if (action < 37) {
        rig.get(rig.host.alarms().silence(List.of(seen)));
        silenced |= waiting && seenAt == raisings;
      } else if (action == 37) {
        rig.restart();
      } else if (action == 38) {
        rig.updateAlarmsBundle();
      } else if (pump != null) {
        rig.edit("other: {tag: flame}");
        if (active || waiting) {
          history.add("run REMOVED");
        }
        active = false;
        silenced &= waiting;
        rig.edit(RUN);
        cause(pump);
      }
      rig.pass(0);
      silenced &= active || waiting;
      assertThat(rig.alarm("run"))
          .as("step %d", step)
          .extracting(Alarm::state, Alarm::silenced, Alarm::unknown)
          .containsExactly(state(), silenced, pump == null);
    }
    assertThat(rig.history()).isEqualTo(history).hasSizeGreaterThan(30);
  }

  private void cause(boolean present) {
    if (present != active) {
      history.add(present ? "run RAISED" : "run RETURNED");
      active = present;
      if (present) {
        waiting = true;
        silenced = false;
        raisings++;
      }
    }
  }

  private AlarmState state() {
    if (active) {
      return waiting ? AlarmState.UNACKNOWLEDGED : AlarmState.ACKNOWLEDGED;
    }
    return waiting ? AlarmState.RETURNED : AlarmState.NORMAL;
  }
}
