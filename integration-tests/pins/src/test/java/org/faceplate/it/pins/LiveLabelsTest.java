package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A menu's label can change between its drawing and the key. */
class LiveLabelsTest {
  @ParameterizedTest
  @CsvSource({"STOP,START,false", "RESET 99,RESET 100,true"})
  void anItemActsOnlyUnderTheWordsThatWereOnTheGlass(String shown, String now, boolean acts)
      throws Exception {
    AtomicReference<String> label = new AtomicReference<>(shown);
    List<String> done = new ArrayList<>();
    Menu menu = new Menu(MenuKeys.STANDARD, Menu.item(label::get, () -> done.add(label.get())));
    try (Rig rig = Rig.of("lc75817", "panel=" + Rig.file(Tables.FOUR_KEYS))) {
      rig.add(menu, "id=menu").open();
      assertThat(rig.text()).isEqualTo(shown);
      label.set(now);
      rig.press("ENTER", 60);
      assertThat(done).hasSize(acts ? 1 : 0);

      rig.press("ENTER", 60);
      assertThat(done).containsExactly(now);
    }
  }
}
