package org.faceplate.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a gateway of its own. */
abstract class OnRig {
  @TempDir Path folder;
  Rig rig;

  @BeforeEach
  void start() {
    rig = new Rig(folder);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  /** Returns the example file with one piece replaced. */
  static String edited(String piece, String by) {
    assertThat(Rig.EXAMPLE).containsOnlyOnce(piece);
    return Rig.EXAMPLE.replace(piece, by);
  }

  /** Starts a panel called front with a file that has the example's tags and these sections. */
  Panel running(Glasses glass, String tags, String sections) {
    Panel front = rig.panel("front", glass, Glasses.KEYS);
    rig.run(Rig.EXAMPLE.substring(0, Rig.EXAMPLE.indexOf("icons:")) + tags + "\n" + sections);
    return front;
  }
}
