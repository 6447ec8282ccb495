package org.faceplate.driver.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ShippedChipsTest {
  @Test
  void theListHasJustTheNamesThatTheFilesGive() {
    List<String> listed = new ShippedChips().chips();
    Set<String> given = new TreeSet<>();
    for (String chip : listed) {
      List<String> names = ShippedChips.find(chip).orElseThrow().chips();
      assertThat(names).contains(chip);
      given.addAll(names);
    }

    assertThat(listed).contains("lc75826", "pt6526").containsExactlyElementsOf(given);
  }
}
