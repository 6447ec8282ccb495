package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Set;
import org.faceplate.api.display.Contrast;
import org.faceplate.api.display.Power;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.faceplate.testkit.internal.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the datasheets demand beyond the right bits. */
class ChipCareTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStoppedLc75817HasItsDisplaySwitchedOffLast(boolean asleep) throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      rig.draw(picture -> picture.text("RUN").output("P1", true));
      rig.wire(asleep ? rig.can(Power.class)::sleep : () -> {});

      assertThat(rig.wire(() -> rig.stack.remove(rig.device, true)))
          .endsWith("00 00 4C")
          .noneMatch(payload -> payload.endsWith("41"));
      assertThat(rig.board.shown(0x42).dark()).isNotEmpty();
      assertThat(rig.board.shown(0x42).frame().highPorts()).isEmpty();
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @Test
  void aContrastThatNobodyConfiguredWorksWithAWarningAndOffForbidsIt() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      assertThat(warnings(rig)).isEmpty();
      assertThat(rig.wire(() -> rig.can(Contrast.class).set(0))).contains("0A 11");
      assertThat(warnings(rig)).contains("contrast circuit on");

      rig.device.configure(Rig.setup("lc75817", "contrast=off"));
      assertThat(rig.display().capability(Contrast.class)).isEmpty();
      assertThat(rig.shown().controls()).containsEntry("drive", "1.00");
      assertThat(warnings(rig)).isEmpty();
    }
  }

  @Test
  void unblankingAfterABrownOutShowsThePictureAndNothingElse() throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      rig.draw(picture -> picture.text("RUN"));
      rig.wire(() -> rig.can(Power.class).blank(true));
      rig.board.inject(Fault.BROWN_OUT);
      rig.wire(() -> rig.can(Power.class).blank(false));

      assertThat(rig.glass().text().strip()).isEqualTo("RUN");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 12, 15})
  void aWakeDuringAKeyScanRestartsNothing(int millisIntoTheScan) throws Exception {
    try (Rig rig = Rig.of("lc75817", "")) {
      rig.wire(rig.can(Power.class)::sleep);
      rig.hold("KD30");
      rig.pass(millisIntoTheScan);

      assertThat(
              rig.wire(
                  () -> {
                    rig.can(Power.class).wake();
                    rig.pass(200);
                  }))
          .containsOnlyOnce("00 00 44");
    }
  }

  @Test
  void aModelsSleepAcknowledgeFollowsAModeSetWhileDataOutIsLow() throws Exception {
    try (Rig rig = new Rig("lc75817", "")) {
      rig.send(0x42, "3F 90 / 00 00 48");
      rig.board.setContact(0x42, 1, true);
      rig.pass(20);
      rig.send(0x42, "00 00 44");
      rig.bus
          .claim("test", Set.of(0x43))
          .closeAfter(wire -> assertThatCode(() -> wire.read(0x43, 4)).doesNotThrowAnyException());

      assertThat(rig.bus.recent(1).get(0).payload()).isEqualTo("01 00 00 00");
    }
  }

  @Test
  void aPictureOfOver30MillisecondsIsToldByTheStatusAndTheModel() throws Exception {
    try (Rig slowClock = Rig.of("lc75854", "", "clock.khz=8");
        Rig slowLines = Rig.of("lc75854", "", "clock.khz=9")) {
      assertThat(warnings(slowClock)).contains("takes 32 ms", "clock.khz to 9 or more");
      assertThat(slowClock.board.violations()).anyMatch(said -> said.endsWith("ms, over 30"));
      assertThat(warnings(slowLines)).isEmpty();
      assertThat(slowLines.board.violations()).isEmpty();

      slowLines.board.inject(Fault.SLOW_LINES);
      slowLines.wholeFrame();
      assertThat(warnings(slowLines)).contains("use faster lines");
      assertThat(slowLines.device.status().state()).isEqualTo(State.ONLINE);
      assertThat(slowLines.board.violations()).anyMatch(said -> said.endsWith("ms, over 30"));
    }
  }

  @Test
  void keysOfWhichNoneCanWakeTheChipGetAWarning() throws Exception {
    String panel = " panel=" + Rig.file("pin,KI1\nKS5,ENTER");
    try (Rig rig = Rig.of("lc75854", "wake.rows=1" + panel)) {
      assertThat(warnings(rig)).contains("no key can wake it");
      assertThat(Stack.read(Rig.setup("lc75854", "wake.rows=1" + panel)).remarks())
          .contains(warnings(rig));
      assertThat(Stack.read(Rig.setup("lc75854", "wake.rows=2" + panel)).remarks())
          .noneMatch(remark -> remark.contains("wake"));
    }
  }

  private static String warnings(Rig rig) {
    return rig.device.status().details().getOrDefault("warnings", "");
  }
}
