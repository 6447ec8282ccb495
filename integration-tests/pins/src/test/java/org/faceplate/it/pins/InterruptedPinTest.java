package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Message;
import org.faceplate.api.screen.PinEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An operator goes on typing for a moment after the PIN entry has been taken away. */
class InterruptedPinTest {
  private final PinEntry pin =
      new PinEntry(MenuKeys.STANDARD, 3, "735"::equals, new Message(MenuKeys.STANDARD, "IN"));
  private Rig rig;
  private List<Transfer> before;

  @BeforeEach
  void beginToType() throws Exception {
    rig = Rig.of("lc75817", "panel=" + Rig.file(Tables.DIGIT_KEYS));
    rig.add(pin, "id=pin").open();
    rig.pass(5);
    before = rig.bus.recent(1024);
    rig.press("7", 60);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void theRestOfAPinIsNotRecordedWhenItsAppIsUpdated() {
    rig.stack.screens.remove(pin, true);
    rig.add(new TestScreen("NEW"), "id=pin");
    rig.press("3", 60);
    assertThat(rig.text()).isEqualTo("NEW");
    assertSecretForAWhile();
  }

  @Test
  void theRestOfAPinIsNotRecordedWhileTheScreenManagerIsAway() {
    rig.stack.replaceScreens();
    rig.press("3", 60);
    assertSecretForAWhile();
  }

  private void assertSecretForAWhile() {
    assertThat(rig.heard()).isEmpty();
    assertThat(rig.stack.keys.recent()).isEmpty();
    assertThat(rig.bus.recent(1024)).isEqualTo(before);

    rig.pass(2000);
    rig.press("UP", 60);
    assertThat(rig.strokes()).containsExactly("UP PRESS", "UP RELEASE");
    assertThat(rig.bus.recent(1024)).isNotEqualTo(before);
  }
}
