package org.faceplate.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The table against a model that says the same with flags. */
class ScreenPhaseTest {
  private static final class Model {
    boolean wanted;
    boolean latched;
    boolean believedActive;
    boolean suppressed;
    boolean updateUnanswered;
    boolean dismissedBlindly;

    void take(ScreenPhase.Event event) {
      switch (event) {
        case UPDATE -> {
          updateUnanswered = !wanted && !suppressed;
          dismissedBlindly = false;
        }
        case SHOW, RAISE -> {
          suppressed = false;
          dismissedBlindly = false;
          active(event == ScreenPhase.Event.RAISE);
        }
        case IS_ACTIVE, IS_ALARMING -> active(event == ScreenPhase.Event.IS_ALARMING);
        case IS_INACTIVE -> {
          believedActive = false;
          suppressed = false;
          updateUnanswered = false;
          dismissedBlindly = false;
          wanted = latched;
        }
        case DISMISS -> {
          suppressed |= wanted && believedActive;
          dismissedBlindly = updateUnanswered;
          wanted = false;
          latched = false;
        }
        case DEMOTE -> {
          wanted &= believedActive;
          latched = false;
        }
      }
    }

    private void active(boolean latches) {
      suppressed |= dismissedBlindly;
      dismissedBlindly = false;
      updateUnanswered = false;
      believedActive = true;
      wanted = !suppressed;
      latched = wanted && (latched || latches);
    }
  }

  @Test
  void randomEventsGiveWhatTheModelGivesAndUseEveryCellOfTheTable() {
    Random random = new Random(13);
    ScreenPhase.Event[] events = ScreenPhase.Event.values();
    Set<String> cells = new HashSet<>();
    Model model = new Model();
    ScreenPhase phase = ScreenPhase.IDLE;
    for (int i = 0; i < 20_000; i++) {
      ScreenPhase.Event event = events[random.nextInt(events.length)];
      String cell = phase + " " + event;
      cells.add(cell);
      phase = phase.after(event);
      model.take(event);
      assertThat(List.of(phase.wantsGlass(), phase.isLatched()))
          .as(cell)
          .containsExactly(model.wanted, model.latched);
    }
    assertThat(cells).hasSize(ScreenPhase.values().length * events.length);
  }
}
